import { Signal } from '@lit-labs/signals';
import { Idiomorph } from 'idiomorph';
import '../../../src/elements/progress/progress.define.ts';
import '../../../src/elements/binding/scope.define.ts';
import '../../../src/elements/slider/slider.define.ts';
import { createStore } from '../../../src/store/index.ts';
import { attach, expect, mount, settled, takeWarnings } from '../../support/index.js';

async function setUp(state, markup) {
  const page = await mount(`<bare-scope id="scope" state='${JSON.stringify(state)}'>${markup}</bare-scope>`);
  const set = (key, value) => (page.scope.store.set(key, value), settled());
  return { ...page, set, store: page.scope.store };
}

describe('bare-text', () => {
  it('fills in its template, and follows the values and the template', async () => {
    const { text, set } = await setUp(
      { a: 0, b: null },
      '<bare-text id="text" template="$[a], $[ b ]!"></bare-text>',
    );
    expect(text.innerText).to.equal('0, !');
    await set('b', false);
    expect(text.textContent).to.equal('0, false!');
    text.template = '$[b] $5 [x] $[';
    await settled();
    expect(text.textContent).to.equal('false $5 [x] $[');
    text.removeAttribute('template');
    await settled();
    expect(text.textContent).to.equal('');
  });

  it('keeps a value as text, whatever it holds', async () => {
    const { text, set } = await setUp(
      { a: '', b: 1 },
      '<bare-text id="text" template="$[a]$[b]"></bare-text>',
    );
    await set('a', '<b>$[b] $& ${b}</b>');
    expect([text.textContent, text.childElementCount]).to.deep.equal(['<b>$[b] $& ${b}</b>1', 0]);
  });

  it('warns once of a missing key, and shows the rest', async () => {
    const { text, set } = await setUp(
      { a: 1 },
      '<bare-text id="text" template="$[a]$[constructor]"></bare-text>',
    );
    await set('a', 2);
    expect(text.textContent).to.equal('2');
    expect(takeWarnings())
      .to.have.length(1)
      .and.match(/bare-text template.*key "constructor"/);
  });

  it('warns outside a scope', async () => {
    await mount('<bare-text template="$[a]"></bare-text>');
    expect(takeWarnings()).to.match(/no scope.*"a"/);
  });

  it('replaces content that arrives after it', async () => {
    const { text } = await setUp({ a: 1 }, '<bare-text id="text" template="$[a]"></bare-text>');
    text.append('late');
    await settled();
    expect(text.textContent).to.equal('1');
  });
});

describe('bind-*', () => {
  it('sets, adds and removes attributes', async () => {
    const { box, bar, set } = await setUp(
      { n: 30, on: true },
      `<bare-progress id="bar" bind-value="$[n]"></bare-progress>
      <p id="box" bind-title="$[n] is $[on]" bind-hidden="$[on]" bind-aria-busy="$[on]" bind-style="order: $[n]"></p>`,
    );
    const read = () => [bar.position, box.title, box.hidden, box.ariaBusy, box.style.order];
    expect(read()).to.deep.equal([0.3, '30 is true', true, 'true', '30']);
    await set('on', false);
    await set('n', null);
    expect(read()).to.deep.equal([-1, ' is false', false, 'false', '']);
  });

  it('refuses attributes and elements that run code', async () => {
    for (const [tag, name] of [
      ['button', 'onclick'],
      ['button', 'OnFocusIn'],
      ['iframe', 'srcdoc'],
      ['script', 'src'],
      ['base', 'href'],
      ['p', 'bind-title'],
      ['svg:script', 'href'],
      ['svg:set', 'to'],
      ['svg:animate', 'values'],
    ]) {
      const [inner, outer = 'div'] = tag.split(':').reverse();
      const { it } = await setUp(
        { a: 'x' },
        `<${outer}><${inner} id="it" bind-${name}="$[a]"></${inner}></${outer}>`,
      );
      expect(it.hasAttribute(name.toLowerCase()), tag).to.equal(false);
      expect(takeWarnings()).to.match(/refused/);
    }
  });

  it('refuses a javascript: URL however it is spelled or put together', async () => {
    const { scope, set } = await setUp(
      { a: '', b: '' },
      `<a bind-href="$[a]$[b]"></a><form bind-action="$[a]$[b]"></form><button bind-formaction="$[a]$[b]"></button>
      <svg><a bind-xlink:href="$[a]$[b]"></a></svg><my-link bind-url="$[a]$[b]"></my-link><a bind-href="$[a]"></a>`,
    );
    const written = () =>
      [...scope.querySelectorAll('*')].flatMap((element) =>
        ['href', 'action', 'formaction', 'xlink:href', 'url'].flatMap(
          (name) => element.getAttribute(name) ?? [],
        ),
      );
    for (const url of [
      'javascript:0',
      ' JaVaScRiPt:0',
      '\0\x1fjava\tscr\nipt\r:0',
      ['javascript:0'],
      new URL('javascript:0'),
    ]) {
      await set('a', '/javascript:guide');
      expect(written()).to.have.length(6);
      await set('a', url);
      expect(written()).to.deep.equal([]);
    }
    await set('a', 'java');
    await set('b', 'script:0');
    expect(written()).to.deep.equal(['java']);
    expect(takeWarnings())
      .to.have.length(6)
      .and.match(/javascript: URL/);
  });

  it('lets prose start with "JavaScript:"', async () => {
    const { box } = await setUp({ a: 'JavaScript: a guide' }, '<p id="box" bind-title="$[a]"></p>');
    expect(box.title).to.equal('JavaScript: a guide');
  });

  it('warns of a value or name that cannot be written, and goes on', async () => {
    const { box } = await setUp(
      { a: { toString: 1 }, b: 1 },
      '<p id="box" bind-lang="$[a]" bind-="x" bind-title="$[b]"></p>',
    );
    expect(box.title).to.equal('1');
    expect(takeWarnings()).to.have.length(2);
  });
});

