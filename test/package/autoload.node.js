import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/run.js';
import { serve } from '../../scripts/serve.js';
import { shipped } from '../../scripts/sizes.js';
import { useChromium } from '../support/pages.js';

const tags = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(({ declarations }) =>
  declarations.map(({ tagName }) => tagName),
);

const server = await serve(root, ({ pathname, searchParams }) =>
  pathname === '/'
    ? {
        body: `<!doctype html><script type="module" src="/dist/autoload.js"></script>${searchParams.get('markup')}`,
        headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
      }
    : undefined,
);
const urlOf = (markup) => `${server.origin}/?${new URLSearchParams({ markup })}`;

const defined = (page) => page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), tags);
const whenDefined = (page, tag) =>
  page.evaluate((tag) => customElements.whenDefined(tag).then(() => {}), tag);
const append = (page, tag) =>
  page.evaluate((tag) => {
    const wrapper = document.createElement('div');
    wrapper.append(document.createElement(tag));
    document.body.append('text', wrapper);
  }, tag);

function recordScripts(page) {
  const paths = [];
  page.on(
    'request',
    (request) => request.resourceType() === 'script' && paths.push(new URL(request.url()).pathname),
  );
  return paths;
}

describe('bare-elements/autoload', () => {
  const open = useChromium();
  after(server.close);

  it('loads one checkbox at most 1.5 times as heavy as a bundler makes it, and it works', async (test) => {
    const page = await open(test);
    const scripts = recordScripts(page);
    await page.goto(urlOf('<form><bare-checkbox name="music">Music</bare-checkbox></form>'));
    await page.getByRole('checkbox', { name: 'Music' }).check();
    assert.equal(await page.evaluate(() => new FormData(document.forms[0]).get('music')), 'on');
    assert.deepEqual(await defined(page), ['bare-checkbox']);
    const bytes = scripts.reduce(
      (sum, path) => sum + gzipSync(readFileSync(`.${path}`), { level: 9 }).length,
      0,
    );
    const limit = 1.5 * (await shipped('checkbox')).bytes;
    assert.ok(scripts.length > 1 && bytes <= limit, `${bytes} bytes is over ${limit}`);
  });

  it('asks for all that a tag needs before any of it has arrived', async (test) => {
    const page = await open(test, urlOf(''));
    const scripts = recordScripts(page);
    const held = [];
    await page.route('**/chunks/*', (route) => held.push(route));
    const fence = page.waitForRequest('**/package.json');
    await append(page, 'bare-select');
    await page.evaluate(() => fetch('/package.json').then(() => {}));
    await fence;
    const asked = [...scripts];
    await page.unroute('**/chunks/*');
    await Promise.allSettled(held.map((route) => route.continue()));
    await whenDefined(page, 'bare-select');
    assert.ok(asked.length > 1);
    assert.deepEqual(scripts, asked);
  });

  it('loads nothing for a page without our tags', async (test) => {
    const page = await open(test);
    const scripts = recordScripts(page);
    await page.goto(urlOf('<bare-bones></bare-bones><other-tag></other-tag>'));
    await page.evaluate(async () => (await import('/dist/autoload.js')).discover(document));
    assert.deepEqual(scripts, ['/dist/autoload.js']);
  });

  it('loads each tag on its own, when it appears', async (test) => {
    const page = await open(test);
    for (const tag of tags) {
      await page.goto(urlOf(''));
      await append(page, tag);
      await whenDefined(page, tag);
    }
  });

  it('shares one copy of the core among elements, and fetches each chunk once', async (test) => {
    const page = await open(test);
    const scripts = recordScripts(page);
    await page.goto(
      urlOf(`<bare-button commandfor="d" command="--open">Open</bare-button>
        <bare-dialog id="d" label="Settings"><bare-field><label>Fruit</label>
          <bare-select><bare-option>Apple</bare-option><bare-option>Pear</bare-option></bare-select>
        </bare-field></bare-dialog>`),
    );
    await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
    await page.getByRole('button', { name: 'Open' }).click();
    await page.getByRole('combobox', { name: 'Fruit' }).click();
    await page.getByRole('option', { name: 'Pear' }).click();
    assert.equal(await page.evaluate(() => document.querySelector('bare-select').value), 'Pear');
    assert.equal(await page.evaluate(() => window.reactiveElementVersions.length), 1);
    assert.equal(new Set(scripts).size, scripts.length);
  });

  it('follows a shadow root after discover(), which waits for what is there', async (test) => {
    const page = await open(test, urlOf('<div></div>'));
    await page.evaluate(async () => {
      const shadow = document.querySelector('div').attachShadow({ mode: 'open' });
      shadow.append(document.createElement('bare-switch'));
      await (await import('/dist/autoload.js')).discover(shadow);
    });
    assert.deepEqual(await defined(page), ['bare-switch']);
    await page.evaluate(() =>
      document.querySelector('div').shadowRoot.append(document.createElement('bare-slider')),
    );
    await whenDefined(page, 'bare-slider');
  });

  it('reports a chunk that fails, and tries it again when the tag next appears', async (test) => {
    const page = await open(test, urlOf(''));
    await page.route('**/chunks/*', (route) => route.abort());
    const report = page.waitForEvent('console', (message) =>
      message.text().includes('<bare-slider> did not load'),
    );
    await append(page, 'bare-slider');
    assert.equal((await report).type(), 'error');
    await assert.rejects(
      page.evaluate(async () => (await import('/dist/autoload.js')).discover(document)),
      /<bare-slider> did not load/,
    );
    await page.unroute('**/chunks/*');
    await append(page, 'bare-slider');
    await whenDefined(page, 'bare-slider');
  });

  it('can be imported in Node, and says what discover() takes', async () => {
    const { discover } = await import('bare-elements/autoload');
    await assert.rejects(discover(null), /takes a shadow root/);
  });
});
