// Popups as people use them: Tab through them, links and fields in menus, and press, drag and release.

import {
  attach,
  click,
  drag,
  engine,
  expect,
  expectFocus,
  focused,
  hover,
  itWithDevtools,
  itWithOtherButtons,
  mount,
  mouseDown,
  mouseUp,
  nextFrame,
  outside,
  part,
  pointIn,
  press,
  record,
  settled,
  type,
  until,
  useTheme,
} from '../support/index.js';
import { expectWithin, goFullscreen, isPainted, useScreen } from '../support/screen.js';
import { isLocked, isOnTop, openIds, panelOf, quiet } from './support.js';

const menu = (content, attributes = '') =>
  mount(
    `<button id="o">Open</button><bare-menu id="menu" for="o" ${attributes}>${content}</bare-menu><input id="after">`,
  );

describe('a popover', () => {
  useTheme();

  for (const content of [
    '<input id="a" type="date">',
    '<input id="a" type="radio" name="r"><input id="b" type="radio" name="r" checked>',
    '<button id="a">A</button><div id="b" style="height: 20px; overflow: auto"><p style="height: 90px">Long</p></div>',
    '<details><summary id="a">A</summary><button id="b">B</button></details><bare-slider id="c"></bare-slider>',
  ]) {
    it(`has the tab stops of a native one with ${content}`, async () => {
      async function stops(tag, button, popover) {
        const { root, o } = await mount(
          `<${tag} id="o" ${button}>Open</${tag}><input id="next"><input id="last">${popover}`,
        );
        o.focus();
        await press('Enter');
        const seen = [];
        while (seen.at(-1) !== 'next' && seen.length < 9) seen.push((await press('Tab'), focused().id));
        root.remove();
        return seen;
      }
      const native = await stops('button', 'popovertarget="p"', `<div id="p" popover>${content}</div>`);
      expect(native.at(0)).to.match(/^[ab]$/);
      for (const tag of ['button', 'bare-button'])
        expect(await stops(tag, '', `<bare-popover for="o">${content}</bare-popover>`)).to.deep.equal(native);
    });
  }

  it('follows its anchor in the tab order of a browser that takes no source', async () => {
    const { showPopover } = HTMLElement.prototype;
    HTMLElement.prototype.showPopover = function () {
      showPopover.call(this);
    };
    try {
      const { o } = await mount(
        '<button id="o">Open</button><input id="next"><input><bare-popover for="o"><input id="a"></bare-popover>',
      );
      o.focus();
      await press('Enter', 'Tab');
      expect(focused().id).to.equal('a');
      await press('Tab');
      expect(focused().id).to.equal('next');
    } finally {
      HTMLElement.prototype.showPopover = showPopover;
    }
  });

  it('lets a label in it check its box, inside something focusable', async () => {
    const { o, popover, label, box } = await mount(
      '<main tabindex="-1"><button id="o">Open</button><bare-popover id="popover" for="o"><label id="label" for="box">Words</label><input id="box" type="checkbox"></bare-popover></main>',
    );
    await click(o);
    await click(label);
    expect([popover.open, box.checked]).to.deep.equal([true, true]);
  });
});

