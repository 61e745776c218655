import {
  accessibleNodes,
  click,
  expect,
  expectAxeClean,
  expectFocus,
  focused,
  hover,
  itWithDevtools,
  itWithOtherButtons,
  keyDown,
  mount,
  mouseDown,
  outside,
  pointIn,
  press,
  record,
  settled,
  type,
  until,
  useTheme,
} from '../../support/index.js';
import { box, openIds, panelOf } from '../../layers/support.js';

describe('bare-menu', () => {
  useTheme();

  async function setUp(attributes = '') {
    const page = await mount(`<div ${attributes} style="margin: 0 250px">
      <bare-button id="anchor">Game</bare-button>
      <bare-menu id="menu" for="anchor">
        <bare-menu-item id="save" value="s">Save</bare-menu-item>
        <bare-menu-item id="share" disabled>Share</bare-menu-item>
        <bare-menu-item id="saveAs">Save as</bare-menu-item>
        <bare-menu-item id="load">Load
          <bare-menu id="slots"><bare-menu-item id="one">One</bare-menu-item><bare-menu-item id="two">Two</bare-menu-item></bare-menu>
        </bare-menu-item>
        <bare-menu-item id="locked" interaction-disabled>Locked</bare-menu-item>
        <hr>
        <bare-menu-item id="map" type="checkbox">Map</bare-menu-item>
        <div role="group" aria-label="Speed">
          <bare-menu-item id="slow" type="radio" checked>Walk</bare-menu-item><bare-menu-item id="fast" type="radio">Run</bare-menu-item>
        </div>
      </bare-menu><button id="after">After</button></div>`);
    page.anchor.focus();
    return { ...page, actions: record(page.root, 'action', ({ detail }) => detail.value) };
  }

  async function idsAfter(...keys) {
    const ids = [];
    for (const key of keys) {
      await press(key);
      ids.push(focused().id);
    }
    return ids.join(' ');
  }

  it('opens on its first item, or on its last for ArrowUp, and Escape goes back', async () => {
    await setUp();
    const ids = await idsAfter('Enter', 'Escape', ' ', 'Escape', 'ArrowDown', 'Escape', 'ArrowUp');
    expect(ids).to.equal('save anchor save anchor save anchor fast');
  });

  it('moves with arrows, Home and End, wraps, and passes over only what is `disabled`', async () => {
    await setUp();
    const ids = await idsAfter(
      'Enter',
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'End',
      'ArrowDown',
      'ArrowUp',
      'Home',
    );
    expect(ids).to.equal('save saveAs load locked fast save fast save');
  });

  it('finds items by typing, with spaces, and cycles on one letter', async () => {
    const { saveAs, actions } = await setUp();
    expect(await idsAfter('Enter')).to.equal('save');
    await type('lll');
    expect(focused().id).to.equal('load');
    await press('End', ...'save a');
    expectFocus(saveAs);
    expect(actions).to.deep.equal([]);
  });

  it('fires one action for Enter, Space or a click, then closes and returns the focus', async () => {
    const { anchor, saveAs, locked, share, actions } = await setUp();
    await press('Enter', 'Enter', 'Enter', ' ');
    await click(anchor);
    for (const item of [locked, share, saveAs]) await click(item);
    expect([actions, openIds()]).to.deep.equal([['s', 's', 'Save as'], []]);
    expectFocus(anchor);
  });

  it('stays open when the action is cancelled', async () => {
    const { menu } = await setUp();
    menu.addEventListener('action', (event) => event.preventDefault());
    await press('Enter', 'Enter');
    expect(menu.open).to.equal(true);
  });

  it('checks items, and stays open for Space', async () => {
    const { menu, map, slow, fast } = await setUp();
    const changes = record(menu, 'change', ({ target }) => target.id);
    await press('ArrowUp', ' ', 'ArrowUp', 'ArrowUp', ' ');
    expect([menu.open, ...[map, slow, fast].map((item) => item.ariaChecked)]).to.deep.equal([
      true,
      'true',
      'false',
      'true',
    ]);
    map.controlled = true;
    await press('Enter');
    expect([menu.open, map.checked, changes]).to.deep.equal([false, true, ['fast', 'map']]);
  });

  it('unchecks the other radios when the app checks one', async () => {
    const { slow, fast } = await setUp();
    fast.checked = true;
    expect([slow.checked, slow.ariaChecked]).to.deep.equal([false, 'false']);
  });

  it('chooses nothing while the Enter that opened it is still held', async () => {
    const { save, actions } = await setUp();
    await keyDown('Enter');
    save.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', repeat: true, bubbles: true }));
    expect([actions, openIds()]).to.deep.equal([[], ['menu']]);
  });

  it('does not press an item through its submenu', async () => {
    const { menu, load, slots, two } = await setUp();
    two.disabled = true;
    menu.show();
    slots.show();
    await until(() => slots.side);
    await mouseDown(two);
    expect(load.pressed).to.equal(false);
  });

  it('still takes keys after its focused item is removed', async () => {
    const { save, saveAs } = await setUp();
    await press('Enter');
    save.remove();
    await settled();
    expectFocus(saveAs);
    expect(await idsAfter('ArrowDown')).to.equal('load');
  });

  it('closes on Tab, also from a submenu, and the focus moves on from the anchor', async () => {
    await setUp();
    expect(await idsAfter('Enter', 'l', 'Enter', 'Tab')).to.equal('save load one after');
    expect(openIds()).to.deep.equal([]);
  });

  for (const [direction, inward, outward, side] of [
    ['ltr', 'ArrowRight', 'ArrowLeft', 'right'],
    ['rtl', 'ArrowLeft', 'ArrowRight', 'left'],
  ]) {
    it(`enters and leaves a submenu by key, ${direction}`, async () => {
      const { slots, actions } = await setUp(`dir="${direction}"`);
      expect(await idsAfter('Enter', 'l', inward, 'ArrowDown', outward, 'Enter', 'Escape', inward)).to.equal(
        'save load one two load one load one',
      );
      expect([openIds(), slots.side]).to.deep.equal([['menu', 'slots'], side]);
      expect(await idsAfter('Enter')).to.equal('anchor');
      expect([actions, openIds()]).to.deep.equal([['One'], []]);
    });
  }

  it('follows the pointer into and out of a submenu', async () => {
    const { anchor, save, load, two, slots, actions } = await setUp();
    await click(anchor);
    await hover(load);
    expectFocus(load);
    await until(() => slots.side);
    await hover(save);
    await until(() => !slots.open);
    expectFocus(save);
    await click(load);
    await click(two);
    expect([actions, openIds()]).to.deep.equal([['Two'], []]);
  });

  it('closes whole for a press outside', async () => {
    await setUp();
    await press('Enter', 'l', 'Enter');
    await click(outside());
    expect(openIds()).to.deep.equal([]);
  });

  it('takes a submenu that is tied to its item by `for`', async () => {
    const { anchor } = await mount(`<button id="anchor">Go</button><bare-menu for="anchor">
      <bare-menu-item id="more">More</bare-menu-item><bare-menu for="more"><bare-menu-item id="deep">Deep</bare-menu-item></bare-menu>
      <bare-menu-item id="next">Next</bare-menu-item></bare-menu>`);
    anchor.focus();
    expect(
      await idsAfter('Enter', 'ArrowRight', 'ArrowLeft', 'ArrowDown', 'ArrowUp', 'Enter', 'Enter'),
    ).to.equal('more deep more next more deep anchor');
  });

  itWithDevtools('is right in the accessibility tree, with a submenu open', async () => {
    const { root, slots } = await setUp();
    const opened = record(slots, 'opened');
    await press('Enter', 'l', 'Enter');
    await until(() => opened.length > 0);
    expect((await accessibleNodes('menu')).map(({ name }) => name)).to.have.members(['Game', 'Load']);
    expect((await accessibleNodes('button'))[0]).to.include({
      name: 'Game',
      hasPopup: 'menu',
      expanded: true,
    });
    expect((await accessibleNodes('menuitem')).find(({ hasPopup }) => hasPopup)).to.include({
      name: 'Load',
      expanded: true,
    });
    expect((await accessibleNodes('menuitemradio')).map(({ checked }) => checked)).to.deep.equal([
      'true',
      'false',
    ]);
    await expectAxeClean(root);
  });

  describe('as a context menu', () => {
    const setUp = () =>
      mount(`<div id="area" style="width: 400px; height: 200px"><button id="rope">Rope</button></div>
        <bare-menu id="menu" for="area" trigger="contextmenu" aria-label="Item"><bare-menu-item id="use">Use</bare-menu-item></bare-menu>`);

    itWithOtherButtons(
      'opens at the pointer, moves with another right click, and closes for a left one',
      async () => {
        const { area, menu, use } = await setUp();
        for (const [x, y] of [pointIn(area, 0.5, 0.5), pointIn(area, 0.2, 0.3)]) {
          await click([x, y], 'right');
          await until(
            () => Math.abs(box(panelOf(menu)).left - x) < 1 && Math.abs(box(panelOf(menu)).top - y) < 6,
          );
          expectFocus(use);
        }
        await click(pointIn(area, 0.9, 0.9));
        expect([menu.open, area.getAttributeNames()]).to.deep.equal([false, ['id', 'style']]);
      },
    );

    it('opens for an element that the app names', async () => {
      const { rope, menu, use } = await setUp();
      rope.addEventListener('click', () => menu.showFor(rope));
      await click(rope);
      expectFocus(use);
      expect(menu.invoker.id).to.equal('rope');
      expect(box(panelOf(menu)).top - box(rope).bottom).to.be.closeTo(4, 1);
    });

    it('opens by keyboard beside what has the focus, and names that as its invoker', async () => {
      const { rope, menu, use } = await setUp();
      const invokers = record(menu, 'action', () => menu.invoker.id);
      rope.focus();
      await press('Shift+F10');
      expectFocus(use);
      expect(box(panelOf(menu)).top - box(rope).bottom).to.be.closeTo(4, 1);
      await press('Enter');
      expectFocus(rope);
      expect(invokers).to.deep.equal(['rope']);
    });
  });
});