describe('bare-scope', () => {
  const show = (key) => `<bare-text template="$[${key}]" bind-title="$[${key}]"></bare-text>`;
  const shown = (root) =>
    [...root.querySelectorAll('bare-text')].map((text) => `${text.textContent}/${text.title}`);

  it('takes each key from the nearest scope that has it', async () => {
    const { root, inner, set } = await setUp(
      { a: 1, b: 2 },
      `${show('a')}<bare-scope id="inner" state='{"a": 3, "c": 4}'>${show('a')}${show('b')}${show('c')}</bare-scope>`,
    );
    expect(shown(root)).to.deep.equal(['1/1', '3/3', '2/2', '4/4']);
    inner.store.set('a', 5);
    await set('b', 6);
    expect(shown(root)).to.deep.equal(['1/1', '5/5', '6/6', '4/4']);
  });

  it('touches only what reads the key', async () => {
    const { scope, set } = await setUp(
      { a: 1, b: 2 },
      `${show('a')}${show('b')}<bare-slider model="b"></bare-slider>`,
    );
    const touched = new Set();
    const observer = new MutationObserver((records) => records.forEach(({ target }) => touched.add(target)));
    observer.observe(scope, { subtree: true, attributes: true, childList: true, characterData: true });
    await set('a', 3);
    observer.disconnect();
    expect([...touched].map((node) => node.template)).to.deep.equal(['$[a]']);
  });

  it('follows children and attributes that come, move and go', async () => {
    const { scope, inner, store, set } = await setUp(
      { a: 1, b: 7 },
      `<bare-scope id="inner" state='{"a": 2}'></bare-scope>`,
    );
    const box = scope.appendChild(Object.assign(document.createElement('div'), { innerHTML: show('a') }));
    await settled();
    expect(shown(box)).to.deep.equal(['1/1']);
    inner.append(box);
    await settled();
    expect(shown(box)).to.deep.equal(['2/2']);
    box.firstChild.setAttribute('bind-title', '$[b]');
    await settled();
    expect(shown(box)).to.deep.equal(['2/7']);
    box.remove();
    await set('b', 8);
    expect(shown(box)).to.deep.equal(['2/7']);
    expect(['a', 'b'].map((key) => Signal.subtle.hasSinks(store.signal(key)))).to.deep.equal([false, false]);
  });

  it('waits in silence for a store, prefers it to its state, and follows a new one', async () => {
    const { scope } = await mount(
      '<bare-scope id="scope"><bare-text template="$[a]" bind-title="$[a]" title="wait">…</bare-text></bare-scope>',
    );
    expect(shown(scope)).to.deep.equal(['…/wait']);
    for (const [property, value, expected] of [
      ['store', createStore({ a: 1 }), '1/1'],
      ['state', { a: 2 }, '1/1'],
      ['store', createStore({ a: 3 }), '3/3'],
      ['store', null, '2/2'],
    ]) {
      scope[property] = value;
      await settled();
      expect(shown(scope)).to.deep.equal([expected]);
    }
  });

  it('takes a store that was set before its upgrade, however late that is', async () => {
    const { late } = await mount(`<late-scope id="late">${show('a')}</late-scope>`);
    takeWarnings();
    late.store = createStore({ a: 1 });
    customElements.define('late-scope', class extends customElements.get('bare-scope') {});
    await settled();
    expect(shown(late)).to.deep.equal(['1/1']);
  });

  it('warns of a bad state or store', async () => {
    for (const state of ['{a: 1}', '[1]', 'null']) {
      await mount(`<bare-scope state="${state}">${show('a')}</bare-scope>`);
      expect(takeWarnings())
        .to.have.length(1)
        .and.match(/bare-scope state.*expected a JSON object/);
    }
    const { scope, store } = await setUp({ a: 1 }, '');
    scope.store = { a: 2 };
    expect(takeWarnings()).to.match(/createStore/);
    expect(scope.store).to.equal(store);
  });

  it('reaches into a shadow root through a scope there', async () => {
    const { host, set } = await setUp({ a: 1 }, '<div id="host"></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = `<bare-scope>${show('a')}</bare-scope>`;
    await set('a', 2);
    expect(shown(host.shadowRoot)).to.deep.equal(['2/2']);
  });

  it('keeps its store in a move, gives a clone its own, and lets go when removed', async () => {
    const { scope, store, set } = await setUp({ a: 1 }, `${show('a')}<input model="a">`);
    const clone = attach(scope.cloneNode(true));
    attach(scope);
    await set('a', 2);
    expect([shown(scope), shown(clone)]).to.deep.equal([['2/2'], ['1/1']]);
    scope.querySelector('input').remove();
    scope.remove();
    await settled();
    expect(Signal.subtle.hasSinks(store.signal('a'))).to.equal(false);
  });

  it('writes its values again after a morph', async () => {
    const markup =
      '<bare-text template="$[a]" bind-title="$[a]">…</bare-text><bare-slider model="a"></bare-slider><input model="a">';
    const { scope, store, set } = await setUp({ a: 1 }, markup);
    await set('a', 2);
    Idiomorph.morph(scope, markup, { morphStyle: 'innerHTML' });
    await settled();
    const [, slider, input] = scope.children;
    expect([...shown(scope), slider.value, input.value, store.get('a')]).to.deep.equal(['2/2', 2, '2', 2]);
  });
});
