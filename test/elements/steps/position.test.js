import '../../../src/elements/dialog/dialog.define.ts';
import '../../../src/elements/popover/popover.define.ts';
import {
  click,
  expect,
  nextFrame,
  part,
  pointIn,
  record,
  settled,
  until,
  useTheme,
} from '../../support/index.js';
import { fire, mountHud, panelBox, stepsOn } from './support.js';

const near = (a, b) => Math.abs(a - b) < 1.5;

/** The edges of the viewport that the panel touches, or `centre` for an axis on which it is centred. */
function placeOf(hud) {
  const { left, right, top, bottom } = panelBox(hud);
  const { clientWidth, clientHeight } = document.documentElement;
  const along = (from, to, size, names) =>
    near(from, 16) ? names[0] : near(to, size - 16) ? names[1] : near(from, size - to) && 'centre';
  return `${along(top, bottom, clientHeight, ['top', 'bottom'])} ${along(left, right, clientWidth, ['left', 'right'])}`;
}

const isPlaced = (hud) => placeOf(hud) === 'bottom centre';

function isBelow(hud, anchor) {
  const [panel, box] = [panelBox(hud), anchor.getBoundingClientRect()];
  return near(panel.top, box.bottom + 8) && near(panel.left + panel.right, box.left + box.right);
}

describe("bare-step-hud's position", () => {
  useTheme();
  let style;
  before(() => {
    style = document.head.appendChild(document.createElement('style'));
    style.textContent = 'bare-step-hud::part(panel) { --offset: 16px }';
  });
  after(() => style.remove());

  const anchored = `<bare-step on="go" anchor="#goal">Go</bare-step>${stepsOn('next')}`;
  const goal = '<p id="goal" style="margin: 150px auto 0; width: 50px">Goal</p>';

  it('is its placement in the viewport, whatever its ancestors do', async () => {
    const { hud, root } = await mountHud(stepsOn('a'));
    root.style.cssText = 'transform: scale(0.5); overflow: hidden; width: 10px; height: 10px';
    for (const [placement, place, dir = 'ltr'] of [
      [null, 'bottom centre'],
      [' TOP ', 'top centre'],
      ['left', 'centre left'],
      ['end', 'centre right'],
      ['top-start', 'top left'],
      ['top-start', 'top right', 'rtl'],
      ['bottom-end', 'bottom left', 'rtl'],
      ['bottom-right', 'bottom right', 'rtl'],
    ]) {
      Object.assign(hud, { placement, dir });
      await settled();
      expect(placeOf(hud), `${placement} ${dir}`).to.equal(place);
    }
  });

  it('follows its anchor through scrolling and resizing, under a transform', async () => {
    const page = await mountHud(
      anchored,
      '',
      `<div id="list" style="height: 300px; overflow: auto">${goal}<div style="height: 900px"></div></div>`,
    );
    const { hud, list, root } = page;
    root.style.transform = 'translate(30px, 20px)';
    for (const change of [
      () => {},
      () => (list.scrollTop = 100),
      () => (list.style.width = '400px'),
      () => (page.goal.style.height = '70px'),
    ]) {
      change();
      await until(() => isBelow(hud, page.goal));
    }
    list.scrollTop = 600;
    await until(() => isPlaced(hud));
    list.scrollTop = 0;
    await until(() => isBelow(hud, page.goal));
    await fire('go');
    await nextFrame();
    expect(placeOf(hud)).to.equal('bottom centre');
  });

  it('falls back while its anchor is missing or hidden, and finds a late or new one', async () => {
    const { hud, place } = await mountHud(anchored, '', '<div id="place"></div>');
    expect(placeOf(hud)).to.equal('bottom centre');
    for (const [change, isThere] of [
      [() => (place.innerHTML = goal), true],
      [() => (place.innerHTML = goal.replace('150', '250')), true],
      [() => (place.hidden = true), false],
      [() => (place.hidden = false), true],
      [() => (place.firstChild.id = 'other'), false],
      [() => (place.firstChild.id = 'goal'), true],
      [() => place.replaceChildren(), false],
    ]) {
      change();
      await until(() => (isThere ? isBelow(hud, place.firstChild) : isPlaced(hud)));
    }
  });

  it('finds an anchor in its own shadow root, or in the document', async () => {
    const page = await mountHud(anchored, '', `${goal}<div id="host"></div>`);
    const inner = page.host.attachShadow({ mode: 'open' });
    inner.append(page.hud);
    await until(() => isBelow(page.hud, page.goal));
    inner.prepend(page.goal.cloneNode(true));
    await until(() => isBelow(page.hud, inner.firstChild));
  });

  it('stays in view beside an anchor that fills the viewport', async () => {
    const { hud } = await mountHud(
      anchored,
      '',
      '<p id="goal" style="position: fixed; inset: 0; margin: 0"></p>',
    );
    await nextFrame();
    const { top, bottom } = panelBox(hud);
    expect([top > -1, bottom < innerHeight + 1]).to.deep.equal([true, true]);
  });

  const isInFront = (hud) => hud.contains(document.elementFromPoint(...pointIn(part(hud, 'panel'))));

  it('lets the pointer reach the next target under a completed step', async () => {
    const { hud, under } = await mountHud(
      `${stepsOn('a')}<bare-step on="click" target="#under">Click</bare-step>`,
      'advance-delay="600000"',
      '<button id="under" style="position: fixed; inset: 0; width: 100%; height: 100%"></button>',
    );
    expect(isInFront(hud)).to.equal(true);
    const clicks = record(under, 'click');
    await fire('a');
    await click(part(hud, 'panel'));
    expect([clicks.length, hud.value]).to.deep.equal([1, null]);
  });

  it('rises above a dialog that is not modal, but stays under a popup', async () => {
    const cover = '<p style="width: 100vw; height: 100vh"></p>';
    const { hud, dialog, popup } = await mountHud(
      anchored,
      '',
      `${goal}<bare-dialog id="dialog" non-modal label="Bag">${cover}</bare-dialog>
       <bare-popover id="popup" for="goal" placement="bottom" aria-label="Tip">${cover}</bare-popover>`,
    );
    await settled(dialog.show());
    expect(isInFront(hud)).to.equal(true);
    await settled(popup.show());
    await until(() => popup.contains(document.elementFromPoint(...pointIn(part(hud, 'panel')))));
  });
});
