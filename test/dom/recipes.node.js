import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';

const squeezed = (text) => text.replace(/\s+/g, '');

it('has each recipe of docs/testing.md in code that is tested', () => {
  const files = ['app/vitest.config.js', 'app/jest.config.js', 'app/recipe.spec.js', 'browser.node.js'];
  const tested = files.map((file) => squeezed(readFileSync(`test/dom/${file}`, 'utf8')));
  const recipes = [...readFileSync('docs/testing.md', 'utf8').matchAll(/```js([^]+?)```/g)];
  assert.ok(recipes.length > 0);
  for (const [, recipe] of recipes)
    assert.ok(
      tested.some((code) => code.includes(squeezed(recipe))),
      recipe,
    );
});
