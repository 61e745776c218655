import { expect, itExcept, press, record, until } from '../../support/index.js';
import { button, setUp } from './support.js';

const options = '<option>a</option><option disabled>x</option><option>b</option><option>c</option>';

for (const device of ['keyboard', 'gamepad']) {
  describe(`bare-spatial-nav: native controls by ${device}`, () => {
    const ownKeys = (reasons) => (device === 'keyboard' ? reasons : {});
    const upright = 'style="writing-mode: vertical-lr; direction: rtl"';
    for (const [markup, inputs, value, changes, exit, skips = {}] of [
      ['<input type="range" step="any">', 'right', '51', 1, 'down'],
      [
        '<input type="range" step="any" max="1" value="1">',
        'right left',
        '0.99',
        1,
        'down',
        ownKeys({ firefox: 'steps by 1' }),
      ],
      ['<input type="range" dir="rtl">', 'left', '51', 1, 'down', ownKeys({ webkit: 'lowers it for Left' })],
      [`<input type="range" ${upright}>`, 'up', '51', 1, 'right', { webkit: 'has no vertical range' }],
      ['<input type="number" value="4" step="2">', 'up up down', '6', 3, 'right'],
      ['<input type="number" value="1.5" step="any">', 'up', '2.5', 1, 'right'],
      ['<input type="number" value="1" min="0">', 'down', '0', 1, 'down'],
      [`<select size="3">${options}</select>`, 'down down down', 'c', 3, 'down'],
      [`<select multiple>${options}</select>`, 'down down up', 'a', 3, 'right'],
      [`<select>${options}</select>`, 'right right left', 'b', 3, 'down'],
    ]) {
      itExcept(skips)(`steps ${markup.replace(options, '')}, and leaves it by ${exit}`, async () => {
        const { nav, end, path, repeat } = await setUp(markup + button('end'), device);
        const control = nav.firstElementChild;
        const events = record(control, 'input');
        control.focus();
        await path(inputs);
        expect([control.value, events.length, control.matches(':focus')]).to.deep.equal([
          value,
          changes,
          true,
        ]);
        await repeat(exit, () => end.matches(':focus'));
        expect(control.value).to.equal(value);
      });
    }

    it('enters radios at the checked one, checks as it moves, and leaves sideways', async () => {
      const radio = (id) =>
        `<div><input type="radio" name="r" id="${id}" ${id === 'b' ? 'checked' : ''}></div>`;
      const { start, c, path } = await setUp(
        button('start') + [...'abcd'].map(radio).join('') + button('end', 'width: 20px'),
        device,
      );
      start.style.width = '20px';
      start.focus();
      expect(await path('down down right')).to.equal('b c end');
      expect(c.checked).to.equal(true);
    });

    it('opens details, and only then reaches what is in them', async () => {
      const { path } = await setUp(
        `<details><summary id="more">More</summary>${button('inner')}</details>${button('end')}`,
        device,
      );
      expect(await path('down down up A down')).to.equal('more end more more inner');
    });

    it('reaches a link that shares its lines with one that wraps', async () => {
      const { a, path } = await setUp(
        '<p><a id="a" href="#a">one</a> <a id="b" href="#b">two<br>three</a> <a id="c" href="#c">four</a></p>',
        device,
      );
      a.focus();
      expect(await path('right right')).to.equal('b c');
    });
  });
}

describe('bare-spatial-nav: native elements', () => {
  it('leaves the caret of a number to the keyboard', async () => {
    const { count } = await setUp(`${button('start')}<input id="count" type="number">`);
    count.focus();
    await press('1', '3', 'ArrowLeft', '2');
    expect(count.value).to.equal('123');
  });

  it('follows a link for A', async () => {
    const { link, path } = await setUp('<a id="link" href="#away">Away</a>');
    const clicks = record(link, 'click', (event) => event.preventDefault());
    await path('down A');
    expect(clicks.length).to.equal(1);
  });

  it('ignores the buttons of an unknown layout', async () => {
    const { a, pad, path } = await setUp(button('a') + button('b'), 'gamepad', { mapping: '' });
    const seen = record(a, 'click keydown');
    a.focus();
    expect([await path('down A'), seen]).to.deep.equal(['a a', []]);
    await pad.tilt(0, 1);
    await until(() => !a.matches(':focus'));
  });

  it("stays in the app's popover, and closes what is in front for B, one at a time", async () => {
    const { dialog, outer, inner, path } = await setUp(
      `<dialog id="dialog"><button id="a" popovertarget="outer">a</button>${button('other')}
        <div popover id="inner">Text</div><div popover id="outer"><button id="b" popovertarget="inner">b</button></div></dialog>`,
    );
    dialog.showModal();
    expect(await path('A down up down A')).to.equal('a b b b b');
    for (const expected of [
      [true, true, false],
      [true, false, false],
      [false, false, false],
    ]) {
      await path('B');
      expect([dialog, outer, inner].map((one) => one.checkVisibility())).to.deep.equal(expected);
    }
  });

  for (const order of [
    ['ours', 'native'],
    ['native', 'ours'],
  ]) {
    it(`closes the later first, of ${order.join(' and ')}`, async () => {
      const { ours, native, path } = await setUp(
        `<bare-dialog id="ours" non-modal label="Ours">${button('a')}</bare-dialog><div popover id="native">Text</div>`,
      );
      const open = () =>
        order.filter((name) => (name === 'ours' ? ours.open : native.matches(':popover-open')));
      for (const name of order) {
        if (name === 'native') native.showPopover();
        else ours.show();
        await ours.updateComplete;
      }
      expect(open()).to.deep.equal(order);
      await path('B');
      expect(open()).to.deep.equal([order[0]]);
      await path('B');
      expect(open()).to.deep.equal([]);
    });
  }

  it('leaves open what Escape would', async () => {
    const { dialog, note, path } = await setUp(
      `<dialog id="dialog" closedby="none">${button('a')}<div id="note" popover="manual">Saved</div></dialog>`,
    );
    dialog.showModal();
    note.showPopover();
    await path('B');
    dialog.removeAttribute('closedby');
    for (const type of ['keydown', 'cancel']) {
      dialog.addEventListener(type, (event) => event.preventDefault(), { once: true });
      await path('B');
    }
    expect([dialog.open, note.matches(':popover-open')]).to.deep.equal([true, true]);
    await path('B');
    expect(dialog.open).to.equal(false);
  });
});
