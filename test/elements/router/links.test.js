import { attach, click, expect, keyDown, keyUp, press, settled, until } from '../../support/index.js';
import { address, mountRouter, shop, startAt, takeovers } from './support.js';

const marked = (root) =>
  [...root.querySelectorAll('[aria-current=page]')].map((link) => link.getAttribute('href'));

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

  it('marks the links of a component that is defined later', async () => {
    const { root } = await setUp('<late-menu></late-menu>');
    customElements.define(
      'late-menu',
      class extends HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: 'open' }).innerHTML = '<a href="/">Home</a> <a href="/about">About</a>';
        }
      },
    );
    await settled();
    expect(marked(root.firstChild.shadowRoot)).to.deep.equal(['/']);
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
      '<a id="outside" href="/about">b</a> <a id="other" href="/?other#/about">c</a>',
    );
    const taken = await takeovers(async () => {
      for (const link of [outside, other, inside]) await click(link);
    });
    expect([taken, address()]).to.deep.equal([[false, false, true], '/#/about']);
  });
});
