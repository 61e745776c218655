// History and hash mode in every engine. Reloads and deep links are in pages.node.js.

import {
  attach,
  click,
  expect,
  expectFocus,
  expectSame,
  keyDown,
  keyUp,
  press,
  record,
  settled,
  until,
} from '../../support/index.js';
import { mountRouter, shop, takeovers } from './support.js';

const tall = '<div style="height: 3000px"></div>';
const address = () => location.pathname + location.search + location.hash;
const marked = (root) =>
  [...root.querySelectorAll('[aria-current=page]')].map((link) => link.getAttribute('href'));

/** Goes through the history, and waits for the browser to have moved as often as expected. */
async function travel(delta, moves = 1) {
  const seen = record(window, 'popstate');
  history.go(delta);
  await until(() => seen.length >= moves);
  await settled();
}

function startAt(url) {
  const runner = location.href;
  beforeEach(() => history.pushState(null, '', url));
  afterEach(() => history.replaceState(null, '', runner));
}

for (const [mode, start, prefix] of [
  ['history', '/shop/', '/shop'],
  ['hash', '/page?v=1', '/page?v=1#'],
]) {
  describe(`bare-router: ${mode} mode`, () => {
    startAt(start);
    const setUp = (content = shop, before = '') =>
      mountRouter(content, `mode="${mode}" base="/shop/"`, before);

    it('agrees with its links and the URL, and keeps the query and the hash', async () => {
      const { router, link, shown } = await setUp(shop, '<a id="link">Product</a>');
      link.href = `${router.href('product', { id: 'a/b', q: 1 })}#top`;
      await click(link);
      await until(() => shown() === 'product');
      expect([address(), router.current.params]).to.deep.equal([
        `${prefix}/products/a%2Fb?q=1#top`,
        { id: 'a/b', q: '1' },
      ]);
      for (const url of [router.current.url, location.href, '/products/a%2Fb?q=1#top']) {
        await router.navigate('about');
        await router.navigate(url);
        expect(address()).to.equal(`${prefix}/products/a%2Fb?q=1#top`);
      }
    });

    it('returns to its entry after a refused Back or Forward, and keeps the others', async () => {
      const { router, home, orders, shown } = await setUp();
      await router.navigate('about');
      await router.navigate('orders');
      home.guard = () => false;
      await travel(-2, 2);
      expect([shown(), address()]).to.deep.equal(['account orders', `${prefix}/account/orders`]);
      await travel(-1);
      orders.load = () => Promise.reject(new Error('Offline'));
      await travel(1, 2);
      expect([shown(), address()]).to.deep.equal(['about', `${prefix}/about`]);
      orders.load = undefined;
      await travel(1);
      expect(shown()).to.equal('account orders');
    });

    it('counts the entries that the app pushed, and keeps their state', async () => {
      const { router, home, shown } = await setUp();
      history.pushState('text', '');
      history.pushState({ panel: 1 }, '');
      await router.navigate('about');
      await travel(-1);
      expect([shown(), history.state.panel]).to.deep.equal(['home', 1]);
      await travel(1);
      home.guard = () => false;
      for (const delta of [-1, -2, -3]) {
        await travel(delta, 2);
        await until(() => address() === `${prefix}/about`);
        expect(shown()).to.equal('about');
      }
    });

    it('stays on the app’s own entry when a navigation from it is refused', async () => {
      const { router, about } = await setUp();
      about.guard = () => false;
      history.pushState({ panel: 1 }, '', '?panel');
      await router.navigate('about');
      expect([location.search, history.state.panel]).to.deep.equal(['?panel', 1]);
    });

    it('navigates from the right entry straight after a refused Back', async () => {
      const { router, shown } = await setUp();
      await router.navigate('about');
      const refuse = (event) => {
        event.preventDefault();
        setTimeout(() => router.navigate('orders'));
      };
      router.addEventListener('beforenavigate', refuse, { once: true });
      router.back();
      await until(() => shown() === 'account orders');
      await travel(-1);
      expect(shown()).to.equal('about');
    });

    it('goes to an anchor and back without remounting, and restores the scroll position', async () => {
      const { router, link, shown, events } = await setUp(
        `${shop}<bare-route name="help"><template>${tall}<h2 id="faq">FAQ</h2><button id="next">Next</button>${tall}</template></bare-route><bare-route name="long">${tall}</bare-route>`,
        '<a id="link" href="#faq" style="position: fixed; right: 60px">FAQ</a>',
      );
      await router.navigate('help');
      const faq = router.querySelector('#faq');
      scrollTo(0, 400);
      events.length = 0;
      await click(link);
      await until(
        () => router.current.url.endsWith('/help#faq') && Math.abs(faq.getBoundingClientRect().top) < 2,
      );
      await press('Tab');
      expectFocus(router.querySelector('#next'));
      await travel(-1);
      expect([scrollY, events, shown()]).to.deep.equal([400, [], 'help']);
      expectSame(router.querySelector('#faq'), faq);
      await router.navigate('long');
      expect(scrollY).to.equal(0);
      await travel(-1);
      expect(scrollY).to.equal(400);
    });

    it('lets go of the page when it is removed', async () => {
      const { router, link } = await setUp(shop, `<a id="link" href="${prefix}/about">About</a>`);
      expect(history.scrollRestoration).to.equal('manual');
      router.remove();
      expect(await takeovers(() => click(link))).to.deep.equal([false]);
      expect([history.scrollRestoration, await router.navigate('about')]).to.deep.equal(['auto', false]);
    });
  });
}

