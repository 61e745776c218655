import {
  accessibleNodes,
  click,
  expect,
  expectFocus,
  hover,
  itWithDevtools,
  itWithTouch,
  mount,
  outside,
  part,
  pointIn,
  press,
  record,
  settled,
  tap,
  until,
  useTheme,
} from '../../support/index.js';
import { box, openIds, panelOf } from '../../layers/support.js';

describe('bare-popover', () => {
  useTheme();

  const setUp = (anchorAttributes = '', content = '<button id="inner">Inner</button>') =>
    mount(`<bare-button id="anchor" style="margin: 100px" ${anchorAttributes}>Sound</bare-button>
      <bare-popover id="popover" for="anchor" offset="20">${content}</bare-popover><button id="after">After</button>`);

  for (const [wiring, attributes] of Object.entries({
    alone: '',
    'with a command': 'commandfor="popover" command="--toggle"',
    "with the app's own listener": 'onclick="this.nextElementSibling.open = !this.nextElementSibling.open"',
  })) {
    it(`is toggled once by its anchor, ${wiring}`, async () => {
      const { anchor, popover } = await setUp(attributes);
      for (const open of [true, false, true]) {
        await click(anchor);
        expect([popover.open, anchor.ariaExpanded]).to.deep.equal([open, `${open}`]);
      }
    });
  }

  it('is toggled once by a button that has it as `commandForElement`', async () => {
    const { root, button } = await mount(
      '<bare-button id="button" command="--toggle">Sound</bare-button><bare-popover>Text</bare-popover>',
    );
    const popover = (button.commandForElement = root.lastChild);
    for (const anchor of [null, button]) {
      popover.anchor = anchor;
      for (const open of [true, false]) {
        await click(button);
        expect(popover.open).to.equal(open);
      }
    }
  });

  it("keeps the author's ARIA on its anchor", async () => {
    const { anchor, popover } = await setUp('aria-haspopup="grid" aria-controls="after"');
    const aria = () => [anchor.ariaHasPopup, anchor.getAttribute('aria-controls')];
    popover.show();
    expect(aria()).to.deep.equal(['grid', 'after popover']);
    popover.remove();
    expect(aria()).to.deep.equal(['grid', 'after']);
  });

  for (const attributes of ['', 'commandfor="popover" command="--toggle"']) {
    it(`gives the reason of the click, wherever the focus and the mouse are, with "${attributes}"`, async () => {
      const { anchor, popover } = await setUp(attributes);
      const reasons = record(popover, 'openchange', ({ detail }) => detail.reason);
      anchor.focus();
      await press('Enter');
      anchor.click();
      await click(anchor);
      anchor.click();
      expect(reasons).to.deep.equal(['keyboard', 'virtual', 'pointer', 'virtual']);
    });
  }

  it('closes for a press in an iframe outside it, but not in one inside', async () => {
    const { root, popover, inner } = await setUp('', '<iframe id="inner" height="40"></iframe>');
    const outer = root.appendChild(document.createElement('iframe'));
    popover.show();
    await until(() => popover.side);
    await click(inner);
    await until(() => document.activeElement === inner);
    await settled();
    expect(popover.open).to.equal(true);
    await click(popover.anchor);
    await click(popover.anchor);
    await click(pointIn(outer, 0.9, 0.1));
    await until(() => !popover.open, 2000);
    await click(outside());
  });

  it('scrolls, without its arrow, only while its content is too tall for the viewport', async () => {
    const { anchor, popover, inner } = await setUp('', '<div id="inner" style="height: 3000px">Tall</div>');
    const panel = panelOf(popover);
    const look = () => [
      getComputedStyle(panel).overflowY,
      getComputedStyle(part(popover, 'arrow')).visibility,
    ];
    await click(anchor);
    await until(() => popover.side && panel.getBoundingClientRect().bottom <= innerHeight);
    expect(look()).to.deep.equal(['auto', 'hidden']);
    expect(panel.scrollHeight).to.be.at.least(3000);
    inner.style.height = '30px';
    await until(() => look().join() === 'visible,visible');
    inner.style.height = '3000px';
    await until(() => look().join() === 'auto,hidden');
  });

  it('flips, rather than scrolls, when its content grows and the other side has room', async () => {
    const { anchor, popover, inner } = await setUp('', '<div id="inner">Loading</div>');
    anchor.style.cssText = 'position: fixed; bottom: 120px';
    await click(anchor);
    await until(() => popover.side === 'bottom');
    inner.style.height = '200px';
    await until(() => popover.side === 'top');
    expect(getComputedStyle(panelOf(popover)).overflowY).to.equal('visible');
  });

  it('closes for a press outside, which still does its own work', async () => {
    const { anchor, popover, inner, after } = await setUp();
    await click(anchor);
    await click(inner);
    expect(popover.open).to.equal(true);
    const clicks = record(after, 'click');
    await click(after);
    expect([popover.open, clicks]).to.deep.equal([false, ['click']]);
  });

  it('is next in the tab order, and closes when the focus moves on', async () => {
    const { root, anchor, popover, inner, after } = await setUp();
    root.append(popover);
    anchor.focus();
    await press('Enter', 'Tab', 'Shift+Tab');
    expectFocus(anchor);
    await press('Tab');
    expectFocus(inner);
    await press('Tab');
    expectFocus(after);
    expect(popover.open).to.equal(false);
  });

  it('honours autofocus, and gives the focus back on Escape', async () => {
    const { anchor, inner } = await setUp('', '<input id="inner" autofocus>');
    await click(anchor);
    expectFocus(inner);
    await press('Escape');
    expectFocus(anchor);
  });

  it('keeps its offset, and points its arrow at the anchor when it has to shift', async () => {
    const { anchor, popover } = await setUp('', 'A long line of text that is much wider than its anchor');
    anchor.style.marginLeft = 0;
    await click(anchor);
    const panel = box(panelOf(popover));
    const [x, y] = pointIn(part(popover, 'arrow'));
    expect(panel.top - box(anchor).bottom).to.be.closeTo(20, 1.1);
    expect(panel.left).to.be.closeTo(8, 1);
    expect(x).to.be.closeTo(pointIn(anchor)[0], 1.5);
    expect(y).to.be.closeTo(panel.top, 1.5);
  });

  itWithDevtools('is a dialog named by its anchor', async () => {
    await click((await setUp()).anchor);
    expect((await accessibleNodes('dialog')).map(({ name }) => name)).to.deep.equal(['Sound']);
    expect((await accessibleNodes('button'))[0]).to.include({ expanded: true, hasPopup: 'dialog' });
  });
});

