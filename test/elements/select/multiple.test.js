import '../../../src/index.ts';
import {
  accessibleNodes,
  attach,
  click,
  entries,
  expect,
  expectAxeClean,
  expectFocus,
  itWithDevtools,
  mount,
  part,
  press,
  record,
  settled,
  until,
  useTheme,
} from '../../support/index.js';

describe('bare-select with multiple', () => {
  useTheme();

  const fruit = (chosen = '', tag = 'bare-option', mark = 'checked') =>
    ['Apple', 'Cherry', 'Fig']
      .map((name) => `<${tag} value="${name[0]}" ${chosen.includes(name[0]) ? mark : ''}>${name}</${tag}>`)
      .join('');

  async function setUp(attributes = '', options = fruit()) {
    const page = await mount(`<form id="form"><label for="select">Fruit</label>
      <bare-select id="select" name="s" multiple ${attributes}>${options}</bare-select><input id="after" aria-label="After"></form>`);
    page.select.focus();
    return { ...page, shown: () => part(page.select, 'value').textContent };
  }

  it('starts with nothing, toggles by clicks, and stays open', async () => {
    const { select, form, root, shown } = await setUp('required');
    const proposals = record(select, 'valuechange', ({ detail }) => detail);
    expect([select.value, select.values, select.validity.valueMissing]).to.deep.equal([null, [], true]);
    await click(select);
    for (const index of [2, 0, 1, 1]) await click(select.item(index));
    expect([select.open, select.validity.valid, shown()]).to.deep.equal([true, true, 'Apple and Fig']);
    expect(entries(form)).to.deep.equal(['s=A', 's=F']);
    expect(proposals[1]).to.deep.equal({
      value: 'A',
      previous: 'F',
      values: ['A', 'F'],
      previousValues: ['F'],
      reason: 'pointer',
      final: true,
    });
    await expectAxeClean(root);
    await click(part(select, 'trigger'));
    expect([select.open, select.values]).to.deep.equal([false, ['A', 'F']]);
  });

  it('toggles by Space and Enter, and chooses nothing by leaving', async () => {
    const { select, after } = await setUp();
    await press('Enter', ' ', 'End', 'Enter', 'ArrowUp');
    expect([select.open, select.values]).to.deep.equal([true, ['A', 'F']]);
    await press('Escape', 'ArrowDown', 'Tab');
    expectFocus(after);
    expect([select.open, select.values]).to.deep.equal([false, ['A', 'F']]);
  });

  it('opens at what is typed, extends with Shift and takes all', async () => {
    const { select } = await setUp();
    await press('c');
    expect([select.open, select.item(1).active, select.values]).to.deep.equal([true, true, []]);
    await press('Shift+ArrowDown');
    expect(select.values).to.deep.equal(['C', 'F']);
    await press('Control+a');
    expect(select.values).to.deep.equal(['A', 'C', 'F']);
  });

  it("lists the choices in the page's language, and follows their texts", async () => {
    const { select, shown } = await setUp('lang="de" placeholder="Keine"', fruit('ACF'));
    expect(shown()).to.equal('Apple, Cherry und Fig');
    select.item(2).firstChild.data = 'Feige';
    await until(() => shown() === 'Apple, Cherry und Feige');
    select.values = [];
    await until(() => shown() === 'Keine');
  });

  it('has the members of its native twin', async () => {
    const { select, form } = await setUp('', fruit('CF'));
    const native = await mount(
      `<form id="form"><select id="select" name="s" multiple>${fruit('CF', 'option', 'selected')}</select></form>`,
    );
    const actions = [
      () => {},
      (one) => (one.options[0].selected = true),
      (one) => (one.options[1].selected = false),
      (one) => (one.selectedIndex = 1),
      (one) => (one.value = 'F'),
      (one) => (one.options[2].selected = false),
      (one) => one.form.reset(),
      (one) => {
        one.options[0].defaultSelected = true;
        one.options[1].defaultSelected = false;
        one.form.reset();
      },
      (one) => one.remove(0),
      (one) => (one.selectedIndex = -1),
    ];
    const read = (one, owner) => ({
      type: one.type,
      value: one.value ?? '',
      index: one.selectedIndex,
      chosen: [...one.selectedOptions].map(({ value }) => value),
      options: [...one.options].map(({ selected, defaultSelected }) => [selected, defaultSelected]),
      entries: entries(owner),
    });
    for (const action of actions) {
      action(select);
      action(native.select);
      expect(read(select, form), String(action)).to.deep.equal(read(native.select, native.form));
    }
  });

  it('only proposes while controlled, a reset too', async () => {
    const { select, form } = await setUp(`controlled values='["C"]'`);
    const proposals = record(select, 'valuechange', ({ detail }) => detail.values);
    await press('Enter', 'End', ' ');
    expect(select.values).to.deep.equal(['C']);
    select.values = ['A', 'F'];
    form.reset();
    expect(proposals).to.deep.equal([['C', 'F'], ['C']]);
    expect(entries(form)).to.deep.equal(['s=A', 's=F']);
  });

  it('follows its name, leaves out a disabled choice, and is restored', async () => {
    const { select, form } = await setUp(`values='["A","C"]'`);
    select.name = 't';
    select.item(0).disabled = true;
    expect(entries(form)).to.deep.equal(['t=C']);
    select.formStateRestoreCallback('["C","F"]', 'restore');
    expect(entries(form)).to.deep.equal(['t=C', 't=F']);
  });

  it('comes to the same, whichever of its options, values and multiple is first', async () => {
    const steps = {
      o: (select) => (select.innerHTML = fruit()),
      v: (select) => (select.values = ['F', 'C']),
      m: (select) => (select.multiple = true),
    };
    for (const order of ['ovm', 'omv', 'vom', 'vmo', 'mov', 'mvo', 'om', 'mo']) {
      const select = attach(document.createElement('bare-select'));
      for (const step of order) steps[step](select);
      await settled();
      const asked = order.includes('v') ? ['F', 'C'] : [];
      expect([select.values, select.defaultValues], order).to.deep.equal([asked.toSorted(), asked]);
    }
  });

  it('comes to rest when it is removed with several choices, and keeps them', async () => {
    const { select, root, shown } = await setUp('', fruit('CF'));
    root.remove();
    await settled();
    expect([select.isUpdatePending, shown()]).to.deep.equal([false, 'Cherry and Fig']);
    expect(select.selectedOptions.map(({ value }) => value)).to.deep.equal(['C', 'F']);
  });

  it('goes back to one value without multiple', async () => {
    const { select, form } = await setUp('', fruit('CF'));
    select.multiple = false;
    expect([select.type, entries(form)]).to.deep.equal(['select-one', ['s=C']]);
    await press('Enter', 'Home', 'Enter');
    expect([select.open, select.values]).to.deep.equal([false, ['A']]);
  });

  itWithDevtools('says that several can be chosen', async () => {
    await setUp();
    await press('Enter');
    expect((await accessibleNodes('listbox')).map(({ multiselectable }) => multiselectable)).to.deep.equal([
      true,
    ]);
  });

  it('has no node between the combobox and its text, where Orca would stop reading', async () => {
    const { select } = await setUp();
    expect(['trigger', 'value'].map((name) => part(select, name).role)).to.deep.equal(['none', 'none']);
  });
});
