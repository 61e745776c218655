import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { writeThemes } from '../../scripts/build/themes.js';
import { themes } from '../../scripts/stories.js';
import { exec, scratchFolder } from '../support/packed.js';

/** Builds from files that each hold their own path. Returns the paths in each result, in order. */
function build(paths, to = scratchFolder()) {
  const from = scratchFolder();
  for (const path of paths) {
    mkdirSync(dirname(join(from, path)), { recursive: true });
    writeFileSync(join(from, path), `<${path}>\n`);
  }
  writeThemes(from, to);
  const pathsIn = (file) => readFileSync(join(to, file), 'utf8').match(/(?<=<).+(?=>)/g);
  return Object.fromEntries(readdirSync(to).map((file) => [file, pathsIn(file)]));
}

describe('building the themes', () => {
  it('puts the base first, and in each folder the tokens, what is shared, and the families by name', () => {
    const base = ['base/shared.css', 'base/button.css'];
    const own = ['own/tokens.css', 'own/shared.css', 'own/button.css', 'own/tabs.css'];
    assert.deepEqual(build([...own, ...base, 'own/notes.txt', 'own/.#tabs.css', '.DS_Store']), {
      'base.css': base,
      'own.css': [...base, ...own],
    });
  });

  it('replaces a result that was edited', () => {
    const to = scratchFolder();
    writeFileSync(join(to, 'base.css'), '<an edit>');
    assert.deepEqual(build(['base/button.css'], to), { 'base.css': ['base/button.css'] });
  });

  it('keeps every result out of git, where it could go stale', () => {
    const results = ['base', ...themes].map((name) => `themes/${name}.css`);
    // This leaves out a file that is tracked.
    assert.deepEqual(
      exec('.', 'git', 'check-ignore', ...results)
        .trim()
        .split('\n'),
      results,
    );
  });
});