describe('bare-tooltip', () => {
  useTheme();

  const setUp = (delay = 0) =>
    mount(`<input id="field"><p style="margin: 100px" id="own">Own.
      <bare-button id="a" aria-describedby="note">A</bare-button><bare-tooltip id="tipA" for="a" delay="${delay}">About A</bare-tooltip>
      <bare-button id="b">B</bare-button><bare-tooltip id="tipB" for="b" delay="600000">About B</bare-tooltip></p><p id="note">Note.</p>`);

  it('shows on hover, lets the pointer onto it, and hides when that leaves', async () => {
    const { a, tipA } = await setUp(30);
    const events = record(tipA, 'openchange', ({ detail }) => detail.open);
    await hover(a);
    await until(() => tipA.side);
    await hover(panelOf(tipA));
    // Nothing happens, so there is no condition to wait for: only the time in which it would have closed.
    const start = performance.now();
    await until(() => performance.now() - start > 400);
    expect(events).to.deep.equal([true]);
    await hover(outside());
    await until(() => !tipA.open);
  });

  it('waits for its delay, except straight after another', async () => {
    const { a, b } = await setUp();
    await hover(b);
    expect(openIds()).to.deep.equal([]);
    await hover(a);
    expect(openIds()).to.deep.equal(['tipA']);
    await hover(b);
    expect(openIds()).to.deep.equal(['tipB']);
  });

  it('does not show for an anchor that was removed during its delay', async () => {
    const { a, tipA } = await setUp();
    tipA.delay = 1;
    // Timers run in the order that they are due, so this one follows the tooltip's.
    const passed = new Promise((resolve) =>
      a.addEventListener('pointerenter', () => {
        a.remove();
        setTimeout(resolve, tipA.delay);
      }),
    );
    await hover(a);
    await passed;
    expect(openIds()).to.deep.equal([]);
  });

  it("shows at once for the keyboard's focus, stays while that does, and never takes it", async () => {
    const { field, a, b } = await setUp(600000);
    field.focus();
    await press('Tab');
    await hover(a);
    await hover(outside());
    expect(openIds()).to.deep.equal(['tipA']);
    await press('Tab');
    expect(openIds()).to.deep.equal(['tipB']);
    await press('Escape');
    expect(openIds()).to.deep.equal([]);
    expectFocus(b);
  });

  it('hides on Escape wherever the focus is, and on a press', async () => {
    const { field, a } = await setUp();
    field.focus();
    await hover(a);
    await press('Escape');
    expect(openIds()).to.deep.equal([]);
    expectFocus(field);
    await hover(outside());
    await click(a);
    expect(openIds()).to.deep.equal([]);
  });

  itWithTouch('does not show for a tap', async () => {
    const { a } = await setUp();
    const clicks = record(a, 'click');
    await tap(a);
    await until(() => clicks.length > 0);
    expect(openIds()).to.deep.equal([]);
  });

  itWithDevtools("adds to its anchor's description, also while closed", async () => {
    const { a, tipA } = await setUp();
    expect((await accessibleNodes('button'))[0].description).to.equal('Note. About A');
    expect(await accessibleNodes('tooltip')).to.have.length(0);
    await hover(a);
    expect(await accessibleNodes('tooltip')).to.have.length(1);
    tipA.remove();
    expect(a.getAttribute('aria-describedby')).to.equal('note');
  });
});
