import fc from 'fast-check';
import { Idiomorph } from 'idiomorph';
import '../../../src/index.ts';
import {
  accessibleNodes,
  attach,
  click,
  entries,
  engine,
  expect,
  expectAxeClean,
  expectFocus,
  focused,
  hover,
  itWithDevtools,
  itWithTouch,
  keyDown,
  keyUp,
  mount,
  mouseDown,
  mouseUp,
  nextFrame,
  part,
  pointIn,
  press,
  record,
  settled,
  takeWarnings,
  tap,
  until,
  wrap,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

const item = (name, more = '', ...children) =>
  `<bare-tree-item id="${name}" value="${name}" ${more}>${name} ${children.join('')}</bare-tree-item>`;

const files = [
  item('src', 'open', item('core', '', item('dom'), item('forms')), item('index')),
  item('test', '', item('unit')),
  item('readme'),
].join('');

const markup = (more = '', content = files) =>
  `<bare-tree id="tree" name="file" aria-label="Files" ${more}>${content}</bare-tree>`;

const setUp = (more, content) =>
  mount(
    `<input id="before" aria-label="Before"><form id="form">${markup(more, content)}</form><input id="after" aria-label="After">`,
  );

const row = (one) => part(one, 'row');
const toggle = (one) => part(one, 'toggle');
const levelOf = (one) => [one.ariaLevel, getComputedStyle(row(one)).getPropertyValue('--level')].map(Number);

async function visit(...keys) {
  const seen = [];
  for (const key of keys) {
    await press(key);
    seen.push(focused().value);
  }
  return seen.join(' ');
}

async function shiftClick(one) {
  await keyDown('Shift');
  await click(row(one));
  await keyUp('Shift');
}

describe('bare-tree: structure', () => {
  it('gives each item its level and states, and shows the children of open branches under their rows', async () => {
    const { root, src, core, dom, index } = await setUp();
    expect([src, core, dom].flatMap(levelOf)).to.deep.equal([1, 1, 2, 2, 3, 3]);
    expect([src, core, index].map((one) => [one.branch, one.ariaExpanded])).to.deep.equal([
      [true, 'true'],
      [true, 'false'],
      [false, null],
    ]);
    expect([core.checkVisibility(), dom.checkVisibility()]).to.deep.equal([true, false]);
    expect(core.getBoundingClientRect().top).to.equal(row(src).getBoundingClientRect().bottom);
    await expectAxeClean(root);
  });

  itWithDevtools('is in the accessibility tree with names, levels and groups', async () => {
    await setUp('value="index"');
    const nodes = await accessibleNodes('treeitem');
    expect(nodes.map(({ name, level, selected }) => `${name} ${level} ${selected}`)).to.have.members([
      'src 1 false',
      'core 2 false',
      'index 2 true',
      'test 1 false',
      'readme 1 false',
    ]);
  });

  it("takes an item's own text for its value", async () => {
    const { tree } = await setUp(
      'value="Fruit"',
      '<bare-tree-item>Fruit <bare-tree-item>Fig</bare-tree-item></bare-tree-item>',
    );
    expect([...tree.querySelectorAll('[checked]')].map(({ value }) => value)).to.deep.equal(['Fruit']);
  });

  it('follows a branch that is moved or cloned to another level, and an item that loses its last child', async () => {
    const { tree, src, core, dom, unit, test, readme } = await setUp();
    const { host } = await mount('<div id="host"></div>');
    await wrap(host, '<bare-tree aria-label="Other"><slot></slot></bare-tree>');
    const clone = host.appendChild(core.cloneNode(true));
    tree.prepend(core);
    readme.append(unit);
    await settled();
    expect([core, dom, clone, unit].flatMap(levelOf)).to.deep.equal([1, 1, 2, 2, 1, 1, 2, 2]);
    expect([core, clone, unit].map((one) => one.checkVisibility())).to.deep.equal([true, true, false]);
    expect([src.branch, test.branch, test.ariaExpanded, readme.branch]).to.deep.equal([
      true,
      false,
      null,
      true,
    ]);
  });

  it('nests components that each render an item, whichever comes first, and numbers them', async () => {
    const { tree, outer, one, two } = await setUp(
      '',
      '<div id="outer"><div id="one"></div><div id="two"></div></div>',
    );
    const { a } = await wrap(one, item('a'));
    const { b } = await wrap(two, item('b'));
    const { folder } = await wrap(outer, item('folder', 'open', '<slot></slot>'));
    const positions = () => [folder, a, b].map((one) => `${one.ariaPosInSet}/${one.ariaSetSize}`);
    expect([folder, a, b].flatMap(levelOf)).to.deep.equal([1, 1, 2, 2, 2, 2]);
    expect([folder.label, ...positions()]).to.deep.equal(['folder', '1/1', '1/2', '2/2']);
    one.before(two);
    await settled();
    expect(positions()).to.deep.equal(['1/1', '2/2', '1/2']);
    tree.focus();
    expect(await visit('ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowLeft')).to.equal('b a folder folder');
    expect(a.checkVisibility()).to.equal(false);
  });

  it('keeps its shape and the focus through a morph', async () => {
    const html = markup('value="a"', item('top', 'open', `<div>${item('a')}</div>`, item('b')));
    const { root, top, a, b } = await mount(html);
    b.focus();
    Idiomorph.morph(root, html, { morphStyle: 'innerHTML' });
    await settled();
    expectFocus(b);
    expect([top.branch, top.label, a.ariaSelected, b.ariaLevel]).to.deep.equal([true, 'top', 'true', '2']);
    top.open = false;
    expect([a.checkVisibility(), b.checkVisibility()]).to.deep.equal([false, false]);
  });

  it('warns once of a duplicate value and of `values` that is no list, and goes on working', async () => {
    const { tree, b } = await setUp('multiple values="a"', item('a') + item('b', '', item('a')));
    expect(takeWarnings()).to.have.length(2);
    b.click();
    expect(tree.values).to.deep.equal(['b']);
  });

  it('walks the rows in the order in which they show, after any changes', async () => {
    const { tree } = await setUp('', '');
    const key = (key) => focused().dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    const change = fc.tuple(
      fc.constantFrom('add', 'add', 'move', 'remove', 'open', 'hidden'),
      fc.nat(),
      fc.nat(),
    );
    const property = fc.asyncProperty(fc.array(change, { minLength: 10, maxLength: 40 }), async (changes) => {
      tree.replaceChildren();
      const all = () => [...tree.querySelectorAll('bare-tree-item')];
      for (const [index, [kind, a, b]] of changes.entries()) {
        const one = all()[a % all().length];
        const parent = [tree, ...all()][b % (all().length + 1)];
        if (kind === 'add')
          parent.insertAdjacentHTML(a % 2 ? 'afterbegin' : 'beforeend', item(`n${index}`, 'open'));
        else if (kind === 'move') void (one && !one.contains(parent) && parent.append(one));
        else if (kind === 'remove') one?.remove();
        else one?.toggleAttribute(kind);
        tree.focus();
        key('End');
      }
      await tree.updateComplete;
      const rows = all().filter((one) => one.checkVisibility());
      for (const [start, arrow, expected] of [
        ['Home', 'ArrowDown', rows],
        ['End', 'ArrowUp', rows.toReversed()],
      ]) {
        tree.focus();
        key(start);
        for (const one of expected) {
          expectFocus(one);
          key(arrow);
        }
      }
    });
    await fc.assert(property, { seed: 14, numRuns: 25 });
  });
});

describe('bare-tree: keys', () => {
  it('moves through the rows without choosing, and stops at the ends', async () => {
    const { tree } = await setUp();
    tree.focus();
    expect(await visit('ArrowUp', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'End', 'ArrowDown')).to.equal(
      'src core index test readme readme',
    );
    expect(await visit('ArrowUp', 'ArrowUp', 'Home')).to.equal('test index src');
    expect(tree.value).to.equal(null);
  });

  for (const [dir, inward, outward] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`opens, enters, leaves and closes a branch, ${dir}`, async () => {
      const { core } = await setUp(`dir="${dir}"`);
      const proposals = record(core, 'openchange', ({ detail, bubbles }) => [detail, bubbles]);
      core.focus();
      expect(await visit(inward, inward, inward, outward, outward, outward)).to.equal(
        'core dom dom core core src',
      );
      expect(proposals).to.deep.equal([true, false].map((open) => [{ open, reason: 'keyboard' }, false]));
    });
  }

  it('opens the branches beside the focused item on *', async () => {
    const { core, test, readme } = await setUp();
    readme.focus();
    await press('*');
    expect([test.open, core.open, readme.open]).to.deep.equal([true, false, false]);
  });

  it('finds rows by their own text, with spaces, and nothing in closed branches', async () => {
    const { tree } = await setUp(
      '',
      item('a', 'open', item('b')) + item('c', '', item('d')) + '<bare-tree-item>a b</bare-tree-item>',
    );
    tree.focus();
    expect(await visit('d', 'Home')).to.equal('a a');
    await press('a', ' ', 'b');
    expect([focused().value, tree.value]).to.deep.equal(['a b', null]);
  });

  it('chooses and fires `action` on Enter, which opens a branch unless it is cancelled', async () => {
    const { form, tree, test } = await setUp();
    const actions = record(form, 'action', ({ detail }) => `${detail.value} ${tree.value}`);
    test.focus();
    await press('Enter');
    tree.addEventListener('action', (event) => event.preventDefault());
    await press('Enter');
    expect([actions, test.open]).to.deep.equal([['test test', 'test test'], true]);
  });

  it('leaves alone shortcuts, cancelled keys and the keys of a control in a label', async () => {
    const { tree, a, input } = await setUp(
      '',
      item('a', '', '<input id="input" aria-label="New name">') + item('b'),
    );
    await click(input);
    await press('b', ' ', 'ArrowDown');
    expect([input.value, tree.value]).to.deep.equal(['b ', null]);
    a.focus();
    expect(await visit('Control+ArrowDown')).to.equal('a');
    tree.addEventListener('keydown', (event) => event.preventDefault());
    expect(await visit('ArrowDown')).to.equal('a');
  });

  it('is entered at the closed branch that holds its choice, and left from any row', async () => {
    const { before, after, core } = await setUp('value="dom"');
    before.focus();
    await press('Tab');
    expectFocus(core);
    await press('Home', 'Tab');
    expectFocus(after);
    core.open = true;
    await settled();
    expect(await visit('Shift+Tab')).to.equal('dom');
  });

  it('is reached by Tab at any depth, while the branches above still take the focus', async () => {
    const { before, after, src, core, dom } = await setUp('value="dom" readonly');
    core.open = true;
    for (const leave of [() => press('ArrowLeft', 'ArrowUp'), () => click(row(src))]) {
      before.focus();
      await press('Tab');
      expectFocus(dom);
      await leave();
      expectFocus(src);
      await press('Tab');
      expectFocus(after);
    }
    src.focus();
    after.focus();
    expect(await visit('Shift+Tab')).to.equal('dom');
    await press('Shift+Tab');
    expectFocus(before);
  });

  it('moves the focus to a branch that closes around it, and only then', async () => {
    const { src, core, dom, readme } = await setUp();
    core.open = true;
    dom.focus();
    src.open = false;
    await nextFrame();
    expectFocus(src);
    src.open = true;
    readme.focus();
    src.open = false;
    expectFocus(readme);
  });

  it('scrolls to the row of a branch that is taller than the view', async () => {
    const leaves = Array.from({ length: 30 }, (_, index) => item(`n${index}`));
    const { tree, n29 } = await setUp(
      'style="height: 100px; overflow: auto"',
      item('top', 'open', ...leaves),
    );
    n29.focus();
    expect(tree.scrollTop).to.be.above(300);
    await press('ArrowLeft');
    expect(tree.scrollTop).to.equal(0);
  });

  it('is worked and left with a gamepad', async () => {
    const pad = simulatePad();
    const { tree, a, below } = await mount(
      `<bare-spatial-nav gamepad>${markup('', item('a', '', item('b')))}<button id="below">Done</button></bare-spatial-nav>`,
    );
    await pad.plug();
    a.focus();
    await pad.press('right', 'down', 'A', 'down');
    await pad.plug(false);
    expect(tree.value).to.equal('b');
    expectFocus(below);
  });
});

