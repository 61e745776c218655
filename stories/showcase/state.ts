import type { Store } from '../../src/index.js';

/** What the markup shows and sets. */
// prettier-ignore
export const initialState = {
  keeper: 'Ada', health: 50, fireflies: 0,
  near: '', isNothingNear: true, paused: false,
  volume: 50, chime: false, weather: 'Clear', showsFps: false,
  leftKey: 'ArrowLeft', leftPad: 'Pad14',
  rightKey: 'ArrowRight', rightPad: 'Pad15',
  jumpKey: 'Space', jumpPad: 'Pad0',
  useKey: 'KeyE', usePad: 'Pad2',
  bagKey: 'KeyI', bagPad: 'Pad3',
};

export type State = Store<typeof initialState>;
