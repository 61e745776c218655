import { css } from '@lit/reactive-element';
import type { ShadowNode } from '../../core/element/shadow.js';

// The arrow keys do what the buttons do, so those are no tab stops.
export const numberFieldShadow: ShadowNode[] = [
  ['button', { part: 'decrement', type: 'button', tabindex: '-1' }, ['slot', { name: 'decrement' }]],
  ['slot'],
  ['button', { part: 'increment', type: 'button', tabindex: '-1' }, ['slot', { name: 'increment' }]],
  ['span', { 'aria-live': 'polite' }],
];

// A disabled button would swallow the release of the press that took it to the limit.
export const numberFieldStyles = css`
  :host { display: inline-flex; align-items: center; }
  button { all: unset; min-width: 1em; min-height: 1em; touch-action: manipulation; }
  span { position: absolute; width: 1px; height: 1px; overflow: hidden; opacity: 0; }
  button:disabled { pointer-events: none; }
`;
