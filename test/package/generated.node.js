import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { reference, REFERENCE } from '../../scripts/build/reference.js';

// A checkout on Windows may have other line ends.
const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const elements = JSON.parse(read('custom-elements.json')).modules.flatMap(({ declarations }) => declarations);

describe('what is generated from the manifest', () => {
  it('has a reference that is up to date', () => {
    assert.ok(read(REFERENCE) === reference(elements), 'Run: npm run build -- --reference');
  });

  it('names only event types that the package exports', () => {
    for (const { tagName, events = [] } of elements) {
      for (const { name, type } of events) {
        const known = (word) => word in globalThis || type.references?.some(({ name }) => name === word);
        assert.ok(type.text.match(/\b[A-Z]\w*/g).every(known), `${tagName} ${name}: ${type.text}`);
      }
    }
  });

  it('has typings that can be imported at run time', async () => {
    for (const name of ['react', 'vue', 'svelte'])
      await assert.doesNotReject(import(`bare-elements/types/${name}`));
  });

  it('gives editors every tag, with keywords and flags, and without states', () => {
    const { tags } = JSON.parse(read('dist/html-data.json'));
    assert.deepEqual(
      tags.map(({ name }) => name),
      elements.map(({ tagName }) => tagName),
    );
    const { attributes } = tags.find(({ name }) => name === 'bare-popover');
    const find = (wanted) => attributes.find(({ name }) => name === wanted);
    assert.equal(find('placement').values.length, 12);
    assert.ok(find('placement').values.some(({ name }) => name === 'top-start'));
    assert.equal(find('open').valueSet, 'v');
    assert.equal(find('closing'), undefined);
  });
});