describe('a menu', () => {
  useTheme();

  it('opens the submenu of a first item that the pointer rests on', async () => {
    const { o, first, sub } = await menu(
      '<bare-menu-item id="first">Load<bare-menu id="sub"><bare-menu-item>One</bare-menu-item></bare-menu></bare-menu-item>',
    );
    await click(o);
    await hover(first);
    await until(() => sub.open);
  });

  it('shows the last of many items when Up opens it', async () => {
    const { o, menu: list } = await menu('<bare-menu-item>Item</bare-menu-item>'.repeat(60));
    o.focus();
    await press('ArrowUp');
    expectFocus(list.lastChild);
    expect(isOnTop(list.lastChild)).to.equal(true);
  });

  const ways = {
    Enter: () => press('Enter'),
    'a click on the link': ({ link }) => click(link),
    'a click beside the link': ({ item }) => click(pointIn(item, 0.95)),
  };
  for (const [way, choose] of Object.entries(ways)) {
    it(`follows an item's link through the router for ${way}, unless it is disabled`, async () => {
      const page = await mount(`<bare-router id="router" mode="memory"><button id="o">Open</button>
        <bare-menu id="menu" for="o"><bare-menu-item id="item" interaction-disabled><a id="link" href="/help">Help</a></bare-menu-item></bare-menu>
        <bare-route name="home" path="/"></bare-route><bare-route name="help"></bare-route></bare-router>`);
      const actions = record(page.menu, 'action', ({ detail }) => detail.value);
      await click(page.o);
      await choose(page);
      await settled();
      expect([page.router.current.name, actions, page.menu.open]).to.deep.equal(['home', [], true]);
      page.item.interactionDisabled = false;
      await choose(page);
      await until(() => page.router.current.name === 'help');
      expect([actions, page.menu.open]).to.deep.equal([['Help'], false]);
    });
  }

  it('follows a plain link', async () => {
    const { o } = await menu('<bare-menu-item><a href="#help">Help</a></bare-menu-item>');
    o.focus();
    await press('Enter', 'Enter');
    await until(() => location.hash === '#help');
    history.replaceState(null, '', location.href.split('#')[0]);
  });

  for (const content of [
    '<input id="field">',
    '<label>Find <input id="field"></label>',
    '<bare-menu-item><input id="field"></bare-menu-item>',
  ]) {
    it(`leaves ${content} its press and its keys`, async () => {
      const {
        o,
        field,
        save,
        menu: list,
      } = await menu(`${content}<bare-menu-item id="save">Save</bare-menu-item>`);
      await click(o);
      await click(field);
      await type('sa ');
      await hover(save);
      await press('Home', 'x', 'End', 'ArrowLeft', 'y');
      expect([field.value, list.open]).to.deep.equal(['xsay ', true]);
      await press('ArrowDown');
      expectFocus(save);
      await press('ArrowUp');
      expectFocus(field);
    });
  }

  it('starts in a field with autofocus, and lets a slider have Left and Right', async () => {
    const { o, field, slider } = await menu(
      '<bare-menu-item>Save</bare-menu-item><input id="field" autofocus><bare-slider id="slider" value="5"></bare-slider>',
    );
    await click(o);
    expectFocus(field);
    await press('ArrowDown', 'ArrowRight', 'ArrowUp');
    expectFocus(field);
    expect(slider.value).to.equal(6);
  });
});

