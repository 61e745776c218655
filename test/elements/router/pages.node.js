// Whole pages from a server, under a strict policy: deep links, reloads, Back and Forward.

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { build } from 'esbuild';
import { serve } from '../../../scripts/serve.js';
import { useChromium } from '../../support/pages.js';

const { outputFiles } = await build({
  entryPoints: ['bare-elements/router'],
  bundle: true,
  write: false,
  format: 'esm',
});

// A module of its own after the kit's, so the router has been upgraded before it runs.
const app = `
  window.router = document.querySelector('bare-router');
  window.log = [];
  const route = (name) => router.querySelector('[name=' + name + ']');
  route('admin').guard = () => 'login';
  route('closed').guard = () => false;
  route('broken').load = () => Promise.reject(new Error('Offline'));
  route('list').load = () => fetch('/app.css');
  router.addEventListener('pageload', ({ target }) => log.push(target.name));
  router.addEventListener('navigateerror', ({ detail }) => log.push(detail.error.message));
  router.addEventListener('beforenavigate', (event) => window.refuses && event.preventDefault());`;

const shop = (mode, prefix) => `<!doctype html><title>Shop</title><link rel="stylesheet" href="/app.css">
  <script type="module" src="/kit.js"></script><script type="module" src="/app.js"></script>
  <nav>${['/', '/list', '/products/7?size=L#specs', '/account/orders', '/admin', '/game'].map((path) => `<a href="${prefix}${path}">${path}</a>`).join(' ')}
    <a href="/plain">Plain</a> <a href="${other.origin}/shop/list">Other</a></nav>
  <bare-router mode="${mode}" base="/shop">
    <bare-route name="home" path="/">Home</bare-route>
    <bare-route name="list"><template><div class="tall">List</div></template></bare-route>
    <bare-route name="product" path="/products/:id" page-title="Product"><template><div class="tall"></div><h2 id="specs" class="tall">Specs</h2></template></bare-route>
    <bare-route name="account"><template><h1>Account</h1><bare-route name="orders">Orders</bare-route></template></bare-route>
    <bare-route name="game"><template><bare-router mode="memory">
      <bare-route name="menu"><a href="/play">Play</a></bare-route><bare-route name="play">Playing</bare-route>
    </bare-router></template></bare-route>
    ${['admin', 'closed', 'broken', 'login'].map((name) => `<bare-route name="${name}">${name}</bare-route>`).join('')}
    <bare-route name="missing" fallback>Not found</bare-route>
  </bare-router>`;

const file = (type, body) => ({ body, headers: { 'content-type': type } });
const strict = (body) => ({
  body,
  headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
});

const other = await serve('', () => 'Another site');
const site = await serve('', ({ pathname }) => {
  if (pathname.startsWith('/shop')) return strict(shop('history', '/shop'));
  return {
    '/hash': strict(shop('hash', '#')),
    '/plain': 'A plain page',
    '/kit.js': file('text/javascript', outputFiles[0].text),
    '/app.js': file('text/javascript', app),
    '/app.css': file('text/css', '.tall { height: 3000px } nav { position: fixed; top: 0; right: 0 }'),
  }[pathname];
});