describe('bare-router: links', () => {
  startAt('/');
  const setUp = (links, attributes = '') =>
    mountRouter(`${shop}<bare-route name="missing" fallback></bare-route>`, attributes, links);

  it('leaves other clicks to the browser', async () => {
    const { root, plain, shown } = await setUp(`
      <a href="/about" target="_blank">a</a> <a href="/about" download>b</a> <a href="/about" rel="external">c</a>
      <a href="https://other.invalid/about">d</a> <a href="/report.pdf">e</a> <a href="mailto:a@b.invalid">f</a>
      <a href="#top">g</a> <a href="http://[">h</a> <a id="plain" href="/about" target="_self">i</a>`);
    const taken = await takeovers(async () => {
      for (const link of root.querySelectorAll('a:not(#plain)')) await click(link);
      for (const key of ['Shift', 'Control', 'Alt']) {
        await keyDown(key);
        await click(plain);
        await keyUp(key);
      }
    });
    expect([taken, shown()]).to.deep.equal([Array(11).fill(false), 'home']);
    expect(await takeovers(() => click(plain))).to.deep.equal([true]);
  });

  it('lets the app cancel a click, and hears one that is only stopped', async () => {
    const { root, link, shown } = await setUp('<a id="link" href="/about">About</a>');
    root.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(link);
    await settled();
    expect(shown()).to.equal('home');
    link.addEventListener('click', (event) => event.stopPropagation());
    link.focus();
    await press('Enter');
    await until(() => shown() === 'about');
  });

  it('takes and marks links in shadow roots, also those that come later', async () => {
    const { shown } = await setUp('');
    const shadow = attach(document.createElement('div')).attachShadow({ mode: 'open' });
    await settled();
    shadow.innerHTML = '<a href="/">Home</a> <a href="/about"><b>About</b></a>';
    await until(() => marked(shadow).join() === '/');
    await click(shadow.querySelector('b'));
    await until(() => shown() === 'about');
    expect(marked(shadow)).to.deep.equal(['/about']);
    shadow.lastChild.href = '/elsewhere';
    await until(() => marked(shadow).length === 0);
  });

  it('marks the links to this page only, and keeps the author’s own value', async () => {
    const { root, router, own } = await setUp(`
      <a href="/" aria-current="page">a</a> <a href="/about/">b</a> <a href="/about?p=1">c</a> <a href="/about?p=2">d</a>
      <a href="/about#team">e</a> <a href="#">f</a> <a id="own" href="/about" aria-current="step">g</a>`);
    await router.navigate('about', { p: 1 });
    expect([marked(root), own.getAttribute('aria-current')]).to.deep.equal([
      ['/about/', '/about?p=1'],
      'step',
    ]);
  });

  it('marks both addresses of the default route', async () => {
    const { root } = await mountRouter(
      '<bare-route name="start"></bare-route>',
      '',
      '<a href="/">a</a> <a href="/start">b</a>',
    );
    expect(marked(root)).to.deep.equal(['/', '/start']);
  });

  it('gives a memory router the links inside it, before the page’s router', async () => {
    const { root, router, inner, ours, theirs, outside } = await mountRouter(
      `${shop}<bare-route name="game"><bare-router id="inner" mode="memory">
        <a id="ours" href="/about">a</a> <a id="theirs" href="/account">b</a>
        <bare-route name="menu"></bare-route><bare-route name="about"></bare-route></bare-router></bare-route>`,
      '',
      '<a id="outside" href="/menu">c</a>',
    );
    await router.navigate('game');
    await click(ours);
    await until(() => inner.current.name === 'about');
    expect([address(), marked(root)]).to.deep.equal(['/game', ['/about']]);
    expect(await takeovers(() => click(outside))).to.deep.equal([false]);
    await click(theirs);
    await until(() => address() === '/account');
    expect(ours.getAttribute('aria-current')).to.equal('page');
  });

  it('reads a path as a route only inside a hash router', async () => {
    const { outside, inside, other } = await mountRouter(
      `<a id="inside" href="/about">a</a>${shop}`,
      'mode="hash"',
      '<a id="outside" href="/about">b</a> <a id="other" href="/other#/about">c</a>',
    );
    const taken = await takeovers(async () => {
      for (const link of [outside, other, inside]) await click(link);
    });
    expect([taken, address()]).to.deep.equal([[false, false, true], '/#/about']);
  });
});
