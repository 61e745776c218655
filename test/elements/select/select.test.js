import {
  accessibleNodes,
  click,
  entries,
  expect,
  expectAxeClean,
  expectFocus,
  hover,
  itWithDevtools,
  mount,
  outside,
  part,
  press,
  record,
  settled,
  takeWarnings,
  type,
  until,
  useTheme,
} from '../../support/index.js';
import { isOnTop } from '../../layers/support.js';

describe('bare-select', () => {
  useTheme();

  const fruit = `
    <bare-option>Apple</bare-option><bare-option disabled>Banana</bare-option>
    <div role="group" aria-label="Berries"><bare-option>Blueberry</bare-option><bare-option>Black currant</bare-option><bare-option>Blackberry</bare-option></div>
    <bare-option hidden>Durian</bare-option><bare-option>Éclair</bare-option>`;
  const numbers = Array.from({ length: 60 }, (_, index) => `<bare-option>${index}</bare-option>`).join('');

  async function setUp(attributes = '', options = fruit) {
    const page = await mount(`<form id="form"><label for="select">Fruit</label>
      <bare-select id="select" name="s" ${attributes}>${options}</bare-select><input id="after" aria-label="After"></form>`);
    page.select.focus();
    return { ...page, changes: record(page.select, 'change', () => page.select.value) };
  }

  const active = (select) => {
    const option = select.querySelector('[active]');
    expect(select.getAttribute('aria-activedescendant')).to.equal(option?.id ?? null);
    return option?.textContent;
  };

  async function activeAfter(select, ...keys) {
    const labels = [];
    for (const key of keys) {
      await press(key);
      labels.push(active(select));
    }
    return labels;
  }

  it('opens on the chosen option for each opening key, and keeps the focus', async () => {
    const { select, changes } = await setUp('value="Blueberry"');
    for (const key of ['Enter', ' ', 'ArrowDown', 'ArrowUp', 'Alt+ArrowDown']) {
      expect(await activeAfter(select, key, 'Escape'), key).to.deep.equal(['Blueberry', undefined]);
      expectFocus(select);
    }
    expect(await activeAfter(select, 'Home', 'Escape', 'End', 'Escape')).to.deep.equal([
      'Apple',
      undefined,
      'Éclair',
      undefined,
    ]);
    expect(changes).to.deep.equal([]);
  });

  it('moves past disabled and hidden options, and stops at the ends', async () => {
    const { select } = await setUp();
    const labels = await activeAfter(select, 'Enter', 'ArrowUp', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp');
    expect(labels).to.deep.equal(['Apple', 'Apple', 'Blueberry', 'Éclair', 'Éclair', 'Blackberry']);
  });

  it('pages by ten, and keeps the active option in view', async () => {
    const { root, select } = await setUp('value="40"', numbers);
    const opened = record(select, 'opened');
    for (const [key, label] of [
      ['Enter', '40'],
      ['PageUp', '30'],
      ['PageUp', '20'],
      ['End', '59'],
      ['PageDown', '59'],
    ]) {
      await press(key);
      expect([active(select), isOnTop(select.querySelector('[active]'))]).to.deep.equal([label, true]);
    }
    await until(() => opened.length > 0);
    await expectAxeClean(root);
  });

  for (const key of ['Enter', ' ', 'Alt+ArrowUp', 'Tab']) {
    it(`chooses and closes on "${key}"`, async () => {
      const { select, after, changes } = await setUp();
      await press('ArrowDown', 'ArrowDown', key);
      expect([select.open, changes, part(select, 'value').textContent]).to.deep.equal([
        false,
        ['Blueberry'],
        'Blueberry',
      ]);
      expectFocus(key === 'Tab' ? after : select);
    });
  }

  it('finds options by typing: past disabled ones, with spaces, without accents, and in turn', async () => {
    const { select } = await setUp();
    for (const [text, label] of [
      ['b', 'Blueberry'],
      ['black c', 'Black currant'],
      ['e', 'Éclair'],
      ['bbb', 'Blackberry'],
      ['zz', 'Apple'],
    ]) {
      await press('Enter');
      await type(text);
      expect(active(select), text).to.equal(label);
      await press('Escape');
    }
  });

  it('chooses by typing while closed, and stays closed', async () => {
    const { select, changes } = await setUp(
      '',
      `${fruit}<bare-option style="display: none">Black tea</bare-option>`,
    );
    await type('black t');
    expect([select.open, changes]).to.deep.equal([false, ['Blueberry', 'Black currant']]);
  });

  it('warns of a native option', async () => {
    const { select } = await setUp();
    select.add(new Option('Fig'));
    expect(takeWarnings()).to.deep.equal([
      '<bare-select add()>: a native <option> is no choice; use <bare-option>.',
    ]);
  });

  it('leaves keys alone while an input method is composing', async () => {
    const { select } = await setUp('open');
    for (const key of ['b', 'ArrowDown', 'Enter', 'Escape']) {
      select.dispatchEvent(
        new KeyboardEvent('keydown', { key, isComposing: true, bubbles: true, cancelable: true }),
      );
    }
    expect([select.open, active(select)]).to.deep.equal([true, 'Apple']);
  });

  it('follows the pointer, ignores a disabled option, and closes unchanged for a press elsewhere', async () => {
    const { select, changes } = await setUp();
    const [, banana, blueberry] = select.querySelectorAll('bare-option');
    for (const elsewhere of [outside(), select]) {
      await click(select);
      await hover(blueberry);
      await click(banana);
      expect([select.open, active(select)]).to.deep.equal([true, 'Blueberry']);
      expectFocus(select);
      await click(elsewhere);
      expect([select.open, changes]).to.deep.equal([false, []]);
    }
  });

  it('shows its placeholder until a value arrives, and again for null or undefined', async () => {
    const { form, select } = await setUp('placeholder="<b>Pick</b>" value="late" required');
    const shown = async () => (
      await settled(),
      [select.value, part(select, 'value').textContent, entries(form), select.validity.valueMissing]
    );
    expect(await shown()).to.deep.equal([null, '<b>Pick</b>', [], true]);
    select.insertAdjacentHTML('beforeend', '<bare-option value="late">Late</bare-option>');
    expect(await shown()).to.deep.equal(['late', 'Late', ['s=late'], false]);
    select.value = undefined;
    expect(await shown()).to.deep.equal([null, '<b>Pick</b>', [], true]);
  });

  it('can be cleared without a placeholder, and gives up its first option to a late one', async () => {
    const { form, select } = await setUp();
    select.value = null;
    select.append(document.createElement('bare-option'));
    expect(select.value).to.equal(null);
    form.reset();
    expect(select.value).to.equal('Apple');
    select.placeholder = 'Pick';
    expect(select.value).to.equal(null);
  });

  it('goes back to its first option when the `value` attribute is removed', async () => {
    const { select, form } = await setUp('value="Blueberry"');
    select.removeAttribute('value');
    expect([select.value, entries(form)]).to.deep.equal(['Apple', ['s=Apple']]);
  });

  it('shows a label whose text node changes', async () => {
    const { form, select } = await setUp();
    select.firstElementChild.firstChild.data = 'Apfel';
    await settled();
    expect([part(select, 'value').textContent, entries(form)]).to.deep.equal(['Apfel', ['s=Apfel']]);
  });

  it('moves on when its active option is removed, and closes when it is disabled', async () => {
    const { select } = await setUp('open');
    select.firstElementChild.remove();
    await settled();
    expect(active(select)).to.equal('Blueberry');
    select.disabled = true;
    expect(select.open).to.equal(false);
  });

  it('closes for blur(), since no key would reach it', async () => {
    const { select } = await setUp();
    await press('Enter');
    expect(select.open).to.equal(true);
    select.blur();
    expect(select.open).to.equal(false);
  });

  it('takes only the focus from a click on its label', async () => {
    const { form, select } = await setUp();
    await click(form.querySelector('label'));
    expectFocus(select);
    expect(select.open).to.equal(false);
  });

  itWithDevtools('is right in the accessibility tree, closed and open', async () => {
    await setUp('value="Blueberry"');
    expect((await accessibleNodes('combobox'))[0]).to.include({
      name: 'Fruit',
      value: 'Blueberry',
      expanded: false,
    });
    expect(await accessibleNodes('option')).to.deep.equal([]);
    await press('Enter');
    const [combobox] = await accessibleNodes('combobox');
    expect(combobox).to.include({ name: 'Fruit', expanded: true });
    // Chromium reads the value from the contents, to which an open listbox adds its name.
    expect(combobox.value).to.match(/^Blueberry( Fruit)?$/);
    expect((await accessibleNodes('listbox'))[0]).to.include({ name: 'Fruit' });
    const options = await accessibleNodes('option');
    expect(options).to.have.length(6);
    expect(options.filter(({ selected }) => selected).map(({ name }) => name)).to.deep.equal(['Blueberry']);
  });
});
