import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { basicSet, entries, shipped, weigh } from '../../scripts/sizes.js';

const assertAtMost = (bytes, limit) => assert.ok(bytes <= limit, `${bytes} bytes is over ${limit}`);

/** In kB, with dependencies. */
const limits = {
  6: 'fps image layer meter',
  8: 'disclosure field prompt scroll splitter toolbar',
  9: 'styles',
  11: 'drawer spatial-nav',
  12: 'option-stepper quest-journal range-slider',
  13: 'checkbox-group key-binding tabs toaster toggle-group',
  14: 'scope',
  15: 'tree',
  16: 'inventory listbox number-field',
  19: 'popover tooltip',
  20: 'router',
  25: 'combobox menu',
  28: 'step-hud',
  30: 'select',
};

const functionLimits = { input: 4, quest: 10, store: 8, texts: 3 };

describe('gzipped sizes', () => {
  for (const entry of basicSet) {
    it(`${entry} is at most 11 kB with Lit, and brings neither Floating UI nor signals`, async () => {
      const { bytes, inputs } = await shipped(entry);
      assertAtMost(bytes, 11_000);
      assert.match(inputs, /reactive-element/);
      assert.doesNotMatch(inputs, /floating-ui|signal/);
    });
  }

  for (const [limit, names] of Object.entries(limits)) {
    for (const entry of names.split(' ')) {
      it(`${entry} is at most ${limit} kB with its dependencies`, async () => {
        assertAtMost((await shipped(entry)).bytes, limit * 1000);
      });
    }
  }

  for (const [entry, limit] of Object.entries(functionLimits)) {
    it(`${entry} is at most ${limit} kB with its dependencies`, async () => {
      assertAtMost((await weigh(`export * from 'bare-elements/${entry}';`)).bytes, limit * 1000);
    });
  }

  it('has a limit for every element', () => {
    const limited = [...basicSet, ...Object.values(limits).join(' ').split(' ')].map(
      (name) => entries[`./${name}`],
    );
    const definers = Object.values(entries).filter((file) => `${file}`.endsWith('.define.js'));
    assert.deepEqual(new Set(limited), new Set(definers));
  });

  it('the seven basic elements are at most 18 kB together', async () => {
    assertAtMost((await shipped(...basicSet)).bytes, 18_000);
  });
});