describe('bare-tree: pointer', () => {
  it('chooses by the row and opens by the toggle', async () => {
    const { tree, src, core, index } = await setUp();
    await click(toggle(core));
    expect([core.open, tree.value]).to.deep.equal([true, null]);
    await click(row(src));
    expect([src.open, tree.value]).to.deep.equal([true, 'src']);
    await click(toggle(index));
    expect([index.open, tree.value]).to.deep.equal([false, 'index']);
  });

  itWithTouch('does the same by touch', async () => {
    const { tree, test, index } = await setUp();
    await tap(row(index));
    await until(() => tree.value === 'index');
    await tap(toggle(test));
    await until(() => test.open);
    expect(tree.value).to.equal('index');
  });

  it('hovers and presses only the row under the pointer, and chooses nothing across two', async () => {
    const { tree, src, index } = await setUp();
    const having = (state) => [...tree.querySelectorAll(`[${state}]`)].map(({ id }) => id);
    await hover(row(src));
    expect(having('hovered')).to.deep.equal(['src']);
    await mouseDown(row(index));
    expect([having('hovered'), having('pressed')]).to.deep.equal([['index'], ['index']]);
    await hover(row(src));
    await mouseUp();
    // WebKit has the pointer leave the row at this release, and come back with its next move.
    if (engine === 'webkit') await hover(pointIn(row(src), 0.6));
    expect([having('hovered'), tree.value]).to.deep.equal([['src'], null]);
  });

  it('fires `action` for a double click on a row, and not on its toggle', async () => {
    const { tree, core } = await setUp();
    const actions = record(tree, 'action', ({ detail }) => detail.value);
    // Not every driver counts clicks.
    for (const target of [toggle(core), row(core)])
      target.dispatchEvent(new MouseEvent('dblclick', { bubbles: true, composed: true, detail: 2 }));
    expect([actions, core.open]).to.deep.equal([['core'], true]);
  });

  it('gives a click on a disabled item to no branch above it, and disables what is under one', async () => {
    const { tree, src, core, index, before } = await setUp();
    index.disabled = true;
    before.focus();
    await click(row(index));
    expect(tree.value).to.equal(null);
    expectFocus(before);
    src.disabled = true;
    expect(core.ariaDisabled).to.equal('true');
    tree.focus();
    expect(await visit('Home')).to.equal('test');
    src.disabled = false;
    expect(await visit('ArrowUp')).to.equal('core');
  });
});

