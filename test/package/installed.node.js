import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { after, describe, it } from 'node:test';
import { build } from 'esbuild';
import { serve } from '../../scripts/serve.js';
import { exec, installInApp, pack } from '../support/packed.js';
import { useChromium } from '../support/pages.js';

const tarball = pack();
const app = installInApp(tarball);
const installed = (path) => JSON.parse(readFileSync(join(app, 'node_modules/bare-elements', path), 'utf8'));
const tags = installed('custom-elements.json').modules.flatMap(({ declarations }) =>
  declarations.map(({ tagName }) => tagName),
);
const elementEntries = tags.map((tag) => tag.replace('bare-', ''));
const tool = (name) => resolve('node_modules/.bin', name);
const inNode = (code) => exec(app, process.execPath, '--input-type=module', '--eval', code).trim();

const form = `<!doctype html><html lang="en"><title>Settings</title>
  <link rel="stylesheet" href="/node_modules/bare-elements/themes/clean.css">
  <script type="module" src="/node_modules/bare-elements/dist/bundle.js"></script>
  <form action="/sent">
    <label>Hero <input name="hero"></label> <input name="guild" aria-label="Guild">
    <bare-checkbox name="subtitles" required>Subtitles</bare-checkbox>
    <label><bare-switch name="music" checked></bare-switch> Music</label>
    <label for="mode">Mode</label>
    <bare-radio-group id="mode" name="mode">
      <bare-radio value="easy" checked>Easy</bare-radio><bare-radio value="hard">Hard</bare-radio>
    </bare-radio-group>
    <label>Volume <bare-slider name="volume" value="30"></bare-slider></label>
    <label>Loading <bare-progress value="10"></bare-progress></label>
    <bare-button type="submit" name="do" value="save">Save</bare-button>
    <bare-button type="submit" formaction="/posted" formmethod="post">Post</bare-button>
    <bare-button type="reset">Reset</bare-button>
  </form>`;

const server = await serve(app, ({ pathname }, { method }) => {
  // Without the back-forward cache, Back loads the page again and the browser has to restore it.
  if (pathname === '/') return { body: form, headers: { 'cache-control': 'no-store' } };
  if (pathname === '/readme') return /```html\n([^`]+)```/.exec(readFileSync('README.md', 'utf8'))[1];
  if (pathname === '/empty') return '<!doctype html>';
  return ['/sent', '/posted'].includes(pathname) ? `<h1>${method} ${pathname}</h1>` : undefined;
});

describe('the packed package', () => {
  const open = useChromium();
  after(server.close);

  const byRole = (page) => (role, name) => page.getByRole(role, { name, exact: true });

  it('is clean under publint', () => {
    assert.match(exec('.', tool('publint'), '--strict', tarball), /All good/);
  });

  it('is clean under attw', () => {
    const entries = [
      '.',
      ...Object.keys(installed('package.json').exports).filter((key) => /^\.\/[a-z/-]+$/.test(key)),
    ];
    const report = exec('.', tool('attw'), tarball, '--profile', 'esm-only', '--entrypoints', ...entries);
    assert.match(report, /bare-elements\/slider/);
  });

  it('can be imported in Node by every entry', () => {
    const entries = [
      '',
      '/classes',
      '/bundle',
      '/quest',
      '/store',
      '/texts',
      '/input',
      '/drawer',
      '/autoload',
      ...elementEntries.map((name) => `/${name}`),
    ];
    const counts = inNode(
      `for (const entry of ${JSON.stringify(entries)}) console.log(Object.keys(await import('bare-elements' + entry)).length)`,
    )
      .split('\n')
      .map(Number);
    assert.ok(counts.every((count) => count > 0));
    assert.equal(counts[2], counts[0], 'The bundle exports what the main entry does.');
  });

  it('has declarations that compile on their own', () => {
    writeFileSync(
      join(app, 'app.ts'),
      `import { BareSlider, type ValueChangeEvent } from 'bare-elements';
      export class Volume extends BareSlider {}
      export const value: number = document.createElement('bare-slider').value;
      export const read = (event: ValueChangeEvent<boolean>): boolean => event.detail.value;
      // @ts-expect-error
      document.createElement('bare-slider').orientation = 'diagonal';`,
    );
    assert.equal(
      exec(app, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'app.ts'),
      '',
    );
  });

  it('registers its tag with each entry, and none with /classes', async (test) => {
    const page = await open(test);
    const most = (entry) => (entry.startsWith('tab') ? 4 : 3);
    for (const entry of ['classes', ...elementEntries]) {
      const stdin = { contents: `import 'bare-elements/${entry}'`, resolveDir: app };
      const { outputFiles } = await build({ stdin, bundle: true, write: false, logLevel: 'error' });
      await page.goto(`${server.origin}/empty`);
      await page.evaluate(outputFiles[0].text);
      const defined = await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), tags);
      if (entry === 'classes') assert.deepEqual(defined, []);
      else
        assert.ok(
          defined.includes(`bare-${entry}`) && defined.length <= most(entry),
          `${entry} gave ${defined}`,
        );
    }
  });

  it('drives a plain page by role, submits it, and has it restored on Back', async (test) => {
    const page = await open(test, server.origin);
    const get = byRole(page);
    await get('checkbox', 'Subtitles').check();
    await get('switch', 'Music').uncheck();
    await get('radiogroup', 'Mode').getByRole('radio', { name: 'Hard' }).check();
    await get('slider', 'Volume').press('PageUp');
    assert.equal(await get('progressbar', 'Loading').getAttribute('aria-valuenow'), '10');
    await get('textbox', 'Hero').fill('Ada');
    await page.keyboard.press('Enter');
    await page.waitForURL('**/sent?hero=Ada&guild=&subtitles=on&mode=hard&volume=40&do=save');

    const data = () => page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`);
    await page.goBack();
    await page.getByRole('radio', { name: 'Hard', checked: true }).waitFor();
    assert.equal(await data(), 'hero=Ada&guild=&subtitles=on&mode=hard&volume=40');
    await get('button', 'Reset').click();
    assert.equal(await data(), 'hero=&guild=&music=on&mode=easy&volume=30');
  });

  it('focuses an invalid control, then posts where the button says', async (test) => {
    const page = await open(test, server.origin);
    const get = byRole(page);
    await get('button', 'Post').click();
    await page.keyboard.press(' ');
    assert.equal(await get('checkbox', 'Subtitles').isChecked(), true);
    await get('button', 'Post').click();
    await get('heading', 'POST /posted').waitFor();
  });

  it("runs the README's snippet as it stands", async (test) => {
    const get = byRole(await open(test, `${server.origin}/readme`));
    await get('button', 'Settings').click();
    await get('slider', 'Volume').press('End');
    assert.equal(await get('dialog', 'Settings').isVisible(), true);
    assert.equal(await get('slider', 'Volume').getAttribute('aria-valuenow'), '100');
  });

  it('can be loaded twice', async (test) => {
    const page = await open(test, server.origin);
    await page.evaluate(() => import('/node_modules/bare-elements/dist/bundle.js?again').then(() => {}));
    await byRole(page)('checkbox', 'Subtitles').check();
  });
});
