import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { serve } from '../../scripts/serve.js';
import { exec } from '../support/packed.js';
import { useChromium } from '../support/pages.js';
import { bundle } from './support/bundle.js';
import { byRole, itRunsTheSettings } from './support/settings.js';
import { makeWorkspace } from './support/workspace.js';

const workspace = makeWorkspace();
const installed = (path) => join(workspace, 'node_modules', path);
const ngc = installed('@angular/compiler-cli/bundles/src/bin/ngc.js');

const apps = {
  react: {
    entry: 'main.tsx',
    wrong: 'wrong.tsx',
    // Declarations are checked too, so that a type that the typings cannot find is an error and not `any`.
    check: [installed('typescript/bin/tsc'), '--skipLibCheck', 'false', '--skipDefaultLibCheck'],
  },
  vue: { entry: 'main.ts', wrong: 'wrong.vue', check: [installed('vue-tsc/bin/vue-tsc.js')] },
  svelte: {
    entry: 'main.ts',
    wrong: 'wrong.svelte',
    check: [installed('svelte-check/bin/svelte-check'), '--output', 'machine', '--threshold', 'error'],
  },
  angular: {
    // This fails unless the app passes the type check.
    compile: [ngc, '-p', 'tsconfig.json'],
    entry: 'out/main.js',
    wrong: 'wrong.ts',
    check: [ngc, '-p', 'tsconfig.wrong.json'],
  },
};

/** Runs an app's type check, and asserts that it fails on each tag in the wrong file and nowhere else. */
function assertTypeErrors(name, { check, wrong }) {
  const cwd = join(workspace, name);
  const { status, stdout, stderr } = spawnSync(process.execPath, check, { cwd, encoding: 'utf8' });
  const output = stripVTControlCharacters(stdout + stderr);
  const places = output.matchAll(/^(?:\d+ ERROR ")?([^\s"(:]+)(?:\(|:|" )(\d+)[,:]\d+/gm);
  const expected = readFileSync(join(cwd, wrong), 'utf8')
    .split('\n')
    .flatMap((line, index) => (line.includes('<bare-') ? `${wrong}:${index + 1}` : []));
  assert.deepEqual(
    new Set([...places].map(([, file, line]) => `${file}:${line}`)),
    new Set(expected),
    output,
  );
  assert.notEqual(status, 0);
}

const server = await serve(workspace, ({ pathname, searchParams }) => {
  if (pathname !== '/') return undefined;
  const scripts = searchParams
    .get('scripts')
    .split(',')
    .map((src) => `<script type="module" src="${src}"></script>`);
  return `<!doctype html><html lang="en"><title>Settings</title><link rel="icon" href="data:,">
    <link rel="stylesheet" href="/node_modules/bare-elements/themes/clean.css">
    <main>${searchParams.get('html') ?? ''}</main>
    <script>window.served = [...document.querySelectorAll('main *')]</script>${scripts.join('')}`;
});

describe('frameworks', () => {
  const open = useChromium();
  after(server.close);

  /** Opens a page that fails the test if the framework or the kit complains in the console. */
  async function start(test, query, expected) {
    const page = await open(test);
    const complaints = [];
    page.on('console', (message) => {
      const text = message.text();
      if (['error', 'warning'].includes(message.type()) && !expected?.test(text)) complaints.push(text);
    });
    test.after(() => assert.deepEqual(complaints, []));
    await page.goto(`${server.origin}/?${new URLSearchParams(query)}`);
    return page;
  }

  for (const [name, app] of Object.entries(apps)) {
    describe(`an app in ${name}`, () => {
      before(async () => {
        if (app.compile) exec(join(workspace, name), process.execPath, ...app.compile);
        await bundle(workspace, `${name}/${app.entry}`);
      });

      it('passes the type check, which each wrong tag fails', () => assertTypeErrors(name, app));

      itRunsTheSettings((test) =>
        start(test, { scripts: `/out/${name}/${app.entry.replace(/\.\w+$/, '.js')}` }),
      );
    });
  }

  describe('the React app, rendered on a server', () => {
    let html;
    before(async () => {
      await bundle(workspace, 'react/server.tsx', { platform: 'node', packages: 'external' });
      html = exec(workspace, process.execPath, 'out/react/server.js').trim();
      await bundle(workspace, 'react/hydrate.tsx', { splitting: true });
    });

    async function hydrate(test, scripts, expected) {
      const page = await start(test, { html, scripts: [...scripts, '/out/react/hydrate.js'] }, expected);
      await page.locator('[aria-busy=false]').waitFor();
      return page;
    }

    describe('with the elements registered after hydration', () => {
      itRunsTheSettings((test) => hydrate(test, []));

      it('keeps the nodes that the server made, and attaches a listener that never changes', async (test) => {
        const page = await hydrate(test, []);
        const kept = await page.evaluate(() => window.served.map((node) => node.isConnected));
        assert.deepEqual([...new Set(kept)], [true]);
        await byRole(page, 'switch', 'Cheats').click();
        assert.equal(await byRole(page, 'switch', 'Cheats').isChecked(), false);
      });
    });

    describe('with the elements registered before hydration', () => {
      // In development, React lists the role and ARIA that it did not render. It leaves them there.
      const notice = /^A tree hydrated but some attributes/;
      itRunsTheSettings((test) => hydrate(test, ['/node_modules/bare-elements/dist/bundle.js'], notice));
    });
  });
});