describe('press, drag and release', () => {
  useTheme();

  const lists = {
    menu: [
      'action',
      '<button id="o">Open</button><bare-menu id="list" for="o">',
      'bare-menu-item',
      '</bare-menu>',
    ],
    'commanded menu': [
      'action',
      '<button id="o" commandfor="list" command="--toggle">Open</button><bare-menu id="list">',
      'bare-menu-item',
      '</bare-menu>',
    ],
    select: ['valuechange', '<bare-select id="list" placeholder="Pick">', 'bare-option', '</bare-select>'],
  };
  for (const [kind, [event, start, tag, end]] of Object.entries(lists)) {
    async function setUp() {
      const page = await mount(
        `${start}<${tag} id="a">a</${tag}><${tag} id="b">b</${tag}><${tag} id="c" disabled>c</${tag}>${end}`,
      );
      const reasons = record(page.list, 'openchange', ({ detail }) => `${detail.open} ${detail.reason}`);
      return {
        ...page,
        reasons,
        trigger: page.o ?? page.list,
        chosen: record(page.list, event, ({ detail }) => detail.value),
      };
    }

    it(`from a ${kind}'s trigger chooses the item under the release`, async () => {
      const { trigger, list, b, chosen, reasons } = await setUp();
      await mouseDown(trigger);
      await until(() => list.side);
      await hover(b);
      await mouseUp();
      await settled();
      expect([chosen, reasons]).to.deep.equal([['b'], ['true pointer', 'false pointer']]);
      await quiet();
      await click(trigger);
      expect(list.open).to.equal(true);
    });

    it(`leaves a ${kind} open for a release on its trigger or a disabled item, and closes it for one elsewhere`, async () => {
      const { trigger, list, c, chosen } = await setUp();
      for (const [place, open] of [
        [trigger, true],
        [c, true],
        [outside(), false],
      ]) {
        await mouseDown(trigger);
        await until(() => list.side);
        await hover(place);
        await mouseUp();
        await settled();
        expect([list.open, chosen]).to.deep.equal([open, []]);
        list.close();
        await quiet();
      }
    });

    it(`from one item of a ${kind} to another chooses the second`, async () => {
      const { trigger, a, b, chosen } = await setUp();
      await click(trigger);
      await drag(a, b);
      expect(chosen).to.deep.equal(['b']);
    });
  }

  it('from an item into its submenu chooses there, and leaves both closed', async () => {
    const {
      o,
      menu: list,
      parent,
      sub,
      child,
    } = await menu(
      '<bare-menu-item id="parent">Load<bare-menu id="sub"><bare-menu-item id="child">One</bare-menu-item></bare-menu></bare-menu-item>',
    );
    const events = record(list, 'action', ({ detail }) => detail.value);
    const proposals = record(sub, 'openchange', ({ detail }) => detail.open);
    await click(o);
    await mouseDown(parent);
    await until(() => sub.side);
    await hover(child);
    await mouseUp();
    await quiet();
    expect([events, proposals]).to.deep.equal([['One'], [true, false]]);
  });

  itWithOtherButtons('works in a context menu, where a plain right click chooses nothing', async () => {
    const {
      o,
      menu: list,
      b,
    } = await menu(
      '<bare-menu-item>a</bare-menu-item><bare-menu-item id="b">b</bare-menu-item>',
      'trigger="contextmenu"',
    );
    const chosen = record(list, 'action', ({ detail }) => detail.value);
    await click(o, 'right');
    expect([list.open, chosen]).to.deep.equal([true, []]);
    list.close();
    await quiet();
    await mouseDown(o, 'right');
    await until(() => list.side);
    await hover(list.firstChild);
    await hover(b);
    await mouseUp('right');
    expect(chosen).to.deep.equal(['b']);
  });
});

describe('a tooltip', () => {
  useTheme();

  for (const anchor of [
    '<bare-select id="a"><bare-option>A</bare-option></bare-select>',
    '<button id="a">A</button><bare-menu for="a"><bare-menu-item>A</bare-menu-item></bare-menu>',
    '<button id="a">A</button><bare-popover for="a">A</bare-popover>',
  ]) {
    it(`yields to the open popup of ${anchor}`, async () => {
      const { before, a, tip } = await mount(
        `<input id="before">${anchor}<bare-tooltip id="tip" for="a" delay="0">Tip</bare-tooltip>`,
      );
      before.focus();
      await press('Tab');
      expect(tip.open).to.equal(true);
      await press('Enter');
      await hover(a);
      expect([tip.open, openIds().length]).to.deep.equal([false, 1]);
    });
  }

  it('shows for the innermost of nested anchors', async () => {
    const { before, card, button } =
      await mount(`<input id="before"><div id="card" style="margin: 60px; padding: 40px"><button id="button">Go</button></div>
      <bare-tooltip id="inner" for="button" delay="0">Button</bare-tooltip><bare-tooltip id="outer" for="card" delay="0">Card</bare-tooltip>`);
    before.focus();
    await press('Tab');
    expect(openIds()).to.deep.equal(['inner']);
    before.focus();
    for (const [place, id] of [
      [button, 'inner'],
      [pointIn(card, 0.9), 'outer'],
      [button, 'inner'],
    ]) {
      await hover(place);
      expect(openIds()).to.deep.equal([id]);
    }
  });
});