describe('bare-tree: opening', () => {
  it('stays closed when the item is controlled or the proposal is cancelled, but not for a controlled tree', async () => {
    const { core, test, src } = await setUp('controlled');
    core.controlled = true;
    test.addEventListener('openchange', (event) => event.preventDefault());
    const proposals = record(core, 'openchange', ({ detail }) => detail);
    for (const one of [core, test]) await click(toggle(one));
    await click(toggle(src));
    expect([core.open, test.open, src.open]).to.deep.equal([false, false, false]);
    expect(proposals).to.deep.equal([{ open: true, reason: 'pointer' }]);
  });

  it('is loading from opening until its children arrive or `lazy` is removed', async () => {
    const { root, a, b } = await setUp('', item('a', 'lazy') + item('b', 'lazy'));
    const states = (one) => [one.branch, one.loading, one.ariaBusy, one.ariaExpanded];
    expect(states(a)).to.deep.equal([true, false, null, 'false']);
    a.focus();
    expect(await visit('*', 'ArrowRight')).to.equal('a a');
    expect(states(a)).to.deep.equal([true, true, 'true', 'true']);
    await expectAxeClean(root);
    a.insertAdjacentHTML('beforeend', item('child'));
    b.lazy = false;
    expect([states(a), states(b)]).to.deep.equal([
      [true, false, null, 'true'],
      [false, false, null, null],
    ]);
    expect(await visit('ArrowRight')).to.equal('child');
  });
});

