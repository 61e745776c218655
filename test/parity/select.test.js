import '../../src/index.ts';
import { click, useTheme } from '../support/index.js';
import { agrees, keys } from './twins.js';

describe('parity: select', () => {
  useTheme();

  const form =
    (attributes = '', ...options) =>
    (c) =>
      `<form id="form">${c.select(`id="select" name="s" ${attributes}`, ...(options.length > 0 ? options : ['value="a"', 'value="b"', 'value="c"']))}
    ${c.button('id="go" type="submit"')}</form>`;

  agrees('starts on its first option', form());
  agrees('starts on the first that is enabled', form('', 'value="a" disabled', 'value="b"'));
  agrees(
    'starts on the last that is selected',
    form('', 'value="a"', 'value="b" selected', 'value="c" selected'),
  );
  agrees(
    'an option without a value sends its text',
    form('', '', ''),
    ({ select }) => (select.value = 'Option 1'),
  );
  agrees(
    'a chosen option that is disabled is not sent',
    form('', 'value="a" disabled selected', 'value="b"'),
  );
  agrees('setting the value fires nothing', form(), ({ select }) => (select.value = 'c'));
  agrees('a number finds its option', form('', 'value="1"', 'value="2"'), ({ select }) => (select.value = 2));
  agrees(
    'required refuses an empty first option, and takes the focus',
    form('required', 'value=""', 'value="b"'),
    ({ go }) => click(go),
  );
  agrees(
    'required is met by another',
    form('required', 'value=""', 'value="b"'),
    ({ select, go }) => ((select.value = 'b'), click(go)),
  );
  agrees(
    'a custom error blocks the form',
    form(),
    ({ select, go }) => (select.setCustomValidity('No'), click(go)),
  );
  agrees('disabled is not sent', form('disabled'), ({ go }) => click(go));
  agrees('reset goes back to the first', form(), ({ select, form }) => ((select.value = 'c'), form.reset()));
  agrees(
    'reset goes back to the selected',
    form('', 'value="a"', 'value="b" selected'),
    ({ select, form }) => ((select.value = 'a'), form.reset()),
  );
  agrees(
    'removing the selected one falls back to the first',
    form('', 'value="a"', 'value="b" selected'),
    ({ select }) => select.lastChild.remove(),
  );
  const isOurs = (element) => element.localName.startsWith('bare-');
  const newOption = (select, properties) =>
    Object.assign(document.createElement(isOurs(select) ? 'bare-option' : 'option'), properties);
  // Ours also counts the first as the default, where none is marked.
  const isDefault = (option, { options }) =>
    option.defaultSelected || (option === options[0] && ![...options].some((one) => one.defaultSelected));
  const listOf = (select) => [
    select.type,
    select.length,
    select.selectedIndex,
    select.options.selectedIndex,
    [...select.selectedOptions].map(({ value }) => value),
    [...select.options].map((one) => [
      one.value,
      one.text,
      one.label,
      one.index,
      one.selected,
      isDefault(one, select),
      one.form?.id,
    ]),
  ];
  const changes = {
    'selectedIndex chooses': (select) => (select.selectedIndex = 2),
    'so does that of its options': (select) => (select.options.selectedIndex = '2'),
    'selected chooses': (select) => (select.options[2].selected = true),
    'clearing selected falls back to the first': (select) => (select.options[1].selected = false),
    'clearing selected on another does nothing': (select) => (select.options[2].selected = false),
    'remove() takes an index': (select) => [2, 7, -1].forEach((index) => select.remove(index)),
    'removing the chosen one by its index chooses the first': (select) => (
      (select.selectedIndex = 2),
      select.remove(2)
    ),
    'as does that of its options': (select) => select.options.remove(1),
    'add() appends': (select) => select.add(newOption(select, { text: 'New' })),
    'add() takes an index': (select) =>
      [0, 9].forEach((index) => select.options.add(newOption(select, { value: index }), index)),
    'add() takes an element': (select) => select.add(newOption(select, { text: 'New' }), select.item(1)),
    'text replaces the content': (select) => (select.item(1).text = ' 10\u00a0kg \n more '),
    'label is apart from text': (select) => ((select.item(0).label = 'Label'), (select.item(1).label = '')),
    'defaultSelected moves the default': (select) => (
      (select.item(1).defaultSelected = false),
      (select.item(2).defaultSelected = true)
    ),
  };
  for (const [title, change] of Object.entries(changes)) {
    agrees(title, form('', 'value="a"', 'selected', 'value="c"'), ({ select, form, note }) => {
      note(listOf(select));
      change(select);
      note(listOf(select));
      form.reset();
      note(listOf(select));
    });
  }
  agrees('an index that names no option chooses none', form(), ({ select, form, note }) => {
    select.selectedIndex = 7;
    note(listOf(select));
    form.reset();
  });
  agrees(
    'item() and namedItem() find options',
    form('', 'value="a" id="x"', 'value="b" name="y"'),
    ({ select, note }) => {
      for (const list of [select, select.options]) {
        note([1, 2, -1, '0'].map((index) => list.item(index)?.value ?? null));
        note(['x', 'y', 'z', ''].map((name) => list.namedItem(name)?.value ?? null));
      }
      try {
        select.add(newOption(select), document.body);
      } catch (error) {
        note(error.name);
      }
    },
  );
  agrees(
    'remove() without an index removes the select',
    form(),
    ({ select, note }) => (select.remove(), note(select.isConnected)),
  );
  agrees(
    'a reset returns to the option, not to its value',
    form('', 'value="a"', 'value="a" selected', 'value="c"'),
    ({ select, form, note }) => {
      for (const index of [0, 2]) {
        select.selectedIndex = index;
        form.reset();
        note(select.selectedIndex);
      }
    },
  );
  agrees(
    'required takes an empty value that is not the first',
    form('required', 'value="a"', 'value=""'),
    ({ select }) => (select.selectedIndex = 1),
  );
  agrees(
    'outside a document it has its options, and so has a clone',
    form('', 'value="a"', 'value="b" selected'),
    ({ select, note }) => {
      const made = Object.assign(document.createElement(select.localName), { required: true });
      note(made.validity.valid);
      made.append(newOption(made, { text: 'a' }));
      note([made.validity.valid, made.value, listOf(made)]);
      const clone = select.cloneNode(true);
      note(listOf(clone));
      clone.lastChild.remove();
      note([clone.value, newOption(made).index, newOption(made).form]);
    },
  );
  agrees('typing on a closed one chooses', form(), ({ select }) => keys(select, 'o', 'o'));
  agrees('its options are not listed in the form', form(), ({ form, note }) => note(form.length));
});