describe('what is lifted above the page', () => {
  useTheme();

  const lifted = `<div id="stage"></div><bare-step-hud id="hud" placement="top-left"><bare-step on="never">Jump over the fence and far away</bare-step></bare-step-hud>
    <bare-layer id="layer"><p id="score" style="position: absolute; right: 0; bottom: 0; margin: 0; background: white">Score</p></bare-layer>`;

  for (const order of ['before', 'after']) {
    itWithDevtools(`stays over an element that goes fullscreen ${order} it appears`, async () => {
      const { stage } = order === 'before' ? await mount('<div id="stage"></div>') : {};
      if (stage) await goFullscreen(stage);
      const page = await mount(lifted);
      if (!stage) await goFullscreen(page.stage);
      await until(async () => (await isPainted(part(page.hud, 'panel'))) && isPainted(page.score));
      expect(await isPainted(stage ?? page.stage)).to.equal(false);
    });
  }

  itWithDevtools('leaves in front what a dialog shows fullscreen', async () => {
    const { dialog, stage } = await mount(
      '<bare-dialog id="dialog" open><button>Play</button><div id="stage"></div></bare-dialog>',
    );
    await goFullscreen(stage);
    await nextFrame();
    expect([await isPainted(panelOf(dialog)), dialog.open]).to.deep.equal([false, true]);
  });

  if (engine !== 'chromium') return;

  describe('on a small screen', () => {
    const screen = useScreen(320, 256);

    it('keeps to the safe area', async () => {
      const safe = await screen.inset({ top: 40, right: 30, bottom: 35, left: 45 });
      const { hud, score } = await mount(lifted);
      await expectWithin(score, safe);
      for (const placement of ['top-left', 'bottom-right', 'start', 'bottom'])
        await expectWithin(part(Object.assign(hud, { placement }), 'panel'), safe);
    });

    it('chooses nothing for a slow click on an anchor that its menu covers', async () => {
      const { o, menu: list } = await menu('<bare-menu-item>Item</bare-menu-item>'.repeat(6));
      o.style.cssText = 'width: 200px; height: 180px';
      const chosen = record(list, 'action');
      await mouseDown(o);
      await until(() => list.contains(document.elementFromPoint(...pointIn(o))));
      await hover(pointIn(o, 0.51));
      await mouseUp();
      expect([chosen, list.open]).to.deep.equal([[], true]);
    });

    it('has room for a submenu, which leaves its item free', async () => {
      const item = 'Load a game saved earlier on this device';
      const { o, sub } = await menu(
        `<bare-menu-item>${item}<bare-menu id="sub">${`<bare-menu-item>${item}</bare-menu-item>`.repeat(6)}</bare-menu></bare-menu-item>`,
      );
      o.focus();
      await press('Enter', 'ArrowRight');
      await expectWithin(panelOf(sub), screen);
      expect([
        isOnTop(focused()),
        document.elementFromPoint(...pointIn(sub.parentNode)) === sub.parentNode,
      ]).to.deep.equal([true, true]);
    });
  });
});

describe('a dialog in a browser that is too old', () => {
  for (const [owner, name] of [
    [HTMLElement.prototype, 'showPopover'],
    [HTMLDialogElement.prototype, 'showModal'],
    [Element.prototype, 'checkVisibility'],
    [Element.prototype, 'getAnimations'],
  ]) {
    it(`leaves the page usable without ${name}()`, async () => {
      const { button } = await mount('<button id="button">Page</button>');
      const dialog = attach(
        Object.assign(document.createElement('bare-dialog'), {
          innerHTML: '<button>In</button>',
          nonModal: name === 'showPopover',
        }),
      );
      const [real, { onerror }] = [owner[name], window];
      window.onerror = () => true;
      owner[name] = undefined;
      try {
        dialog.show();
        dialog.close();
        dialog.show();
        await press('Escape');
        await settled();
      } finally {
        owner[name] = real;
        window.onerror = onerror;
      }
      expect([dialog.open, isLocked(), isOnTop(button)]).to.deep.equal([false, false, true]);
    });
  }
});
