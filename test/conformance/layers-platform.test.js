// Where every layer meets something that the browser handles too.

import {
  click,
  engine,
  expect,
  itExcept,
  itWithDevtools,
  mount,
  nextFrame,
  pointIn,
  press,
  record,
  settled,
  until,
  useTheme,
  wrap,
} from '../support/index.js';
import { box, isOnTop, isShown, openIds, panelOf, quiet } from '../layers/support.js';
import { expectWithin, goFullscreen, isPainted, useScreen } from '../support/screen.js';
import { overlays } from './layers.js';

const withWatchers = itExcept({ webkit: 'has no CloseWatcher' });
const long = 'Load a game saved earlier on this device, or on any other. '.repeat(12);

/** Imitates Android's Back, which is a close request without a key. */
async function back() {
  const hide = (event) => event.stopImmediatePropagation();
  addEventListener('keydown', hide, true);
  await press('Escape');
  removeEventListener('keydown', hide, true);
}

for (const [kind, markup] of Object.entries(overlays)) {
  describe(`bare-${kind} on the platform`, () => {
    useTheme();

    async function setUp({ attributes = '', text, around = 'div style="margin: 60px"', anchor = '' } = {}) {
      const page =
        await mount(`<${around} id="around"><button id="opener" commandfor="overlay" command="--open">Open</button>
        <button id="anchor" ${anchor}>Anchor</button>${markup(attributes, text)}</${around.split(' ')[0]}><div id="stage"></div>`);
      const reasons = record(page.overlay, 'openchange', ({ detail }) => `${detail.open} ${detail.reason}`);
      return { ...page, reasons };
    }

    it('stays open for the Escape that ends a composition in Safari', async () => {
      const { overlay, inner } = await setUp({ attributes: 'open' });
      const escape = (keyCode) => {
        const event = new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, cancelable: true });
        inner.dispatchEvent(Object.defineProperty(event, 'keyCode', { value: keyCode }));
        return overlay.open;
      };
      expect([escape(229), escape(27)]).to.deep.equal([true, false]);
    });

    it("takes one Escape in the app's own modal dialog, which stays", async () => {
      const { around, overlay, opener, stage } = await setUp({ around: 'dialog' });
      stage.style.height = '20px';
      stage.addEventListener('click', () => around.showModal());
      await click(stage);
      if (kind === 'tooltip') overlay.show();
      else await click(opener);
      await press('Escape');
      await quiet();
      expect([overlay.open, around.open]).to.deep.equal([false, true]);
      await press('Escape');
      expect(around.open).to.equal(false);
    });

    it("holds against every Escape in the app's own modal dialog, while it refuses", async () => {
      const { around, overlay, opener, stage } = await setUp({ around: 'dialog' });
      stage.style.height = '20px';
      stage.addEventListener('click', () => around.showModal());
      await click(stage);
      await click(opener);
      overlay.addEventListener('openchange', (event) => event.preventDefault());
      await press(...Array(5).fill('Escape'));
      expect([overlay.open, around.open]).to.deep.equal([true, true]);
    });

    it('stays open for a press inside, whichever ancestor takes the focus', async () => {
      const { overlay, opener, inner } = await setUp({ around: 'main tabindex="-1" style="margin: 60px"' });
      inner.insertAdjacentHTML('afterend', '<p>Words</p>');
      await click(opener);
      await until(() => isOnTop(inner.nextSibling));
      await click(inner.nextSibling);
      expect(overlay.open).to.equal(true);
    });

    if (kind !== 'tooltip') {
      withWatchers('closes for a request without a key, however often that was refused', async () => {
        const { overlay, opener, reasons } = await setUp();
        let refusals = 3;
        await click(opener);
        overlay.addEventListener('openchange', (event) => refusals-- > 0 && event.preventDefault());
        const events = record(panelOf(overlay), 'close');
        for (let count = 0; count < 4; count++) {
          expect([overlay.open, isShown(overlay), events]).to.deep.equal([true, true, []]);
          await back();
          await nextFrame();
        }
        expect([overlay.open, reasons]).to.deep.equal([
          false,
          ['true pointer', ...Array(4).fill('false virtual')],
        ]);
      });

      withWatchers("lets the app's own watcher go first", async () => {
        const { overlay, opener, inner } = await setUp();
        await click(opener);
        const heard = [];
        inner.insertAdjacentHTML('afterend', '<p>Watch</p>');
        inner.nextSibling.onclick = () => (new CloseWatcher().onclose = () => heard.push('watcher'));
        await click(inner.nextSibling);
        await press('Escape');
        expect([overlay.open, heard]).to.deep.equal([true, ['watcher']]);
        await press('Escape');
        expect(overlay.open).to.equal(false);
      });
    }

    if (kind === 'dialog' || kind === 'popover' || kind === 'menu') {
      itExcept({ firefox: 'does not clear its search fields' })(
        'lets a search field clear itself first',
        async () => {
          const { overlay, opener, inner } = await setUp();
          inner.insertAdjacentHTML('afterend', '<input type="search" value="wolf">');
          await click(opener);
          await click(inner.nextSibling);
          await press('Escape');
          expect([overlay.open, inner.nextSibling.value]).to.deep.equal([true, '']);
          await press('Escape');
          expect(overlay.open).to.equal(false);
        },
      );

      it('lets a native popover in a shadow root close first', async () => {
        const { overlay, opener, inner } = await setUp();
        inner.insertAdjacentHTML('afterend', '<div></div>');
        const { button, hint } = await wrap(
          inner.nextSibling,
          '<button id="button" popovertarget="hint">Hint</button><p id="hint" popover>Hint</p>',
        );
        await click(opener);
        await click(button);
        await press('Escape');
        expect([overlay.open, hint.matches(':popover-open')]).to.deep.equal([true, false]);
      });
    }

    for (const order of ['before', 'after']) {
      itWithDevtools(`is painted over an element that goes fullscreen ${order} it opens`, async () => {
        const { overlay, stage } = await setUp();
        if (order === 'after') overlay.show();
        await goFullscreen(stage);
        overlay.show();
        await until(() => isPainted(panelOf(overlay)));
        expect(openIds()).to.deep.equal(['overlay']);
      });
    }

    if (engine !== 'chromium') return;

    describe('on a small screen', () => {
      const screen = useScreen(320, 256);
      const placements = kind === 'dialog' ? [''] : ['top', 'right', 'bottom-end', 'left-start'];

      for (const placement of placements) {
        it(`fits, with the placement "${placement}"`, async () => {
          for (const [anchor, text] of [
            ['', long],
            ['style="width: 280px"', 'Short'],
            ['style="width: 280px; height: 200px"', long],
          ]) {
            const { root, overlay } = await setUp({
              attributes: `placement="${placement}" open`,
              text,
              anchor,
              around: 'div',
            });
            await expectWithin(panelOf(overlay), screen);
            expect(box(panelOf(overlay)).height).to.be.above(15);
            root.remove();
          }
        });
      }

      it('keeps to the safe area', async () => {
        const safe = await screen.inset({ top: 40, right: 30, bottom: 35, left: 45 });
        const { overlay } = await setUp({ attributes: 'open', text: long });
        await expectWithin(panelOf(overlay), safe);
      });
    });
  });
}