describe('bare-tree: several values', () => {
  it('toggles with a click or Space, in the order of the items, and not with Enter', async () => {
    const { form, tree, readme } = await setUp('multiple');
    const proposals = record(
      tree,
      'valuechange',
      ({ detail }) => `${detail.previousValues}>${detail.values}`,
    );
    await click(row(readme));
    await press('Home', ' ', 'End', ' ', 'Enter', ' ');
    expect(proposals).to.deep.equal(['>readme', 'readme>src,readme', 'src,readme>src', 'src>src,readme']);
    expect([tree.ariaMultiSelectable, entries(form)]).to.deep.equal(['true', ['file=src', 'file=readme']]);
  });

  it('extends over the rows with Shift and the arrows, from where the focus is', async () => {
    const { tree } = await setUp('multiple');
    tree.focus();
    await press(' ', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
    expect(tree.values).to.deep.equal(['src', 'index', 'test']);
    await press('Control+Shift+End');
    expect(tree.values).to.deep.equal(['src', 'index', 'test', 'readme']);
  });

  it('takes the rows from the last choice with Shift+Space or Shift+click, also when controlled', async () => {
    const { tree, core, readme } = await setUp('multiple controlled');
    tree.addEventListener('valuechange', ({ detail }) => (tree.values = [...detail.values]));
    core.focus();
    await press(' ', 'ArrowDown', 'ArrowDown', 'Shift+ ');
    expect(tree.values).to.deep.equal(['core', 'index', 'test']);
    await shiftClick(readme);
    expect(tree.values).to.deep.equal(['core', 'index', 'test', 'readme']);
  });

  it('takes every enabled item with Ctrl+A or Cmd+A', async () => {
    const { tree, core } = await setUp('multiple');
    core.disabled = true;
    for (const chord of ['Control+a', 'Meta+a']) {
      tree.values = [];
      tree.focus();
      await press(chord);
      expect(tree.values).to.deep.equal(['src', 'index', 'test', 'unit', 'readme']);
    }
  });

  it('keeps values whose items have yet to load, through other choices', async () => {
    const { form, tree, a, b } = await setUp(`multiple values='["late"]'`, item('a', 'lazy') + item('b'));
    await click(row(b));
    await shiftClick(a);
    expect(entries(form)).to.deep.equal(['file=a', 'file=b', 'file=late']);
    a.insertAdjacentHTML('beforeend', item('late'));
    expect([a.lastChild.checked, tree.values]).to.deep.equal([true, ['a', 'late', 'b']]);
  });

  it('opens and moves while readonly, but chooses nothing', async () => {
    for (const more of ['', 'multiple']) {
      const { root, form, tree, core } = await setUp(`readonly value="index" ${more}`);
      // At another point each time, or WebKit makes a double click of the two.
      await click(pointIn(row(core), more ? 0.7 : 0.5));
      await press(' ', 'Enter', 'Shift+ArrowDown', 'Control+a');
      expect([tree.values, entries(form), core.open]).to.deep.equal([['index'], ['file=index'], true]);
      await expectAxeClean(root);
      root.remove();
    }
  });

  it('is invalid while required and empty, and resets', async () => {
    const { form, tree, readme } = await setUp('multiple required');
    expect([tree.validity.valueMissing, tree.ariaRequired]).to.deep.equal([true, 'true']);
    readme.click();
    expect(form.checkValidity()).to.equal(true);
    form.reset();
    expect([tree.values, form.checkValidity()]).to.deep.equal([[], false]);
  });

  it('works out its values outside a document', () => {
    const tree = Object.assign(document.createElement('bare-tree'), { multiple: true, values: ['b', 'a'] });
    tree.innerHTML = item('a', '', item('b'));
    expect(tree.values).to.deep.equal(['a', 'b']);
    attach(tree);
    expect([tree.firstChild.branch, tree.firstChild.lastChild.checked]).to.deep.equal([true, true]);
  });

  it('binds `values` to a model', async () => {
    const { scope, tree, readme } = await mount(
      `<bare-scope id="scope" state='{"picked": ["dom"]}'>${markup('multiple model="picked"')}</bare-scope>`,
    );
    expect(tree.values).to.deep.equal(['dom']);
    await click(row(readme));
    expect(scope.store.get('picked')).to.deep.equal(['dom', 'readme']);
  });
});
