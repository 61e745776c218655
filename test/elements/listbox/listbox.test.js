import '../../../src/index.ts';
import { describeContainer, describeControl } from '../../conformance/suites/index.js';
import {
  click,
  entries,
  expect,
  expectAxeClean,
  expectFocus,
  itWithTouch,
  keyDown,
  keyUp,
  mount,
  press,
  record,
  settled,
  takeWarnings,
  tap,
  type,
  until,
  useTheme,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

describeControl({
  tag: 'bare-listbox',
  role: 'listbox',
  markup: (attributes = '') => `
    <bare-listbox id="control" value="a" ${attributes}>
      <bare-option value="a">A</bare-option><bare-option value="b">B</bare-option>
    </bare-listbox>`,
  pointerTarget: (listbox) => listbox.lastElementChild,
  pressKey: ' ',
  value: {
    property: 'value',
    defaultProperty: 'defaultValue',
    first: 'a',
    next: 'b',
    keys: ['ArrowDown'],
    entry: (value) => [`field=${value}`],
    aria: (listbox) => listbox.querySelector('[aria-selected=true]')?.value,
  },
});

describeContainer({
  tag: 'bare-listbox',
  item: 'bare-option',
  // With several values, the keys stay where they are when the app sets one.
  enter: (listbox) => (listbox.matches(':focus') ? press('Home') : listbox.focus()),
  current: (items) => items.find(({ active }) => active),
  attributes: 'multiple',
  choose: ' ',
  event: 'valuechange',
  hasValue: true,
  ends: true,
  typeahead: true,
});

describe('bare-listbox', () => {
  useTheme();

  const letters = `<bare-option>a</bare-option><bare-option>b</bare-option>
    <div role="group" aria-label="More"><bare-option disabled>c</bare-option><bare-option>d</bare-option></div>
    <bare-option hidden>e</bare-option><bare-option>f</bare-option><bare-option>g</bare-option>`;

  async function setUp(attributes = '', options = letters) {
    const page = await mount(`<form id="form"><label id="label" for="list">Letters</label>
      <bare-listbox id="list" name="l" ${attributes}>${options}</bare-listbox><input id="after" aria-label="After"></form>`);
    const { list } = page;
    return {
      ...page,
      option: (value) => list.options.find((option) => option.value === value),
      chosen: () => list.values.join(''),
      active: () => list.querySelector('[active]')?.value,
    };
  }

  async function shiftClick(target) {
    await keyDown('Shift');
    await click(target);
    await keyUp('Shift');
  }

  it('chooses as the keys move, as a native list does', async () => {
    const { list } = await setUp('value="b"');
    const { twin } = await mount(`<select id="twin" size="4"><option>a<option selected>b
      <optgroup label="More"><option disabled>c<option>d</optgroup><option>f<option>g</select>`);
    const walk = async (control) => {
      const changes = record(control, 'change', () => control.value);
      control.focus();
      await press('ArrowDown', 'End', 'ArrowDown', 'Home', 'ArrowUp', 'f');
      return changes;
    };
    expect(await walk(list)).to.deep.equal(['d', 'g', 'a', 'f']);
    expect(await walk(twin)).to.deep.equal(['d', 'g', 'a', 'f']);
    expect(list.type).to.equal(twin.type);
  });

  it('chooses nothing by getting the focus, and has an active option only while it has it', async () => {
    const { list, label, active } = await setUp('required');
    await click(label);
    expectFocus(list);
    expect([active(), list.value, list.validity.valueMissing]).to.deep.equal(['a', null, true]);
    await press(' ', 'Tab');
    expect([active(), list.value, list.validity.valid]).to.deep.equal([undefined, 'a', true]);
    expect(list.hasAttribute('aria-activedescendant')).to.equal(false);
  });

  it('follows the app while it has the focus', async () => {
    const { list, active } = await setUp('value="a"');
    list.focus();
    list.value = 'f';
    await until(() => active() === 'f');
    await press('ArrowDown');
    expect(list.value).to.equal('g');
  });

  it('follows its orientation and the writing direction, and leaves the other arrows alone', async () => {
    const { list } = await setUp('value="a" orientation="horizontal" dir="rtl"');
    const used = record(window, 'keydown', (event) => event);
    list.focus();
    await press('ArrowDown', 'ArrowLeft');
    expect(list.value).to.equal('b');
    expect(used.map(({ defaultPrevented }) => defaultPrevented)).to.deep.equal([false, true]);
  });

  it('takes a space as part of a word that is being typed', async () => {
    const { list, active } = await setUp(
      'multiple',
      '<bare-option>x a</bare-option><bare-option>x b</bare-option>',
    );
    list.focus();
    // At once, since a word ends after a pause.
    for (const key of 'x a')
      list.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    list.dispatchEvent(new KeyboardEvent('keyup', { key: ' ', bubbles: true }));
    expect([active(), list.values]).to.deep.equal(['x a', []]);
  });

  it('scrolls itself, and not the page, to what the app chooses, also when it shows later', async () => {
    const many = Array.from({ length: 40 }, (_, index) => `<bare-option>${index}</bare-option>`).join('');
    const { list, option } = await setUp('hidden value="30" style="margin-top: 200vh"', many);
    const shows = (value) => {
      const [view, row] = [list, option(value)].map((element) => element.getBoundingClientRect());
      return row.top >= view.top && row.bottom <= view.bottom;
    };
    list.hidden = false;
    await until(() => shows('30'));
    list.value = '2';
    await until(() => shows('2'));
    expect(scrollY).to.equal(0);
  });

  it('warns of a value that two options have', async () => {
    await setUp('', '<bare-option>a</bare-option><bare-option>a</bare-option>');
    expect(takeWarnings()).to.have.length(1);
  });

  describe('with multiple', () => {
    it('toggles by a click and by Space, and only moves by the other keys', async () => {
      const { list, form, root, option, active } = await setUp('multiple');
      const proposals = record(list, 'valuechange', ({ detail }) => `${detail.values} ${detail.reason}`);
      await click(option('f'));
      await press('ArrowUp', ' ', 'Home', ' ', ' ');
      await type('g');
      expect(proposals).to.deep.equal(['f pointer', 'd,f keyboard', 'a,d,f keyboard', 'd,f keyboard']);
      expect([active(), entries(form)]).to.deep.equal(['g', ['l=d', 'l=f']]);
      expect([list.type, list.ariaMultiSelectable]).to.deep.equal(['select-multiple', 'true']);
      await expectAxeClean(root);
    });

    itWithTouch('toggles by a tap', async () => {
      const { option, chosen } = await setUp('multiple');
      for (const value of 'gbd') await tap(option(value));
      await until(() => chosen() === 'bdg');
    });

    it('takes the range from the last plain click, while the app sets fresh arrays and options', async () => {
      const { list, option, chosen } = await setUp('multiple controlled');
      list.addEventListener('valuechange', ({ detail }) => {
        list.innerHTML = letters;
        list.values = [...detail.values];
      });
      await click(option('b'));
      await shiftClick(option('g'));
      expect(chosen()).to.equal('bdfg');
      await shiftClick(option('d'));
      expect(chosen()).to.equal('bd');
      await shiftClick(option('a'));
      expect(chosen()).to.equal('ab');
    });

    it('extends by Shift with arrows from where the keys were, and keeps what was chosen before', async () => {
      const { list, chosen } = await setUp(`multiple values='["a"]'`);
      list.focus();
      await press('ArrowDown', 'ArrowDown', 'Shift+End');
      expect(chosen()).to.equal('adfg');
      await press('Shift+ArrowUp');
      expect(chosen()).to.equal('adf');
    });

    it('extends by Shift+Space from the last choice', async () => {
      const { list, chosen } = await setUp('multiple');
      list.focus();
      await press('ArrowDown', ' ', 'ArrowDown', 'ArrowDown', 'Shift+ ');
      expect(chosen()).to.equal('bdf');
    });

    it('takes all that can be chosen with Ctrl+A, unless it is readonly', async () => {
      const { list, chosen } = await setUp('multiple readonly');
      list.focus();
      await press('Control+a', 'Shift+ArrowDown');
      expect(chosen()).to.equal('');
      list.readOnly = false;
      const changes = record(list, 'change');
      await press('Control+a', 'Control+a');
      expect([chosen(), changes.length, String(getSelection())]).to.deep.equal(['abdfg', 1, '']);
    });

    it('comes back to where the user was', async () => {
      const { list, active } = await setUp(`multiple values='["b"]'`);
      list.focus();
      expect(active()).to.equal('b');
      await press('End', 'Tab', 'Shift+Tab');
      expect(active()).to.equal('g');
    });

    it('takes values whose options get their text later', async () => {
      const { list, form } = await setUp(`multiple values='["a","z"]'`);
      const late = list.appendChild(document.createElement('bare-option'));
      await settled();
      late.textContent = 'z';
      await until(() => entries(form).join() === 'l=a,l=z');
    });
  });
});

describe('lists under a gamepad', () => {
  useTheme();

  const options =
    '<bare-option>Ash</bare-option><bare-option>Birch</bare-option><bare-option>Cedar</bare-option>';

  for (const [tag, attributes, presses, values] of [
    ['bare-listbox', '', ['down', 'down'], ['Cedar']],
    ['bare-listbox', 'multiple', ['A', 'down', 'down', 'A'], ['Ash', 'Cedar']],
    ['bare-select', 'multiple', ['A', 'A', 'down', 'A', 'B'], ['Ash', 'Birch']],
  ])
    it(`enters, works and leaves a ${tag} ${attributes}`, async () => {
      const pad = simulatePad();
      const { list, before, after } =
        await mount(`<bare-spatial-nav gamepad><div style="display: flex; align-items: center">
        <button id="before">A</button><${tag} id="list" aria-label="Trees" ${attributes}>${options}</${tag}><button id="after">B</button>
      </div></bare-spatial-nav>`);
      await pad.plug();
      before.focus();
      await pad.press('right');
      expectFocus(list);
      await pad.press(...presses);
      await until(() => !list.open && !list.closing);
      await pad.press('right');
      await pad.plug(false);
      expectFocus(after);
      expect(list.values).to.deep.equal(values);
    });
});
