// History and hash mode in every engine. Reloads and deep links are in pages.node.js.
// WebKit allows a page 100 writes to its history in 10 seconds, so further tests need a file of their own.

import {
  click,
  expect,
  expectFocus,
  expectSame,
  press,
  record,
  settled,
  until,
} from '../../support/index.js';
import { address, mountRouter, shop, startAt, takeovers } from './support.js';

const tall = '<div style="height: 3000px"></div>';

/** Goes through the history, and waits for the browser to have moved as often as expected. */
async function travel(delta, moves = 1) {
  const seen = record(window, 'popstate');
  history.go(delta);
  await until(() => seen.length >= moves);
  await settled();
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
