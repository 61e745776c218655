import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { emit } from '../../scripts/build/compile.js';
import { scratchFolder } from '../support/packed.js';

const sources = {
  'core/parts.ts': `
    export interface Options { givenByShorthand: number }
    export class Reachable { seenByApps = 1 }
    export class Helper {
      onlyInside = 2;
      namedByText = 3;
      readFromAny = 4;
      inLooseLiteral = 5;
      inTheStack = 6;
      handleEvent() {}
      add({ givenByShorthand }: Options) { return givenByShorthand + this.onlyInside; }
    }
    interface NewPlatformApi { notYetTyped?: number }
    export const fromPlatform = (object: object) => (object as NewPlatformApi).notYetTyped;
    export const loose = { inLooseLiteral: 0 };
    export const peek = (helper: Helper) => ['namedByText' in helper, (helper as any).readFromAny];
    export function sum(givenByShorthand: number) { return new Helper().add({ givenByShorthand }); }`,
  'layers/stack.ts': 'export interface Entry { inTheStack: number }',
  'classes.ts': `
    import { Reachable } from './core/parts.js';
    export const list = async () => [{ inner: new Reachable() }];`,
  'core/functions.ts': `
    export const early = first();
    function first() { return second(); }
    function second() { return 'hoisted'; }
    export function self(this: unknown) { return this; }
    export function count(..._all: unknown[]) { return arguments.length; }
    export function* steps() { yield 1; }
    export async function later() { return await 1; }`,
  'core/privates.ts': `
    export class Base { #own = 'base'; #unset?: string; fromBase() { return this.#own + (this.#unset ?? ''); } }
    export class Derived extends Base { #own = 'derived'; sharedName = 'shared'; fromDerived() { return this.#own; } }
    export class Failure extends Error { #own = 'hidden'; reveal() { return this.#own; } }
    export const readAll = (one = new Derived()) => [one.fromBase(), one.fromDerived(), one.sharedName];`,
  'core/sharing.ts': `
    export class Left { onlyLeft = 1; alsoLeft = 2 }
    export class Right { onlyRight = 3 }
    interface Maybe { seldomThere?: number; onlyRight: number }
    const look = (maybe: Maybe) => maybe.seldomThere;
    class Wide extends Right { first = 4; second = 5; third = 6 }
    export const looks = () => [look(new Wide()), look({ onlyRight: 0, seldomThere: 7 })];`,
  'core/element/hooks.ts': 'export const first = Symbol();\nexport const second = Symbol();',
  'core/hooked.ts': `
    import * as hook from './element/hooks.js';
    export class Hooked {
      declare [hook.first]?: number;
      [hook.second]() { return 2; }
    }
    export const use = (hooked?: Hooked) => [hook.first in hooked!, hooked?.[hook.second]()];`,
  'core/decorated.ts': `
    export const calls: unknown[] = [];
    const note = (prototype: object, name: string, accessor?: unknown) => void calls.push([prototype, name, !!accessor]);
    export class Decorated {
      @note declare value: string;
      @note get checked() { return true; }
    }`,
};

const folder = scratchFolder();
ts.sys.writeFile(join(folder, 'package.json'), '{ "type": "module" }');
const paths = Object.entries(sources).map(([file, text]) => {
  ts.sys.writeFile(join(folder, 'src', file), text);
  return join(folder, 'src', file);
});
const overrides = { rootDir: join(folder, 'src'), outDir: join(folder, 'dist'), sourceMap: true };
const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', overrides, ts.sys);
for (const [path, text] of emit(ts.createProgram(paths, options))) ts.sys.writeFile(path, text);
const built = (name) => import(pathToFileURL(join(folder, `dist/core/${name}.js`)));

describe('the build', () => {
  it('shortens an internal member wherever it is used', async () => {
    const { Helper, sum } = await built('parts');
    assert.equal('onlyInside' in new Helper(), false);
    const [add] = Object.getOwnPropertyNames(Helper.prototype).filter((name) => name.length === 1);
    assert.ok(Number.isNaN(new Helper()[add]({ givenByShorthand: 1 })));
    assert.equal(sum(1), 3);
  });

  it('keeps each name that something else may know', async () => {
    const { Helper, Reachable, fromPlatform } = await built('parts');
    for (const name of ['namedByText', 'readFromAny', 'inLooseLiteral', 'inTheStack', 'handleEvent'])
      assert.ok(name in new Helper(), name);
    assert.equal(new Reachable().seenByApps, 1);
    assert.equal(fromPlatform({ notYetTyped: 7 }), 7);
  });

  it("opens a helper's #members under names that its relatives do not have, and no other class's", async () => {
    const { Derived, Failure, readAll } = await built('privates');
    assert.deepEqual(readAll(), ['base', 'derived', 'shared']);
    assert.equal(Object.keys(new Derived()).length, 3);
    assert.deepEqual(Object.keys(new Failure()), []);
  });

  it('lets members share a name only where they never meet', async () => {
    const { Left, Right, looks } = await built('sharing');
    assert.deepEqual(Object.values(new Left()), [1, 2]);
    assert.ok(Object.keys(new Right())[0] in new Left());
    assert.deepEqual(looks(), [undefined, 7]);
  });

  it('makes no arrow of a function that would then act differently', async () => {
    const { early, self, count, steps, later } = await built('functions');
    assert.deepEqual(
      [early, self.call(1), count(1, 2), [...steps()], await later()],
      ['hoisted', 1, 2, [1], 1],
    );
  });

  it('calls decorators, and makes no field of a declared one', async () => {
    const { Decorated, calls } = await built('decorated');
    assert.deepEqual(calls, [
      [Decorated, 'value', false],
      [Decorated, 'checked', true],
    ]);
    assert.deepEqual(Object.keys(new Decorated()), []);
  });

  it('names the hooks, under the keys that their module exports', async () => {
    const { Hooked, use } = await built('hooked');
    const { second } = await built('element/hooks');
    assert.match(second, /^_\$\w$/);
    assert.deepEqual([...use(new Hooked()), new Hooked()[second]()], [false, 2, 2]);
  });

  it('maps the built code to its source, which the map holds', () => {
    const read = (path) => readFileSync(path, 'utf8');
    const lines = read('dist/elements/slider/slider.js').split('\n');
    const map = JSON.parse(read('dist/elements/slider/slider.js.map'));
    assert.deepEqual(map.sourcesContent, [read('src/elements/slider/slider.ts')]);
    const line = lines.findIndex((text) => text.includes('aria-valuenow'));
    const { originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf('aria-valuenow'));
    assert.match(map.sourcesContent[0].split('\n')[originalLine], /aria-valuenow/);
  });
});