for (const kind of ['popover', 'tooltip', 'menu', 'select']) {
  describe(`bare-${kind} and its anchor`, () => {
    useTheme();

    it('closes when the anchor is scrolled out of its box, or hides if it may not', async () => {
      const { scroller, overlay } =
        await mount(`<div id="scroller" style="margin: 80px; height: 100px; overflow: auto">
        <button id="anchor">Anchor</button>${overlays[kind]('open')}<div style="height: 500px"></div></div>`);
      const refuse = (event) => event.preventDefault();
      const isSeen = () => panelOf(overlay).checkVisibility({ visibilityProperty: true });
      const asked = record(overlay, 'openchange');
      overlay.addEventListener('openchange', refuse);
      scroller.scrollTop = 90;
      await until(() => !isSeen() && asked.length > 0);
      scroller.scrollTop = 0;
      await until(isSeen);
      overlay.removeEventListener('openchange', refuse);
      scroller.scrollTop = 90;
      await until(() => !overlay.open);
    });

    if (kind === 'select') return;

    it('sits beside the box in an anchor that has none', async () => {
      const { overlay, button } = await mount(
        `<span id="anchor" style="display: contents"><button id="button" style="margin: 80px">Save</button></span>${overlays[kind]('placement="right" open')}`,
      );
      await nextFrame();
      await nextFrame();
      expect([overlay.open, box(panelOf(overlay)).left - box(button).right < 10]).to.deep.equal([true, true]);
      expect(box(panelOf(overlay)).left).to.be.above(box(button).right);
    });

    it('opens beside the button that commands it, which says so', async () => {
      const button = (tag, id) =>
        `<${tag} id="${id}" commandfor="overlay" command="--toggle" style="margin: 80px">Go</${tag}>`;
      const page = await mount(
        button('button', 'one') +
          button('bare-button', 'two') +
          overlays[kind]('placement="bottom"').replace('for="anchor"', ''),
      );
      const expanded = () => [page.one, page.two].map(({ ariaExpanded }) => ariaExpanded === 'true');
      if (kind !== 'tooltip') expect(page.one.ariaExpanded).to.equal('false');
      for (const source of [page.two, page.one]) {
        await click(source);
        await settled();
        expect(pointIn(panelOf(page.overlay))[0]).to.be.closeTo(pointIn(source)[0], 2);
        if (kind !== 'tooltip') expect(expanded()).to.deep.equal([source === page.one, source === page.two]);
        await click(source);
        await quiet();
        expect([page.overlay.open, ...expanded()]).to.deep.equal([false, false, false]);
      }
    });
  });
}
