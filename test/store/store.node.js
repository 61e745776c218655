import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { computed } from '@lit-labs/signals';
import { createStore } from '../../dist/store/index.js';
import { exec, scratchFolder } from '../support/packed.js';

describe('createStore', () => {
  it('gets, sets and updates, and leaves the initial object alone', () => {
    const initial = { gold: 1, name: 'Ada' };
    const { get, set, update, has } = createStore(initial);
    set('name', 'Grace');
    update('gold', (gold) => gold + 2);
    assert.deepEqual([get('gold'), get('name'), has('gold'), has('silver')], [3, 'Grace', true, false]);
    assert.deepEqual(initial, { gold: 1, name: 'Ada' });
  });

  it('recomputes only what reads the key', () => {
    const store = createStore({ gold: 1, name: 'Ada' });
    let runs = 0;
    const doubled = computed(() => (runs++, store.get('gold') * 2));
    assert.equal(doubled.get(), 2);
    store.set('name', 'Grace');
    assert.deepEqual([doubled.get(), runs], [2, 1]);
    store.signal('gold').set(4);
    assert.deepEqual([doubled.get(), store.get('gold'), runs], [8, 4, 2]);
  });

  it('tells a subscriber of each real change at once, until it stops', () => {
    const store = createStore({ gold: 1, name: 'Ada' });
    const seen = [];
    const stop = store.subscribe('gold', (value, previous) => seen.push(`${previous}>${value}`));
    store.set('gold', 2);
    store.set('gold', 2);
    store.set('name', 'Grace');
    store.signal('gold').set(3);
    stop();
    store.set('gold', 4);
    assert.deepEqual(seen, ['1>2', '2>3']);
  });

  it('never tells a subscriber a value that an earlier one has replaced', () => {
    const store = createStore({ gold: 1 });
    const seen = [];
    store.subscribe('gold', (gold) => store.set('gold', Math.min(gold, 10)));
    store.subscribe('gold', (gold) => seen.push(gold));
    store.set('gold', 99);
    assert.deepEqual(seen, [10]);
  });

  it('names a key that it lacks, and inherits none', () => {
    const store = createStore(JSON.parse('{"__proto__": 1}'));
    assert.equal(store.get('__proto__'), 1);
    for (const method of ['get', 'set', 'update', 'signal', 'subscribe'])
      assert.throws(() => store[method]('toString', () => {}), /no key "toString"/);
    for (const initial of [null, undefined, [], 3]) assert.throws(() => createStore(initial), /an object/);
  });

  it('keeps its value when an update throws', () => {
    const store = createStore({ gold: 1 });
    assert.throws(() => store.update('gold', () => assert.fail('no')));
    assert.equal(store.get('gold'), 1);
  });

  it('has its keys and value types checked by TypeScript', () => {
    const folder = scratchFolder();
    const from = (path) => JSON.stringify(resolve('dist', path));
    writeFileSync(
      join(folder, 'app.mts'),
      `import { createStore } from ${from('store/index.js')};
      import ${from('elements/binding/scope.define.js')};
      const store = createStore({ gold: 1, name: 'Ada' });
      export const gold: number = store.signal('gold').get();
      store.subscribe('name', (name) => name.toUpperCase());
      document.createElement('bare-scope').store = store;
      // @ts-expect-error
      store.get('silver');
      // @ts-expect-error
      store.set('gold', 'much');
      // @ts-expect-error
      store.update('name', (name) => name.length);`,
    );
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    assert.equal(exec(folder, resolve('node_modules/.bin/tsc'), ...options, 'app.mts'), '');
  });
});
