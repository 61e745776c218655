import assert from 'node:assert/strict';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { unlessBuilt } from '../../scripts/build/freshness.js';
import { scratchFolder } from '../support/packed.js';

/** A project that has been built once. `builds(during)` builds it again, and says whether that was needed. */
async function builtProject() {
  const root = scratchFolder();
  const at = (path) => join(root, path);
  for (const folder of ['src/deep', 'dist']) mkdirSync(at(folder), { recursive: true });
  writeFileSync(at('src/deep/a.ts'), 'one');
  async function builds(during) {
    let ran = false;
    await unlessBuilt(root, () => {
      ran = true;
      during?.();
      writeFileSync(at('dist/a.js'), 'built');
    });
    return ran;
  }
  assert.equal(await builds(), true);
  return { at, builds };
}

describe('a build', () => {
  for (const [change, act] of Object.entries({
    'an edit': (at) => writeFileSync(at('src/deep/a.ts'), 'two'),
    'a new name': (at) => renameSync(at('src/deep/a.ts'), at('src/deep/b.ts')),
    'new dependencies': (at) => writeFileSync(at('package-lock.json'), '{}'),
    'the loss of a result': (at) => rmSync(at('dist/a.js')),
  })) {
    it(`is left out until ${change}`, async () => {
      const { at, builds } = await builtProject();
      assert.equal(await builds(), false);
      act(at);
      assert.deepEqual([await builds(), await builds()], [true, false]);
    });
  }

  it('runs again after a failure, and after an edit while it ran', async () => {
    const { at, builds } = await builtProject();
    writeFileSync(at('src/deep/a.ts'), 'two');
    await assert.rejects(builds(() => assert.fail('broken')));
    assert.equal(await builds(() => writeFileSync(at('src/deep/a.ts'), 'three')), true);
    assert.equal(await builds(), true);
  });
});
