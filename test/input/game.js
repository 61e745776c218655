// A game that listens everywhere, and once from before the kit has loaded.

import { expect } from 'chai';

const types =
  'keydown keyup pointerdown pointerup mousedown mouseup click contextmenu wheel touchstart touchend'.split(
    ' ',
  );
const answers = new Map();

function ask(event) {
  answers.set(event, [...(answers.get(event) ?? []), kit.uiWants(event)]);
}

export function listenOn(target) {
  for (const type of types)
    for (const capture of [true, false])
      target.addEventListener(type, (event) => ask(event), { capture, passive: true });
}

listenOn(window);
export const kit = await import('../../src/index.ts');
listenOn(window);
listenOn(document);

beforeEach(() => answers.clear());

/** Whose each event since the last call was, such as `keydown ui`. All listeners must have had the same answer. */
export function verdicts(...only) {
  const all = [...answers].filter(([{ type }]) => only.length === 0 || only.includes(type));
  answers.clear();
  return all.map(([{ type }, given]) => {
    expect(new Set(given).size, `different answers for one ${type}`).to.equal(1);
    return `${type} ${given[0] ? 'ui' : 'game'}`;
  });
}
