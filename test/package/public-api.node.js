import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { publicNames, recordedNames } from '../../scripts/public-api.js';

const missingFrom = (set, names) => [...names].filter((name) => !set.has(name));

describe('the public API', () => {
  const [now, recorded] = [publicNames(), recordedNames()];

  it('has lost no name', () => {
    assert.deepEqual(missingFrom(now, recorded), []);
  });

  it('has no name that is not on record', () => {
    assert.deepEqual(
      missingFrom(recorded, now),
      [],
      'If these are meant to last, run `node scripts/public-api.js`.',
    );
  });
});
