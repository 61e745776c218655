import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build as esbuild } from 'esbuild';
import { build as vite } from 'vite';
import { shipped, weigh } from '../../scripts/sizes.js';
import { installInApp, pack } from '../support/packed.js';

const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
  ({ declarations }) => declarations,
);
const entryOf = (tagName) => tagName.replace('bare-', '');
const assertClose = (size, entrySize) => assert.ok(size <= entrySize * 1.15, `${size} against ${entrySize}`);

describe('one class from /classes weighs at most 1.15 times its own entry', () => {
  for (const { name, tagName } of elements) {
    it(name, async () => {
      const { bytes } = await weigh(`export { ${name} } from 'bare-elements/classes';`);
      assertClose(bytes, (await shipped(entryOf(tagName))).bytes);
    });
  }
});

const app = installInApp(pack());
const main = join(app, 'main.js');

/** Each returns the text of all that it makes of the app. */
const bundlers = {
  async esbuild() {
    const options = { bundle: true, minify: true, write: false, format: 'esm', outdir: 'out' };
    const { outputFiles } = await esbuild({ entryPoints: [main], ...options });
    return outputFiles.map(({ text }) => text).join('');
  },
  async Vite() {
    const build = { write: false, rolldownOptions: { input: main } };
    const { output } = await vite({ root: app, configFile: false, logLevel: 'error', build });
    return output.map(({ code, source }) => code ?? source).join('');
  },
};

for (const [bundler, run] of Object.entries(bundlers)) {
  const bundle = (source) => {
    writeFileSync(main, source);
    return run();
  };
  const assertRegisters = (code, tagName) =>
    assert.ok(new RegExp(`\\(["\`]${tagName}["\`],`).test(code), tagName);

  describe(`an app built by ${bundler}`, () => {
    it('leaves out the classes that it does not use', async () => {
      const one = await bundle(
        "import { BareButton } from 'bare-elements/classes'; customElements.define('a-b', BareButton);",
      );
      assertClose(one.length, (await bundle("import 'bare-elements/button';")).length);
    });

    for (const source of [
      "import 'bare-elements';",
      "import 'bare-elements/bundle';",
      "import { createStore } from 'bare-elements'; createStore({});",
      elements.map(({ tagName }) => `import 'bare-elements/${entryOf(tagName)}';`).join(' '),
    ]) {
      it(`keeps every tag with ${source.slice(0, 60)}`, async () => {
        const code = await bundle(source);
        for (const { tagName } of elements) assertRegisters(code, tagName);
      });
    }

    it('keeps a theme', async () => {
      assert.ok((await bundle("import 'bare-elements/themes/clean.css';")).includes('::part(thumb)'));
    });

    it('keeps /testing', async () => {
      assert.ok((await bundle("import 'bare-elements/testing';")).includes('attachInternals'));
    });
  });
}
