// What dialog, popover, tooltip, menu and select have in common.

import {
  click,
  expect,
  expectAxeClean,
  expectFocus,
  focused,
  mount,
  nextFrame,
  press,
  record,
  settled,
  takeWarnings,
  until,
  useTheme,
} from '../support/index.js';
import { addStyle, box, isLocked, isOnTop, isShown, openIds, panelOf, quiet } from '../layers/support.js';
import { overlays } from './layers.js';

for (const [kind, markup] of Object.entries(overlays)) {
  describe(`bare-${kind}: opening and closing`, () => {
    useTheme();

    async function setUp(attributes = '', around = '') {
      const page = await mount(`
        <button id="native" commandfor="overlay" command="--toggle">Native</button>
        <bare-button id="ours" commandfor="overlay" command="--open">Ours</bare-button>
        <div id="around" style="margin: 100px; ${around}"><button id="anchor">Anchor</button>${markup(attributes)}</div>`);
      const events = record(page.overlay, 'openchange opened closed', ({ type, detail }) =>
        detail ? `${detail.open} ${detail.reason}` : type,
      );
      return { ...page, events };
    }

    const slowly = (duration) =>
      addStyle(`
        #overlay#overlay::part(dialog), #overlay#overlay::part(panel), #overlay#overlay::part(listbox) { animation-duration: ${duration} }`);
    const finishAnimations = (overlay) =>
      panelOf(overlay)
        .getAnimations({ subtree: true })
        .forEach((animation) => animation.finish());

    it('follows show() and close() at once, then fires opened and closed, which do not bubble', async () => {
      const { root, overlay, events } = await setUp();
      const bubbled = record(root, 'openchange opened closed');
      expect(isShown(overlay)).to.equal(false);
      await expectAxeClean(root);
      overlay.show();
      expect([overlay.hasAttribute('open'), isShown(overlay), openIds()]).to.deep.equal([
        true,
        true,
        ['overlay'],
      ]);
      await until(() => events.length === 1);
      await expectAxeClean(root);
      overlay.close();
      expect(openIds()).to.deep.equal([]);
      await until(() => events.length === 2);
      expect([events, bubbled, isShown(overlay)]).to.deep.equal([['opened', 'closed'], [], false]);
    });

    it('opens from markup, after a move, and in a clone', async () => {
      const { root, around, overlay } = await setUp('open');
      expect(isShown(overlay)).to.equal(true);
      root.append(overlay);
      await settled();
      expect([isShown(overlay), openIds()]).to.deep.equal([true, ['overlay']]);
      const clone = overlay.cloneNode(true);
      overlay.remove();
      around.append(clone);
      await settled();
      expect([isShown(clone), openIds()]).to.deep.equal([true, ['overlay']]);
    });

    it('takes commands from our buttons and native ones, and closes on Escape', async () => {
      const { overlay, ours, native, events } = await setUp();
      for (const button of [ours, native]) {
        await click(button);
        expect(overlay.open).to.equal(true);
        await press('Escape');
        await quiet();
        expect(overlay.open).to.equal(false);
      }
      const proposals = events.filter((event) => event.includes(' '));
      expect(proposals).to.deep.equal(['true pointer', 'false keyboard', 'true pointer', 'false keyboard']);
    });

    for (const refusal of kind === 'select' ? ['cancelled'] : ['cancelled', 'controlled']) {
      it(`stays as it is while ${refusal}, however often it is asked`, async () => {
        const { overlay, ours } = await setUp(refusal === 'controlled' ? refusal : '');
        if (refusal === 'cancelled')
          overlay.addEventListener('openchange', (event) => event.preventDefault());
        await click(ours);
        expect(overlay.open).to.equal(false);
        overlay.show();
        await press('Escape', 'Escape', 'Escape');
        expect([overlay.open, isShown(overlay)]).to.deep.equal([true, true]);
      });
    }

    it('has obeyed a command by the time click() returns', async () => {
      const { root, overlay } = await setUp();
      root.insertAdjacentHTML(
        'beforeend',
        '<bare-button commandfor="overlay" command="--open"></bare-button><button commandfor="overlay" command="--close"></button>',
      );
      root.lastChild.previousSibling.click();
      expect(overlay.open).to.equal(true);
      root.lastChild.click();
      expect(overlay.open).to.equal(false);
    });

    it('leaves an Escape alone that the app has cancelled', async () => {
      const { overlay } = await setUp('open');
      document.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
      await press('Escape');
      expect(overlay.open).to.equal(true);
    });

    it('is `closing` and on screen until its exit animation ends', async () => {
      slowly('100s');
      const { overlay, events } = await setUp('open');
      expect(events).to.deep.equal([]);
      finishAnimations(overlay);
      await until(() => events.length === 1);
      overlay.close();
      await settled();
      expect([overlay.closing, isShown(overlay), events]).to.deep.equal([true, true, ['opened']]);
      finishAnimations(overlay);
      await until(() => events.length === 2);
      expect([overlay.closing, isShown(overlay)]).to.deep.equal([false, false]);
    });

    it('ends as it was last told, when told again in mid-animation', async () => {
      slowly('100s');
      const { overlay, inner, events } = await setUp('open');
      for (const open of [false, true, false, true]) {
        overlay.open = open;
        await settled();
      }
      finishAnimations(overlay);
      await until(() => events.length > 0);
      expect([events, overlay.closing, isOnTop(inner), openIds()]).to.deep.equal([
        ['opened'],
        false,
        true,
        ['overlay'],
      ]);
    });

    for (const when of ['open', 'closing']) {
      it(`leaves the page usable when removed while ${when}`, async () => {
        slowly('100s');
        const { overlay, native, ours } = await setUp();
        native.focus();
        overlay.show();
        if (when === 'closing') overlay.close();
        overlay.remove();
        expect([openIds(), isLocked(), isOnTop(ours), overlay.closing]).to.deep.equal([
          [],
          false,
          true,
          false,
        ]);
        expectFocus(native);
      });
    }

    it('closes when an ancestor is hidden', async () => {
      const { overlay, around } = await setUp('open');
      around.hidden = true;
      await until(() => !overlay.open && !overlay.closing);
      expect([openIds(), isLocked()]).to.deep.equal([[], false]);
    });

    it('lets the app change the layout as it closes for being hidden, without an error', async () => {
      const { root, overlay, around } = await setUp('open');
      const errors = record(window, 'error', ({ message }) => message);
      const observer = new ResizeObserver(() => {});
      observer.observe(root);
      await nextFrame();
      overlay.addEventListener('openchange', () => (root.style.width = '333px'));
      around.hidden = true;
      await until(() => !overlay.open);
      await nextFrame();
      observer.disconnect();
      expect([errors, root.offsetWidth]).to.deep.equal([[], 333]);
    });

    it('is not clipped, moved or covered by its ancestors', async () => {
      const { root, overlay, inner, anchor } = await setUp(
        '',
        'overflow: hidden; height: 40px; transform: translate(50px, 30px); z-index: -1',
      );
      root.insertAdjacentHTML('beforeend', '<div style="position: fixed; inset: 0; z-index: 99999"></div>');
      overlay.show();
      await settled();
      expect(isOnTop(inner)).to.equal(true);
      if (kind === 'dialog') return;
      const [panel, reference] = [box(panelOf(overlay)), box(kind === 'select' ? overlay : anchor)];
      expect(kind === 'tooltip' ? reference.top - panel.bottom : panel.top - reference.bottom).to.be.within(
        3,
        9,
      );
    });

    if (kind === 'dialog') return;

    it('falls back from an unknown placement, with a warning', async () => {
      const { overlay } = await setUp('placement="middle" open');
      expect(overlay.side).to.equal(kind === 'tooltip' ? 'top' : 'bottom');
      expect(takeWarnings().join()).to.match(
        new RegExp(`^<bare-${kind} placement="middle">: expected one of [a-z, -]+\\.$`),
      );
    });

    it('flips where there is no room, and follows a new placement', async () => {
      const { overlay } = await setUp('placement="top" open', 'position: fixed; top: -100px');
      expect(overlay.getAttribute('side')).to.equal('bottom');
      overlay.placement = 'right';
      await until(() => overlay.side === 'right');
      overlay.close();
      await quiet();
      expect(overlay.hasAttribute('side')).to.equal(false);
    });

    it('follows its anchor as that scrolls', async () => {
      const { overlay, around } = await setUp('placement="bottom" open', 'overflow: auto; height: 100px');
      around.insertAdjacentHTML('beforeend', '<div style="height: 500px"></div>');
      const { top } = box(panelOf(overlay));
      around.scrollTop = 15;
      await until(() => Math.abs(box(panelOf(overlay)).top - (top - 15)) < 1);
    });

    if (kind === 'select') return;

    it('closes when its anchor is removed, and stays with one that is replaced', async () => {
      const { overlay, anchor } = await setUp('placement="right" open');
      const { left } = box(panelOf(overlay));
      const replacement = Object.assign(anchor.cloneNode(true), { style: 'margin-left: 60px' });
      anchor.replaceWith(replacement);
      await until(() => Math.abs(box(panelOf(overlay)).left - (left + 60)) < 1);
      expect(overlay.open).to.equal(true);
      replacement.remove();
      await until(() => !overlay.open);
      expect(takeWarnings()).to.deep.equal([`<bare-${kind} for="anchor">: no element has this id.`]);
    });

    it('warns once of a `for` that matches nothing, and finds an anchor that comes later', async () => {
      const { root, overlay, inner } = await mount(markup(''));
      overlay.show();
      expect(isOnTop(inner)).to.equal(true);
      overlay.close();
      await quiet();
      expect(takeWarnings()).to.deep.equal([`<bare-${kind} for="anchor">: no element has this id.`]);
      root.insertAdjacentHTML('afterbegin', '<input><button id="anchor">Late</button>');
      root.firstChild.focus();
      await press('Tab');
      expect(focused().matches('[aria-haspopup], [aria-describedby]')).to.equal(true);
      await press('Enter');
      expect(overlay.open).to.equal(true);
    });

    it('takes an anchor in another root, and leaves nothing on it', async () => {
      const { overlay, host } = await mount(
        `<div id="host" style="margin: 100px"></div>${markup('placement="right"').replace('for="anchor"', '')}`,
      );
      const anchor = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('button'));
      Object.assign(overlay, { anchor, open: true });
      await until(() => overlay.side);
      expect(box(panelOf(overlay)).left - box(anchor).right).to.be.within(3, 9);
      overlay.remove();
      expect(anchor.getAttributeNames()).to.deep.equal([]);
    });
  });
}
