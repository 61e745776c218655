import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { basicSet, shipped } from '../../scripts/sizes.js';

const assertAtMost = (bytes, limit) => assert.ok(bytes <= limit, `${bytes} bytes is over ${limit}`);

const limits = {
  13: 'tabs disclosure toggle checkbox-group toolbar tree splitter meter toaster',
  15: 'listbox number-field range-slider',
  25: 'combobox',
};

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

  it('the seven basic elements are at most 18 kB together', async () => {
    assertAtMost((await shipped(...basicSet)).bytes, 18_000);
  });
});