describe('bare-router on whole pages', () => {
  const open = useChromium();
  after(() => Promise.all([site.close(), other.close()]));

  for (const [mode, path] of [
    ['history', '/shop'],
    ['hash', '/hash#'],
  ]) {
    const root = site.origin + path;
    const follow = (page, name, options) => page.getByRole('link', { name, exact: true }).click(options);
    const scrolledTo = (page, top) => page.waitForFunction((top) => scrollY === top, top);

    /** Waits until the view and the URL are both as expected. */
    const expectAt = (page, names, url) =>
      page.waitForFunction(
        ([names, href]) =>
          [...document.querySelectorAll('bare-route[active]')].map(({ name }) => name).join(' ') === names &&
          location.href === href,
        [names, root + url],
      );

    describe(`${mode} mode`, () => {
      for (const [url, names, endsAt, log] of [
        ['/account/orders/', 'account orders', '/account/orders/', ['account', 'orders']],
        ['/products/%E0%A4%A', 'product', '/products/%E0%A4%A', ['product']],
        ['/no/such', 'missing', '/no/such', ['missing']],
        ['/admin', 'login', '/login', ['login']],
        ['/closed', 'home', mode === 'hash' ? '/' : '', ['home']],
        ['/broken', 'home', mode === 'hash' ? '/' : '', ['Offline', 'home']],
      ]) {
        it(`opens ${url} as ${names}, and leaves focus alone`, async (test) => {
          const page = await open(test, root + url);
          await expectAt(page, names, endsAt);
          assert.deepEqual(await page.evaluate('[log, document.activeElement.localName, history.length]'), [
            log,
            'body',
            2,
          ]);
        });
      }

      it('agrees after a click, a reload, Back and Forward', async (test) => {
        const page = await open(test, `${root}/`);
        const url = '/products/7?size=L#specs';
        await follow(page, url);
        await expectAt(page, 'product', url);
        assert.deepEqual(await page.evaluate('log'), ['home', 'product']);
        await page.reload();
        await expectAt(page, 'product', url);
        assert.deepEqual(await page.evaluate('[router.current.params, document.title, scrollY > 2900]'), [
          { id: '7', size: 'L' },
          'Product',
          true,
        ]);
        await follow(page, '/admin');
        await expectAt(page, 'login', '/login');
        await page.goBack();
        await page.goBack();
        await expectAt(page, 'home', '/');
        await page.goForward();
        await expectAt(page, 'product', url);
      });

      it('restores the scroll position after a reload, Back, and a visit to another page', async (test) => {
        const page = await open(test, `${root}/list`);
        await expectAt(page, 'list', '/list');
        await page.evaluate('scrollTo(0, 900)');
        await page.reload();
        await scrolledTo(page, 900);
        await follow(page, '/');
        await expectAt(page, 'home', '/');
        await page.reload();
        await page.goBack();
        await scrolledTo(page, 900);
        await page.evaluate('scrollTo(0, 500)');
        await follow(page, 'Plain');
        await page.waitForURL(`${site.origin}/plain`);
        await page.goBack();
        await scrolledTo(page, 500);
      });

      it('undoes a refused Back after a reload, and past the limit of the history', async (test) => {
        const page = await open(test, `${root}/`);
        await page.evaluate(async () => {
          for (let id = 1; id <= 60; id++) await window.router.navigate('product', { id });
        });
        await page.reload();
        await page.evaluate(() => {
          window.refuses = true;
          window.moves = 0;
          addEventListener('popstate', () => window.moves++);
          history.go(-3);
        });
        await page.waitForFunction(() => window.moves === 2);
        await expectAt(page, 'product', '/products/60');
        await page.evaluate('refuses = false');
        await page.goBack();
        await expectAt(page, 'product', '/products/59');
      });

      it('runs a memory router inside a route', async (test) => {
        const page = await open(test, `${root}/`);
        await follow(page, '/game');
        await follow(page, 'Play');
        await expectAt(page, 'game play', '/game');
        await page.goBack();
        await expectAt(page, 'home', '/');
      });

      it('shows a route that is added after a deep link to it', async (test) => {
        const page = await open(test, `${root}/late`);
        await expectAt(page, 'missing', '/late');
        await page.evaluate(() =>
          window.router.append(Object.assign(document.createElement('bare-route'), { name: 'late' })),
        );
        await expectAt(page, 'late', '/late');
      });

      it('leaves a middle click and another origin to the browser', async (test) => {
        const page = await open(test, `${root}/`);
        const [tab] = await Promise.all([
          page.context().waitForEvent('page'),
          follow(page, '/list', { button: 'middle' }),
        ]);
        await expectAt(tab, 'list', '/list');
        assert.equal(
          await page.evaluate((url) => window.router.navigate(url), `${other.origin}/shop/list`),
          false,
        );
        await expectAt(page, 'home', '/');
        await follow(page, 'Other');
        await page.waitForURL(`${other.origin}/shop/list`);
      });
    });
  }

  it('follows a hash that the user types', async (test) => {
    const page = await open(test, `${site.origin}/hash`);
    await page.goto(`${site.origin}/hash#/products/3`);
    await page.waitForFunction(() => window.router.current.params.id === '3');
    assert.deepEqual(await page.evaluate('log'), ['home', 'product']);
  });

  it('starts no view transition where the user prefers reduced motion', async (test) => {
    const page = await open(test, `${site.origin}/shop`);
    for (const [reducedMotion, name, expected] of [
      ['reduce', 'list', false],
      ['no-preference', 'home', true],
    ]) {
      await page.emulateMedia({ reducedMotion });
      const animates = await page.evaluate(async (name) => {
        window.router.transition = true;
        await window.router.navigate(name);
        return document.documentElement.matches(':active-view-transition');
      }, name);
      assert.equal(animates, expected);
    }
  });

  it('names the polyfill where URLPattern is missing', async (test) => {
    const page = await open(test);
    await page.addInitScript('delete window.URLPattern');
    const complaint = page.waitForEvent('console', (message) =>
      message.text().includes('urlpattern-polyfill'),
    );
    await page.goto(`${site.origin}/shop`);
    await complaint;
    await assert.rejects(page.evaluate('router.navigate("list")'), /urlpattern-polyfill/);
  });

  it('leaves no nodes or listeners after 1,000 navigations, and is collected once removed', async (test) => {
    const page = await open(test, `${site.origin}/shop`);
    const devtools = await page.context().newCDPSession(page);
    async function countAfter(navigations) {
      await page.evaluate(async (count) => {
        const urls = ['/game', '/products/1', '/account/orders', '/'];
        for (let done = 0; done < count; done++) await window.router.navigate(urls[done % urls.length]);
      }, navigations);
      // The announcements go by themselves after some seconds.
      await page.waitForFunction(() => !document.querySelector('[aria-live]'));
      for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
      return devtools.send('Memory.getDOMCounters');
    }
    const before = await countAfter(4);
    assert.deepEqual(await countAfter(1000), before);

    await page.evaluate(() => {
      const clone = window.router.cloneNode(true);
      window.router.replaceWith(clone);
      window.removed = new WeakRef(clone);
    });
    await page.evaluate(() =>
      window.removed
        .deref()
        .navigate('game')
        .then(() => window.removed.deref().remove()),
    );
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
    assert.equal(await page.evaluate(() => Boolean(window.removed.deref())), false);
  });
});
