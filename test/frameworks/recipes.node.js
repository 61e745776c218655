import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';

const squeezed = (text) => text.replace(/\s+/g, '');

it('has each recipe of docs/frameworks.md in code that is tested', () => {
  const files = ['react', 'vue', 'svelte', 'angular', 'support'].flatMap((folder) =>
    readdirSync(join('test/frameworks', folder)).map((file) => join(folder, file)),
  );
  const tested = [...files, 'morph.node.js', 'libraries.node.js'].map((file) =>
    squeezed(readFileSync(join('test/frameworks', file), 'utf8')),
  );
  const recipes = [...readFileSync('docs/frameworks.md', 'utf8').matchAll(/```(?!json)\w+([^]+?)```/g)];
  assert.ok(recipes.length > 0);
  for (const [, recipe] of recipes)
    assert.ok(
      tested.some((code) => code.includes(squeezed(recipe))),
      recipe,
    );
});
