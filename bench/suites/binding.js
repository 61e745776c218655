// What setting one key costs, among more and more bindings to other keys.

import { bundle, printTable, ROUNDS } from '../support/measure.js';
import { median } from '../support/statistics.js';

const SETS = 20_000;
const SIZES = [1000, 10_000];

const script = `
  import 'bare-elements/scope';
  import { createStore } from 'bare-elements/store';

  const kinds = [
    (key) => '<bare-text template="$[' + key + ']"></bare-text>',
    (key) => '<span bind-title="$[' + key + ']"></span>',
    (key) => '<input model="' + key + '">',
  ];

  window.build = (count) => {
    const keys = Array.from({ length: count }, (_, index) => 'key' + index);
    const scope = document.createElement('bare-scope');
    window.store = scope.store = createStore(Object.fromEntries(['hot', ...keys].map((key) => [key, 0])));
    scope.innerHTML = kinds.map((kind) => kind('hot')).join('') + keys.map((key, index) => kinds[index % 3](key)).join('');
    // Hidden, so that the figure is the binding's and not the browser's layout of the page.
    scope.hidden = true;
    document.body.append(scope);
  };

  window.change = async (sets) => {
    for (let count = 0; count < sets; count++) {
      store.update('hot', (value) => value + 1);
      await null;
    }
    if (document.querySelector('bare-text').textContent !== String(store.get('hot'))) throw new Error('The text is stale.');
  };
`;

export default async function binding(browser) {
  const code = await bundle(script);
  const samples = SIZES.map(() => ({ build: [], change: [] }));
  // The sizes take turns, so that a busy spell of the machine falls on both.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, size] of SIZES.entries()) {
      const { cpu, close } = await browser.open(code);
      samples[index].build.push(await cpu((size) => window.build(size), size));
      await cpu((sets) => window.change(sets), SETS / 10);
      samples[index].change.push(await cpu((sets) => window.change(sets), SETS));
      await close();
    }
  }
  printTable(
    'Setting a key that a text, an attribute and an input read',
    samples.map(({ build, change }, index) => ({
      'Bindings to other keys': SIZES[index].toLocaleString('en'),
      'Binding them all, ms': median(build),
      'One set, µs': (median(change) / SETS) * 1000,
      Ratio: median(change) / median(samples[0].change),
    })),
  );
}
