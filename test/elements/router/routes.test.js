import { Idiomorph } from 'idiomorph';
import { effect } from '../../../src/core/element/effect.ts';
import '../../../src/elements/button/button.define.ts';
import { BareRoute, BareRouter } from '../../../src/elements/router/router.define.ts';
import {
  attach,
  click,
  expect,
  expectAxeClean,
  expectSame,
  mount,
  record,
  settled,
  takeWarnings,
  until,
} from '../../support/index.js';
import { mountRouter, shop } from './support.js';

const rejection = (promise) =>
  promise.then(
    () => 'resolved',
    (error) => error.message,
  );

describe('bare-router: routes', () => {
  it('shows one route, and keeps the others hidden whatever the page’s CSS', async () => {
    const { root, router, home, about, note } = await mountRouter(
      shop,
      'mode="memory"',
      '<style>bare-route { display: grid }</style>',
    );
    const { href } = location;
    note.value = 'kept';
    expect(await router.navigate('about')).to.equal(true);
    expect([home.checkVisibility(), about.checkVisibility(), about.active]).to.deep.equal([
      false,
      true,
      true,
    ]);
    await expectAxeClean(root);
    await router.navigate('home');
    expect([note.checkVisibility(), note.value, location.href]).to.deep.equal([true, 'kept', href]);
  });

  it('makes a template’s content on entry, and removes it on exit', async () => {
    const { router, product } = await mountRouter();
    const seen = record(product, 'pageload pageunload', ({ detail }) => [
      detail.params.id,
      product.querySelectorAll('input').length,
    ]);
    await router.navigate('product', { id: 1 });
    const first = product.querySelector('input');
    await router.navigate('product', { id: 2 });
    expect(first.isConnected).to.equal(false);
    await router.navigate('home');
    expect(seen).to.deep.equal([
      ['1', 1],
      ['1', 1],
      ['2', 1],
      ['2', 1],
    ]);
    expect(product.childNodes.length).to.equal(1);
  });

  it('reloads in place for a new query, and does nothing for a new hash', async () => {
    const { router, product, events } = await mountRouter();
    await router.navigate('product', { id: 1 });
    const input = product.querySelector('input');
    events.length = 0;
    await router.navigate('?size=L&id=9');
    await router.navigate('#reviews');
    expect(events).to.deep.equal(['pageunload product', 'pageload product']);
    expectSame(product.querySelector('input'), input);
    expect(router.current).to.deep.equal({
      name: 'product',
      params: { id: '1', size: 'L' },
      url: '/products/1?size=L&id=9#reviews',
    });
  });

  it('keeps a parent while its children change', async () => {
    const { router, shown, events } = await mountRouter();
    await router.navigate('account');
    expect(shown()).to.equal('account overview');
    await router.navigate('/account/orders/');
    await router.navigate('home');
    expect(events.join()).to.equal(
      'pageunload home,pageload account,pageload overview,pageunload overview,pageload orders,pageunload orders,pageunload account,pageload home',
    );
  });

  it('reaches routes inside a parent’s template', async () => {
    const { router, shown } = await mountRouter(`${shop}
      <bare-route name="user" path="/users/:id"><template><bare-route name="posts"><template><p>Posts</p></template></bare-route></template></bare-route>`);
    const loads = record(router, 'pageload', ({ target, detail }) => `${target.name} ${detail.params.id}`);
    for (const id of [1, 2]) {
      await router.navigate('posts', { id });
      await settled();
      expect([shown(), router.current.url, router.querySelectorAll('p').length]).to.deep.equal([
        'user posts',
        `/users/${id}/posts`,
        1,
      ]);
    }
    expect(loads).to.deep.equal(['user 1', 'posts 1', 'user 2', 'posts 2']);
  });

  it('prefers the path that spells out most, and the nearest fallback', async () => {
    const { router } = await mountRouter(`
      <bare-route name="missing" fallback></bare-route>
      <bare-route name="item" path="/items/:id"></bare-route>
      <bare-route name="new" path="/items/new"></bare-route>
      <bare-route name="docs"><bare-route name="faq" path="/docs/faq"></bare-route><bare-route name="no-doc" fallback></bare-route></bare-route>`);
    for (const [url, name] of [
      ['/items/new', 'new'],
      ['/docs/faq', 'faq'],
      ['/docs/x/y', 'no-doc'],
      ['/docs', 'docs'],
      ['/x', 'missing'],
      ['/', 'item'],
    ]) {
      await router.navigate(url);
      expect(router.current).to.deep.equal({ name, params: {}, url });
    }
  });

  it('shows the default route at the root, and for any other URL without a fallback', async () => {
    const routes = shop.replace('name="home" path="/"', 'name="home"');
    const { router, shown } = await mountRouter(routes, 'mode=" Memory " default-route="account"');
    expect(shown()).to.equal('account overview');
    await router.navigate('about');
    await router.navigate('/nowhere');
    expect(shown()).to.equal('account overview');
    expect((await mountRouter(routes)).shown()).to.equal('home');
    expect((await mountRouter(shop, 'mode="memory" default-route="about"')).shown()).to.equal('home');
  });

  it('rejects an unknown name or a missing param, and refuses a URL of elsewhere', async () => {
    const { router, shown, errors } = await mountRouter();
    expect(await rejection(router.navigate('abut'))).to.contain('"abut"');
    expect(await rejection(router.navigate('product'))).to.contain('"id"');
    expect(() => router.href('abut')).to.throw('"abut"');
    const foreign = [
      'https://other.invalid/about',
      '//other.invalid/about',
      '/\\other.invalid',
      ' JavaScript:void 0',
      `blob:${location.origin}/about`,
    ];
    for (const url of foreign) expect(await router.navigate(url)).to.equal(false);
    expect(errors).to.deep.equal(foreign.map((url) => `${url} is not a URL of this app.`));
    expect(shown()).to.equal('home');
  });

  it('goes back and forward in memory, and replaces an entry', async () => {
    const { router, shown } = await mountRouter();
    await router.navigate('about');
    await router.navigate('orders');
    await router.navigate('product', { id: 1 }, { replace: true });
    const seen = [];
    for (const step of ['back', 'back', 'back', 'forward', 'forward', 'forward']) {
      router[step]();
      await settled();
      seen.push(shown());
    }
    expect(seen.join()).to.equal('about,home,home,about,product,product');
  });

  it('tracks `current` as a signal', async () => {
    const { router } = await mountRouter();
    const seen = [];
    const stop = effect(() => seen.push(router.current.name));
    for (const name of ['about', 'about', 'orders']) await router.navigate(name);
    await settled();
    stop();
    expect(seen).to.deep.equal(['home', 'about', 'orders']);
  });

  it('takes commands from the kit’s buttons and from native ones', async () => {
    const { ours, native, back, wrong, shown, errors } = await mountRouter(
      shop,
      'mode="memory"',
      `
      <bare-button id="ours" commandfor="router" command="--navigate" value="about">About</bare-button>
      <button id="native" commandfor="router" command="--navigate" value="/products/1">Product</button>
      <button id="back" commandfor="router" command="--back">Back</button>
      <button id="wrong" commandfor="router" command="--navigate" value="abut">Typo</button>`,
    );
    await click(ours);
    await until(() => shown() === 'about');
    await click(native);
    await until(() => shown() === 'product');
    await click(back);
    await until(() => shown() === 'about');
    await click(wrong);
    expect(await until(() => errors[0])).to.contain('"abut"');
  });

  it('warns of a bad path or default route, and goes on with the rest', async () => {
    const { shown } = await mountRouter(
      '<bare-route name="a" path="/(x"></bare-route><bare-route name="b"></bare-route>',
      'mode="memory" default-route="c"',
    );
    expect(shown()).to.equal('b');
    expect(takeWarnings().join()).to.match(/path="\/\(x".*URLPattern.*default-route="c"/);
  });

  it('follows routes that come, change and go', async () => {
    const { router, shown, events } = await mountRouter(
      `${shop}<bare-route name="missing" fallback></bare-route>`,
    );
    await router.navigate('/late/1');
    const late = Object.assign(document.createElement('bare-route'), { name: 'late', path: '/late/:id' });
    for (const [change, name] of [
      [() => router.append(late), 'late'],
      [() => (late.path = '/other'), 'missing'],
      [() => (late.path = '/late/*'), 'late'],
      [() => late.remove(), 'missing'],
    ]) {
      change();
      await settled();
      expect(shown()).to.equal(name);
    }
    expect([late.active, events.at(-1)]).to.deep.equal([false, 'pageload missing']);
  });

  it('shows a template that arrives after its route', async () => {
    const { home } = await mountRouter();
    home.insertAdjacentHTML('beforeend', '<template><p>Late</p></template>');
    await until(() => home.querySelector('p'));
  });

  for (const first of ['router', 'route']) {
    it(`works when the ${first} upgrades first, with properties set before`, async () => {
      const tags = { router: `x-router-${first}`, route: `x-route-${first}` };
      const { router, secret } = await mount(
        `<${tags.router} id="router"><${tags.route} id="secret" name="secret"></${tags.route}><${tags.route} name="login"></${tags.route}></${tags.router}>`,
      );
      router.mode = 'memory';
      secret.guard = () => 'login';
      for (const kind of first === 'router' ? ['router', 'route'] : ['route', 'router']) {
        customElements.define(tags[kind], class extends (kind === 'router' ? BareRouter : BareRoute) {});
        await settled();
      }
      expect([router.current.url, secret.active]).to.deep.equal(['/login', false]);
    });
  }

  it('keeps its view and its history through a move into a shadow root', async () => {
    const { router, product, shown, events } = await mountRouter();
    await router.navigate('product', { id: 1 });
    const input = product.querySelector('input');
    events.length = 0;
    attach(document.createElement('div')).attachShadow({ mode: 'open' }).append(router);
    await settled();
    expectSame(product.querySelector('input'), input);
    expect(events).to.deep.equal([]);
    router.back();
    await until(() => shown() === 'home');
  });

  it('starts afresh as a clone', async () => {
    const { router } = await mountRouter();
    await router.navigate('product', { id: 1 });
    const clone = attach(router.cloneNode(true));
    await settled();
    expect([...clone.querySelectorAll('[active]')].map(({ name }) => name)).to.deep.equal(['home']);
    await clone.navigate('product', { id: 2 });
    expect(clone.querySelectorAll('#product input').length).to.equal(1);
  });

  it('shows its view again after a morph', async () => {
    const { router, product, shown } = await mountRouter();
    await router.navigate('product', { id: 1 });
    Idiomorph.morph(router, shop, { morphStyle: 'innerHTML' });
    await settled();
    expect([shown(), product.querySelectorAll('input').length]).to.deep.equal(['product', 1]);
  });

  it('keeps a router inside one of its routes apart', async () => {
    const { router, inner, shown } = await mountRouter(`${shop}
      <bare-route name="game" page-title="Game"><bare-router id="inner" mode="memory">
        <bare-route name="menu" page-title="Menu"></bare-route><bare-route name="about"></bare-route>
      </bare-router></bare-route>`);
    const asked = record(router, 'beforenavigate');
    await router.navigate('game');
    await inner.navigate('about');
    await inner.navigate('menu');
    expect([shown(), asked.length, document.title]).to.deep.equal(['game menu', 1, 'Game']);
    expect(await rejection(router.navigate('menu'))).to.contain('"menu"');
  });
});
