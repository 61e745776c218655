import '../../../src/index.ts';
import { expect, focused, mount, press } from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

const keys = {
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  A: ' ',
  B: 'Escape',
};

export const button = (id, style = '') =>
  `<button id="${id}" style="display: block; ${style}">${id}</button>`;
export const text = (height) => `<div style="height: ${height}px">Text</div>`;

/** Mounts content in a navigator. `path()` sends inputs, and says where the focus is after each. */
export async function setUp(content, device = 'gamepad', padOptions = undefined) {
  const pad = simulatePad(padOptions);
  const page = await mount(`<bare-spatial-nav id="nav" gamepad>${content}</bare-spatial-nav>`);
  await pad.plug();
  const send = (name) => (device === 'gamepad' ? pad.press(name) : press(keys[name]));
  async function path(inputs) {
    const ids = [];
    for (const name of inputs.split(' ')) {
      await send(name);
      ids.push(focused().id || focused().localName);
    }
    return ids.join(' ');
  }
  /** Repeats an input until a condition holds, and returns the longest distance that one of them scrolled. */
  async function repeat(name, isDone, scroller = document.scrollingElement) {
    let longest = 0;
    for (let count = 0; !isDone(); count++) {
      expect(count, `presses of ${name} until ${isDone}`).to.be.below(40);
      const before = scroller.scrollTop;
      await send(name);
      longest = Math.max(longest, Math.abs(scroller.scrollTop - before));
    }
    return longest;
  }
  return { ...page, pad, path, repeat };
}
