import fc from 'fast-check';
import { distance, directions } from '../../../src/core/collections/layout.ts';
import { layerStack } from '../../../src/index.ts';
import {
  click,
  expect,
  focused,
  mount,
  nextFrame,
  press,
  record,
  until,
  useTheme,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

const keys = {
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  A: ' ',
  B: 'Escape',
};
const button = (id, attributes = '') => `<bare-button id="${id}" ${attributes}>${id}</bare-button>`;
const column = (content) => `<div style="display: grid; justify-items: start; gap: 10px">${content}</div>`;

let pad;

async function setUp(content, after = '') {
  pad = simulatePad();
  const page = await mount(`<bare-spatial-nav id="nav" gamepad>${content}</bare-spatial-nav>${after}`);
  await pad.plug();
  return page;
}

for (const [device, send] of Object.entries({
  keyboard: (name) => press(keys[name]),
  gamepad: (name) => pad.press(name),
})) {
  describe(`bare-spatial-nav: ${device}`, () => {
    useTheme();

    /** Where the focus is after each input. */
    async function path(inputs) {
      const ids = [];
      for (const name of inputs.split(' ')) {
        await send(name);
        await until(() => !document.querySelector('[closing]'));
        ids.push(focused().id || focused().part.value);
      }
      return ids.join(' ');
    }

    it('moves by position, past what is disabled or hidden, and stops at the edges', async () => {
      const { nav } = await setUp(
        `<div style="display: grid; grid-template-columns: repeat(3, 80px); gap: 10px">
          ${button('a')}${button('b', 'disabled')}${button('c')}${button('f', 'style="order: 3"')}${button('d')}${button('e', 'interaction-disabled')}
          ${button('z', 'hidden')}</div>`,
        button('beyond'),
      );
      expect(await path('down up down right right up down left')).to.equal('a a d e f c f e');
      expect(nav.input).to.equal(device);
      await click(nav.querySelector('#a'));
      expect(nav.getAttribute('input')).to.equal('pointer');
    });

    it('works every control, each of which keeps its own axis', async () => {
      const { slider, box, toggle, group, select } = await setUp(
        column(`<bare-slider id="slider"></bare-slider><bare-checkbox id="box">Box</bare-checkbox><bare-switch id="toggle">Switch</bare-switch>
          <bare-radio-group id="group" orientation="horizontal" value="a"><bare-radio id="a" value="a">A</bare-radio><bare-radio id="b" value="b">B</bare-radio></bare-radio-group>
          <bare-select id="select"><bare-option>One</bare-option><bare-option>Two</bare-option></bare-select>${button('end')}`),
      );
      expect(await path('down right right down A down A down right down A down A down')).to.equal(
        'slider slider slider box box toggle toggle a b select select select select end',
      );
      expect([slider.value, box.checked, toggle.checked, group.value, select.value]).to.deep.equal([
        52,
        true,
        true,
        'b',
        'Two',
      ]);
    });

    it('leaves a vertical control sideways, even with nothing beside it', async () => {
      const { slider, group } = await setUp(
        column(`<bare-slider id="slider" orientation="vertical"></bare-slider>
          <bare-radio-group id="group"><bare-radio id="a" value="a">A</bare-radio><bare-radio id="b" value="b">B</bare-radio></bare-radio-group>${button('end')}`),
      );
      expect(await path('down up right down right')).to.equal('slider slider a b end');
      expect([slider.value, group.value]).to.deep.equal([51, 'b']);
    });

    it('works native controls too', async () => {
      const { range, box } = await setUp(
        column('<input id="range" type="range"><input id="text"><input id="box" type="checkbox">'),
      );
      expect(await path('down right down down A')).to.equal('range range text box box');
      expect([range.value, box.checked]).to.deep.equal(['51', true]);
    });

    it('stays within the top layer, and closes one at a time', async () => {
      const { nav } = await setUp(
        column(`${button('open', 'commandfor="dialog" command="--open"')}${button('below')}`),
        `<bare-dialog id="dialog">${column(button('first') + button('more'))}
          <bare-menu for="more"><bare-menu-item id="one">One</bare-menu-item><bare-menu-item id="two">Two</bare-menu-item></bare-menu></bare-dialog>`,
      );
      const actions = record(nav.parentNode, 'action', ({ detail }) => detail.value);
      expect(await path('down A up down down A down A A B B')).to.equal(
        'open first first more more one two more one more open',
      );
      expect([actions, layerStack().length]).to.deep.equal([['Two'], 0]);
    });

    it('scrolls an area to its end, then leaves it', async () => {
      const { area } = await setUp(
        column(
          `${button('above')}<bare-scroll id="area" style="height: 100px"><div style="height: 200px">Text</div></bare-scroll>${button('below')}`,
        ),
      );
      await until(() => area.overflowY);
      expect(await path('down down down down down')).to.equal('above viewport viewport viewport below');
      await until(() => area.atBottom);
    });

    it('walks a scrolling list before what lies below it', async () => {
      const items = [...'abcd'].map((id) => button(id)).join('');
      await setUp(
        column(`<bare-scroll style="height: 70px">${column(items)}</bare-scroll>${button('below')}`),
      );
      document.getElementById('a').focus();
      expect(await path('down down down')).to.equal('b c d');
      await until(async () => (await path('down')) === 'below');
      expect(await path('up')).to.equal('d');
    });

    it('leaves the caret to a field with suggestions, and moves on from an input without text', async () => {
      const { colour, field } = await setUp(
        `<input id="colour" type="color"><input id="field" aria-haspopup="listbox" value="ab">${button('last')}`,
      );
      colour.focus();
      await press('ArrowRight');
      expect(focused().id).to.equal('field');
      field.setSelectionRange(0, 0);
      await press('ArrowRight');
      expect([focused().id, field.selectionStart]).to.deep.equal(['field', 1]);
    });

    it("leaves alone an arrow that the app's widget cancels, and the rest of the page", async () => {
      const { a, beyond } = await setUp(column(button('a') + button('b')), button('beyond'));
      a.addEventListener('keydown', (event) => event.preventDefault());
      a.focus();
      expect(await path('down')).to.equal('a');
      beyond.focus();
      expect(await path('up')).to.equal('beyond');
    });
  });
}

describe('bare-spatial-nav: the simulated pad', () => {
  it('shows `pressed` while A is held, and does not click if the pad is unplugged', async () => {
    const { a } = await setUp(button('a'));
    const clicks = record(a, 'click');
    a.focus();
    await pad.hold('A');
    expect([a.pressed, clicks.length]).to.deep.equal([true, 0]);
    await pad.hold('A', false);
    await pad.hold('A');
    await pad.plug(false);
    expect([a.pressed, clicks.length]).to.deep.equal([false, 1]);
  });

  it('acts once in a dialog when the page has two navigators', async () => {
    const { back, front } = await setUp(
      button('a'),
      `<bare-spatial-nav gamepad>${button('b')}</bare-spatial-nav>
      <bare-dialog id="back" open label="Back">${button('c')}</bare-dialog>
      <bare-dialog id="front" open label="Front">${column(button('d') + button('e') + button('f'))}</bare-dialog>`,
    );
    await pad.press('down');
    expect(focused().id).to.equal('e');
    await pad.press('B');
    expect([back.open, front.open]).to.deep.equal([true, false]);
  });

  it('repeats while the stick is tilted, and ignores drift', async () => {
    const { slider } = await setUp('<bare-slider id="slider"></bare-slider>');
    slider.focus();
    await pad.tilt(0.3, 0.2);
    expect(slider.value).to.equal(50);
    await pad.tilt(-0.9, 0.4);
    await until(() => slider.value <= 46);
  });

  it('polls only while a pad is there, the page is visible and it is asked to', async () => {
    const { root, nav } = await setUp(button('a'));
    const polls = async () => {
      await nextFrame();
      const { reads } = pad;
      await nextFrame();
      await nextFrame();
      return pad.reads > reads;
    };
    const setHidden = (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    for (const set of [
      (on) => pad.plug(on),
      (on) => setHidden(!on),
      (on) => (nav.gamepad = on),
      (on) => (on ? root.append(nav) : nav.remove()),
    ]) {
      await set(false);
      expect(await polls(), `${set}`).to.equal(false);
      await set(true);
      expect(await polls(), `${set}`).to.equal(true);
    }
    delete document.hidden;
  });

  it('finds a box in at most one of two opposite directions, and always if it is clear of the other', () => {
    const box = fc
      .tuple(fc.nat(500), fc.nat(500), fc.integer({ min: 1, max: 200 }))
      .map(([left, top, size]) => ({ left, top, right: left + size, bottom: top + size }));
    fc.assert(
      fc.property(box, box, (from, to) => {
        const [right, left] = ['ArrowRight', 'ArrowLeft'].map(
          (key) => distance(from, to, directions[key]) < Infinity,
        );
        return !(right && left) && (right || to.left < from.right) && (left || to.right > from.left);
      }),
      { seed: 3 },
    );
  });
});
