import fc from 'fast-check';
import { Idiomorph } from 'idiomorph';
import {
  accessibleNodes,
  attach,
  click,
  expect,
  expectAxeClean,
  expectFocus,
  focused,
  itWithDevtools,
  itWithTouch,
  mount,
  nextFrame,
  nextWarnings,
  part,
  press,
  record,
  settled,
  takeWarnings,
  tap,
  until,
  useTheme,
  wrap,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';
import { mountTabs, panel, shown, tab, tabsMarkup } from './support.js';

const changes = (tabs) =>
  record(tabs, 'valuechange input change', ({ type, detail }) =>
    detail ? `${detail.previous} to ${detail.value} by ${detail.reason}` : type,
  );

async function visit(tabs, ...keys) {
  const seen = [];
  for (const key of keys) {
    await press(key);
    seen.push(`${focused().id}/${tabs.value}`);
  }
  return seen.join(' ');
}

/** Lets the task in which it warns go by. */
const warnings = () => settled().then(settled).then(takeWarnings);

describe('bare-tabs: the value', () => {
  it('is the first enabled tab by default, and for a value without a tab', async () => {
    const tabs = { a: tab('a', 'disabled'), b: tab('b', 'hidden'), c: tab('c', 'interaction-disabled') };
    for (const attributes of ['', 'value="nothing"', 'disabled']) {
      const parts = await mountTabs(attributes, { values: [...'abcde'], tabs });
      expect(shown(parts.tabs), attributes).to.equal('d d d');
    }
  });

  it('shows at once what the app sets, without events', async () => {
    const { tabs } = await mountTabs();
    const seen = changes(tabs);
    tabs.value = 'c';
    expect(shown(tabs)).to.equal('c c c');
    tabs.value = null;
    await settled();
    expect([shown(tabs), seen]).to.deep.equal(['a a a', []]);
  });

  it('proposes a click, Enter and Space once, with the reason', async () => {
    const { tabs, a, b, c } = await mountTabs('activation="manual"');
    const seen = changes(tabs);
    await click(b);
    await click(b);
    await press('ArrowRight', 'Enter', 'Home', ' ');
    c.click();
    expect(seen).to.deep.equal(
      ['a to b by pointer', 'b to c by keyboard', 'c to a by keyboard', 'a to c by virtual'].flatMap(
        (one) => [one, 'input', 'change'],
      ),
    );
    expectFocus(a);
  });

  itWithTouch('takes a tap', async () => {
    const { tabs, b } = await mountTabs();
    await tap(b);
    await until(() => shown(tabs) === 'b b b');
    expect(b.hovered).to.equal(false);
  });

  it('stays when controlled, refused, or the click is cancelled, and Tab still leaves the list', async () => {
    for (const refusal of ['controlled', 'valuechange', 'click']) {
      const { root, tabs, c, cPanel } = await mountTabs(
        `value="c" ${refusal === 'controlled' ? refusal : ''}`,
      );
      root.addEventListener(refusal, (event) => event.preventDefault());
      const seen = record(tabs, 'input change');
      c.focus();
      await press('Home', 'Tab');
      expect([shown(tabs), seen], refusal).to.deep.equal(['c c c', []]);
      expectFocus(cPanel);
      root.remove();
    }
  });

  it('is the same in whatever order the value, tabs and panels arrive', async () => {
    const arrivals = ['value', ...[...'abc'].flatMap((value) => [`tab ${value}`, `panel ${value}`])];
    const orders = fc.sample(fc.shuffledSubarray(arrivals, { minLength: 7 }), { seed: 14, numRuns: 25 });
    for (const order of orders) {
      const { root, tabs, list } = await mountTabs('', { values: [] });
      const seen = changes(tabs);
      for (const [kind, value] of order.map((one) => one.split(' '))) {
        if (kind === 'value') tabs.value = 'b';
        else (kind === 'tab' ? list : tabs).insertAdjacentHTML('beforeend', { tab, panel }[kind](value));
        await tabs.updateComplete;
      }
      expect([shown(tabs), seen], `${order}`).to.deep.equal(['b b b', []]);
      root.remove();
    }
  });

  it('reads back outside a document', () => {
    const root = Object.assign(document.createElement('div'), { innerHTML: tabsMarkup() });
    const tabs = root.firstChild;
    expect([tabs.value, Object.assign(tabs, { value: 'c' }).value]).to.deep.equal(['a', 'c']);
  });

  it('binds to a model, which a nested set leaves alone', async () => {
    const inner = tabsMarkup('', { values: ['x', 'y'] }).replace('"tabs"', '"inner"');
    const { scope, tabs, y, c } = await mount(
      `<bare-scope id="scope" state='{"page": "b"}'>${tabsMarkup('model="page"', { panels: { b: panel('b', inner) } })}</bare-scope>`,
    );
    await click(y);
    expect([shown(tabs), scope.store.get('page')]).to.deep.equal(['b b b', 'b']);
    await click(c);
    expect(scope.store.get('page')).to.equal('c');
    scope.store.set('page', 'a');
    await until(() => shown(tabs) === 'a a a');
  });
});

describe('bare-tabs: keys', () => {
  it('choose as they move, around the ends and past disabled tabs', async () => {
    const { tabs, before } = await mountTabs('', {
      values: [...'abcd'],
      tabs: { b: tab('b', 'disabled'), c: tab('c', 'interaction-disabled') },
    });
    before.focus();
    expect(
      await visit(
        tabs,
        'Tab',
        'ArrowRight',
        'Enter',
        'ArrowRight',
        'ArrowRight',
        'ArrowLeft',
        'Home',
        'End',
        'Tab',
        'Tab',
      ),
    ).to.equal('a/a c/a c/a d/d a/a d/d a/a d/d dPanel/d after/d');
  });

  it('only move with manual activation, and come back to the chosen tab', async () => {
    const { tabs } = await mountTabs('activation="manual" value="b"');
    tabs.focus();
    expect(await visit(tabs, 'ArrowLeft', 'Tab', 'Shift+Tab', 'End', 'Shift+Tab')).to.equal(
      'a/b bPanel/b b/b c/b before/b',
    );
  });

  it('follow the writing direction, and leave the other axis and shortcuts alone', async () => {
    const { root, tabs } = await mountTabs('dir="rtl"');
    const cancelled = record(root, 'keydown', (event) => event);
    tabs.focus();
    expect(await visit(tabs, 'ArrowLeft', 'ArrowDown', 'Control+ArrowLeft', 'ArrowRight')).to.equal(
      'b/b b/b b/b a/a',
    );
    expect(cancelled.filter((event) => event.defaultPrevented).map(({ key }) => key)).to.deep.equal([
      'ArrowLeft',
      'ArrowRight',
    ]);
  });

  it('and clicks in a panel or in a nested set never switch the outer one', async () => {
    const inner = tabsMarkup('', { values: ['a', 'b'] }).replaceAll(/id="(\w+)"/g, 'id="$1Inner"');
    const { tabs, tabsInner, bInner, field } = await mountTabs('', {
      panels: { a: panel('a', `<input id="field">${inner}`) },
    });
    await click(bInner);
    expect(shown(tabsInner)).to.equal('b b b');
    await press('Home', 'End');
    field.focus();
    await press('ArrowRight', 'End');
    expect([shown(tabs), shown(tabsInner), await warnings()]).to.deep.equal(['a a a', 'b b b', []]);
  });

  it('come from a pad too, which goes straight to the controls of a panel', async () => {
    const pad = simulatePad();
    const { tabs, b, play } = await mount(
      `<bare-spatial-nav gamepad>${tabsMarkup('activation="manual"', { panels: { b: panel('b', '<p><button id="play">Play</button></p>') } })}</bare-spatial-nav>`,
    );
    await pad.plug();
    tabs.focus();
    await pad.press('right', 'A', 'down');
    expect(shown(tabs)).to.equal('b b b');
    expectFocus(play);
    await pad.press('up');
    expectFocus(b);
    await pad.plug(false);
  });
});

describe('bare-tabs: removing the chosen tab', () => {
  it('chooses the next, or else the one before, with the focus, and tells the app', async () => {
    const { tabs, a, b, c } = await mountTabs('value="b"');
    const seen = changes(tabs);
    b.focus();
    for (const [gone, heir] of [
      [b, c],
      [c, a],
    ]) {
      gone.remove();
      expect(tabs.value).to.equal(heir.value);
      await settled();
      expect(shown(tabs)).to.equal(`${heir.id} ${heir.id} ${heir.id}`);
      expectFocus(heir);
    }
    expect(seen).to.deep.equal([
      'b to c by virtual',
      'input',
      'change',
      'c to a by virtual',
      'input',
      'change',
    ]);
  });

  it('shows the neighbour while a controlled value waits for its tab', async () => {
    const { tabs, list, a, b } = await mountTabs('value="b" controlled');
    const seen = changes(tabs);
    b.remove();
    await settled();
    list.prepend(a);
    await settled();
    expect([shown(tabs), seen]).to.deep.equal(['c c c', ['b to c by virtual']]);
    list.append(b);
    await settled();
    expect(shown(tabs)).to.equal('b b b');
  });

  it('is nothing to a move, or to an app that sets the value too', async () => {
    const { tabs, list, b } = await mountTabs('value="b"');
    const seen = changes(tabs);
    b.remove();
    void tabs.value;
    list.append(b);
    await settled();
    expect(shown(tabs)).to.equal('b b b');
    b.remove();
    tabs.value = 'a';
    await settled();
    expect([shown(tabs), seen]).to.deep.equal(['a a a', []]);
  });

  it('works where a render reuses the elements by position', async () => {
    const { tabs, b, c } = await mountTabs('value="b"');
    b.value = 'c';
    c.remove();
    await settled();
    expect(shown(tabs)).to.equal('c c c');
  });

  for (const place of ['tab', 'panel']) {
    it(`keeps the focus when a button in its ${place} does it`, async () => {
      const button = '<button id="close">Close</button>';
      const { close, b, bPanel, c } = await mountTabs(
        'value="b"',
        place === 'tab' ? { tabs: { b: tab('b', '', button) } } : { panels: { b: panel('b', button) } },
      );
      close.onclick = () => [b, bPanel].forEach((one) => one.remove());
      close.focus();
      await press('Enter');
      await until(() => focused() === c);
    });
  }
});

describe('bare-tab-panel', () => {
  const templated = { panels: { b: panel('b', '<template><input></template>') } };

  it('makes its template on entry and removes it on exit, and keeps it through a move', async () => {
    const { root, tabs, bPanel } = await mountTabs('', templated);
    const inputs = (parent = bPanel) => [...parent.querySelectorAll('input')].map(({ value }) => value);
    expect(inputs()).to.deep.equal([]);
    tabs.value = 'b';
    bPanel.querySelector('input').value = 'typed';
    tabs.remove();
    await settled();
    root.append(tabs);
    bPanel.remove();
    tabs.append(bPanel);
    const clone = attach(tabs.cloneNode(true));
    await settled();
    expect([inputs(), inputs(clone)]).to.deep.equal([['typed'], ['']]);
    tabs.value = 'a';
    expect(inputs()).to.deep.equal([]);
    tabs.value = 'b';
    expect(inputs()).to.deep.equal(['']);
  });

  it('makes a template that comes late', async () => {
    const { aPanel } = await mountTabs();
    aPanel.innerHTML = '<template><input></template>';
    await until(() => aPanel.querySelector('input'));
  });

  it('is not disturbed by a value that comes just before its tab', async () => {
    const { tabs, list, aPanel } = await mountTabs('value="b"');
    tabs.value = 'd';
    expect(aPanel.active).to.equal(false);
    list.insertAdjacentHTML('beforeend', tab('d'));
    tabs.insertAdjacentHTML('beforeend', panel('d'));
    await settled();
    expect(shown(tabs)).to.equal('d d d');
  });

  it('hands the focus to the chosen tab when it is hidden, and closes its modal dialog', async () => {
    const { tabs, dialog, b } = await mountTabs('', {
      panels: { a: panel('a', '<dialog id="dialog"><input></dialog>') },
    });
    dialog.showModal();
    tabs.value = 'b';
    expect(dialog.open).to.equal(false);
    expectFocus(b);
  });

  it('is found through slots, named across shadow roots, and follows the order of slots', async () => {
    const { host, aPanel, bPanel } = await mount(
      `<div id="host">${tab('a', 'slot="one"', 'Audio')}${panel('a')}${panel('b')}</div>`,
    );
    const { tabs, list, one } = await wrap(
      host,
      `<bare-tabs id="tabs"><bare-tab-list id="list"><slot id="one" name="one"></slot>${tab('b', '', 'Video')}</bare-tab-list><slot></slot></bare-tabs>`,
    );
    expect([aPanel.active, aPanel.getAttribute('aria-labelledby'), bPanel.ariaLabel]).to.deep.equal([
      true,
      'a',
      'Video',
    ]);
    list.append(one);
    await until(() => tabs.value === 'b' && bPanel.active && !aPanel.active);
  });
});

describe('bare-tabs: mistakes', () => {
  it('warns once of a tab without a panel and of duplicates, and the rest works', async () => {
    const { tabs, list, c } = await mountTabs('', {
      tabs: { a: tab('a') + tab('a'), b: tab('b') + tab('elsewhere', 'aria-controls="after"') },
      panels: { b: '', c: panel('c') + panel('c') },
    });
    await settled();
    list.append(c);
    await click(c);
    expect(shown(tabs)).to.equal('c c c');
    expect(await nextWarnings()).to.have.members([
      '<bare-tab value="a">: another in its bare-tabs has this value.',
      '<bare-tab-panel value="c">: another in its bare-tabs has this value.',
      '<bare-tab value="b">: no panel has this value.',
    ]);
  });

  it('waits for the parser before it warns, falls back or copies a template', async () => {
    const frame = attach(document.createElement('iframe'));
    const page = frame.contentDocument;
    page.open();
    page.write('<!doctype html><body>');
    const tabs = page.body.appendChild(Object.assign(document.createElement('bare-tabs'), { value: 'b' }));
    const add = (parent, markup) => parent.append(document.createRange().createContextualFragment(markup));
    add(tabs, `<bare-tab-list>${tab('a')}</bare-tab-list>`);
    expect([await warnings(), tabs.querySelector('[checked]')]).to.deep.equal([[], null]);
    add(tabs.firstChild, tab('b'));
    add(tabs, panel('b', '<template><i></i></template>'));
    expect([await warnings(), tabs.querySelector('i')]).to.deep.equal([[], null]);
    page.close();
    await until(() => tabs.querySelector('i'));
    expect(await nextWarnings()).to.deep.equal(['<bare-tab value="a">: no panel has this value.']);
  });
});

describe('bare-tabs: ARIA', () => {
  useTheme();
  const withoutIds = (markup) => markup.replaceAll(/ id="[abc](Panel)?"/g, '');

  function expectLinked(tabs) {
    const [list, ...panels] = tabs.children;
    [...list.children].forEach((one, index) => {
      expect(document.getElementById(one.getAttribute('aria-controls')) === panels[index]).to.equal(true);
      expect(document.getElementById(panels[index].getAttribute('aria-labelledby')) === one).to.equal(true);
    });
  }

  it('links tabs and panels, also in a clone that comes first, and after a morph', async () => {
    const markup = withoutIds(tabsMarkup());
    const { root, tabs } = await mount(markup);
    await expectAxeClean(root);
    const clone = tabs.cloneNode(true);
    tabs.before(clone);
    await settled();
    [clone, tabs].forEach(expectLinked);
    clone.remove();
    Idiomorph.morph(root, markup, { morphStyle: 'innerHTML' });
    await settled();
    expectLinked(root.firstChild);
    expect(shown(root.firstChild)).to.equal('a a a');
  });

  it('writes again what a morph strips, and keeps the focus', async () => {
    const { root, tabs, b } = await mount(tabsMarkup('value="b"'));
    b.focus();
    Idiomorph.morph(root, tabsMarkup('value="b"'), { morphStyle: 'innerHTML' });
    await settled();
    expectLinked(tabs);
    expect(shown(tabs)).to.equal('b b b');
    expectFocus(b);
  });

  it('gives tabs in wrappers their position', async () => {
    const tabs = { a: `<div>${tab('a')}</div>`, b: `<div hidden>${tab('b')}</div>` };
    const { a, b, c } = await mountTabs('', { tabs });
    expect([a, b, c].map((one) => `${one.ariaPosInSet} of ${one.ariaSetSize}`)).to.deep.equal([
      '1 of 2',
      'null of null',
      '2 of 2',
    ]);
  });

  itWithDevtools('is a named list, tabs and one panel in the accessibility tree', async () => {
    await mountTabs('value="b" orientation="vertical"');
    expect(
      (await accessibleNodes('tablist')).map(({ name, orientation }) => [name, orientation]),
    ).to.deep.equal([['Letters', 'vertical']]);
    expect((await accessibleNodes('tab')).map(({ name, selected }) => `${name} ${selected}`)).to.deep.equal([
      'a false',
      'b true',
      'c false',
    ]);
    expect((await accessibleNodes('tabpanel')).map(({ name }) => name)).to.deep.equal(['b']);
  });
});

describe('bare-tab-list', () => {
  const style = `<style>
    bare-tab-list { width: 200px; max-height: 100px; border: 3px solid; border-inline-start-width: 7px; padding: 5px; gap: 4px }
    bare-tab { width: 4em; height: 2em; font-size: 16px }
  </style>`;
  const values = [...'abcdefgh'];
  const mountList = (attributes, before = '') => mount(style + before + tabsMarkup(attributes, { values }));
  const edgesOf = (list) => (list.ariaOrientation === 'vertical' ? ['top', 'bottom'] : ['left', 'right']);
  const along = (list, element) => edgesOf(list).map((edge) => element.getBoundingClientRect()[edge]);
  const liesAlong = (list, one) =>
    along(list, part(list, 'indicator')).every(
      (edge, index) => Math.abs(edge - along(list, one)[index]) < 0.6,
    );
  const isInView = (list, one) =>
    along(list, one)[0] >= along(list, list)[0] && along(list, one)[1] <= along(list, list)[1];

  for (const attributes of [
    '',
    'dir="rtl"',
    'orientation="vertical"',
    'style="transform: scale(0.5)"',
    'dir="rtl" style="zoom: 1.5"',
  ]) {
    it(`keeps the indicator on the chosen tab, and that in view, with ${attributes || 'the defaults'}`, async () => {
      const { tabs, list, a, b, f, g } = await mountList(`value="g" ${attributes}`);
      const follows = (one) => until(() => liesAlong(list, one) && isInView(list, one));
      await follows(g);
      tabs.value = 'b';
      await follows(b);
      a.style.fontSize = '50px';
      await follows(b);
      b.style.padding = '6px';
      await follows(b);
      list.append(b);
      await follows(b);
      tabs.value = 'f';
      await follows(f);
    });
  }

  it('gives --start from the inline start and --size, once it is shown', async () => {
    const { tabs, list } = await mountList('value="b" dir="rtl" hidden');
    const indicator = part(list, 'indicator');
    await nextFrame();
    tabs.hidden = false;
    await until(() => indicator.checkVisibility());
    expect(
      ['--start', '--size'].map((name) => parseFloat(indicator.style.getPropertyValue(name))),
    ).to.deep.equal([73, 64]);
    list.replaceChildren();
    await until(() => !indicator.checkVisibility());
  });

  it('never scrolls the page, and leaves a list that the user has scrolled', async () => {
    const { tabs, list, a, g, h } = await mountList('value="g"', '<div style="height: 300vh"></div>');
    await until(() => isInView(list, g));
    tabs.value = 'h';
    await until(() => isInView(list, h));
    list.scrollLeft = 0;
    a.remove();
    await until(() => liesAlong(list, h));
    expect([scrollY, list.scrollLeft]).to.deep.equal([0, 0]);
  });

  it('shows the whole of a tab that only has the focus, and is no tab stop itself', async () => {
    const { list, c, field } = await mountList('activation="manual"', '<input id="field">');
    field.focus();
    await press('Tab', 'ArrowRight', 'ArrowRight');
    expectFocus(c);
    expect(isInView(list, c)).to.equal(true);
    await press('Shift+Tab');
    expectFocus(field);
    await press('Tab');
    expect(focused().localName).to.equal('bare-tab');
  });
});

describe('bare-tabs, before the script arrives', () => {
  it('shows no panel but that of the value', async () => {
    const frame = Object.assign(document.createElement('iframe'), {
      srcdoc: `<!doctype html><link rel="stylesheet" href="/themes/base.css">${tabsMarkup('value="b"')}`,
    });
    await new Promise((onload) => attach(Object.assign(frame, { onload })));
    const visible = [...frame.contentDocument.querySelectorAll('bare-tab-panel')]
      .filter((one) => one.checkVisibility({ visibilityProperty: true }))
      .map(({ id }) => id);
    expect(visible).to.deep.equal(CSS.supports('color: if(else: red)') ? ['bPanel'] : []);
  });
});
