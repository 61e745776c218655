import { html, LitElement } from 'lit';
import '../../../src/elements/dialog/dialog.define.ts';
import '../../../src/elements/binding/scope.define.ts';
import { click, expect, expectFocus, press, record, until, useTheme } from '../../support/index.js';
import { spoken } from '../../support/speech.js';
import { mountRouter, shop } from './support.js';

const tall = '<div style="height: 3000px"></div>';

customElements.define(
  'tall-view',
  class extends LitElement {
    // Later than the swap, as in a tree of components.
    async scheduleUpdate() {
      for (let tick = 0; tick < 20; tick++) await null;
      super.scheduleUpdate();
    }

    render() {
      return html`<div style="height: 3000px"></div>`;
    }
  },
);

describe('bare-router: focus, title and scroll', () => {
  it('leaves focus alone at first, and then moves it to the new view, where Tab goes on', async () => {
    const { router, about, more } = await mountRouter();
    expectFocus(document.body);
    await router.navigate('about');
    expectFocus(about);
    await press('Tab');
    expectFocus(more);
    expect(about.hasAttribute('tabindex')).to.equal(false);
  });

  it('focuses the outermost view that is new', async () => {
    const { router, account, orders } = await mountRouter();
    await router.navigate('overview');
    expectFocus(account);
    await router.navigate('orders');
    expectFocus(orders);
    expect(account.hasAttribute('tabindex')).to.equal(false);
  });

  it('prefers a visible `autofocus` element, and the app’s own choice to both', async () => {
    const { router, menu, play, quit } = await mountRouter(`${shop}
      <bare-route id="menu" name="menu"><bare-route name="sub"><button autofocus>Sub</button></bare-route><button id="play" autofocus>Play</button><button id="quit">Quit</button></bare-route>`);
    await router.navigate('menu');
    expectFocus(play);
    await router.navigate('home');
    menu.addEventListener('pageload', () => quit.focus());
    await router.navigate('menu');
    expectFocus(quit);
  });

  it('announces a heading that a binding fills in', async () => {
    const { router } = await mountRouter(`${shop}<bare-route name="hero"><template>
      <bare-scope state='{"name": "Ada"}'><h1><bare-text template="$[name]"></bare-text></h1></bare-scope>
    </template></bare-route>`);
    await router.navigate('hero');
    expect(await until(() => spoken()[0])).to.equal('Ada');
  });

  it('keeps focus in a field while the query changes', async () => {
    const { router, note } = await mountRouter();
    await click(note);
    await router.navigate('home', { q: 'a' }, { replace: true });
    expectFocus(note);
  });

  it('closes a modal dialog in the view that it hides', async () => {
    const { router, dialog, about } = await mountRouter(
      `<bare-route name="start"><dialog id="dialog"><button>Go</button></dialog></bare-route>${shop.replace('path="/"', '')}`,
    );
    dialog.showModal();
    await router.navigate('about');
    expect(dialog.open).to.equal(false);
    expectFocus(about);
  });

  describe('with a theme’s exit animation', () => {
    useTheme();

    it('closes the kit’s dialog too, when a link in it is followed', async () => {
      const { dialog, link, about } = await mountRouter(
        '<bare-route name="start"><bare-dialog id="dialog" label="Menu" open><a id="link" href="/about">About</a></bare-dialog></bare-route><bare-route id="about" name="about">About</bare-route>',
      );
      const closed = record(dialog, 'closed');
      link.focus();
      await press('Enter');
      await until(() => closed.length);
      expectFocus(about);
      expect(getComputedStyle(document.documentElement).overflow).to.equal('visible');
    });
  });

  it('sets the title and announces it, or else the heading', async () => {
    document.title = 'Shop';
    const { router, account } = await mountRouter();
    account.addEventListener('pageload', () => (document.title = 'Ada’s account'));
    const titles = [];
    for (const url of ['/about', '/products/1', '/account']) {
      await router.navigate(url);
      titles.push(document.title);
    }
    expect(titles).to.deep.equal(['About us', 'Shop', 'Ada’s account']);
    await until(() => spoken().length === 3);
    expect(spoken()).to.deep.equal(['About us', 'Product', 'Ada’s account']);
  });

  it('restores the scroll position of a box around the view, once the view has rendered', async () => {
    const { router, box } = await mountRouter(`<div id="box" style="height: 100px; overflow: auto">
      <bare-route name="list"><template><tall-view></tall-view></template></bare-route><bare-route name="item">${tall}</bare-route></div>`);
    await until(() => box.scrollHeight > 3000 - 1);
    box.scrollTop = 700;
    await router.navigate('item');
    expect(box.scrollTop).to.equal(0);
    box.scrollTop = 200;
    router.back();
    await until(() => box.scrollTop === 700);
    router.forward();
    await until(() => box.scrollTop === 200);
  });

  it('scrolls back only as far as the start of a nested view', async () => {
    const { router, b } = await mountRouter(`<bare-route name="tabs"><div style="height: 300px"></div>
      <bare-route name="a">${tall}</bare-route><bare-route id="b" name="b">${tall}</bare-route></bare-route>`);
    await router.navigate('b');
    scrollTo(0, 100);
    await router.navigate('a');
    expect(scrollY).to.equal(100);
    scrollTo(0, 1500);
    await router.navigate('b');
    expect(b.getBoundingClientRect().top).to.be.closeTo(0, 1);
  });

  it('scrolls to an anchor in the new view', async () => {
    const { router, faq } = await mountRouter(
      `${shop}<bare-route name="help">${tall}<h2 id="faq">FAQ</h2>${tall}</bare-route>`,
    );
    await router.navigate('/help#faq');
    expect(faq.getBoundingClientRect().top).to.be.closeTo(0, 1);
    expectFocus(faq);
  });
});
