import { items, lines, once } from './support.js';

export default [
  {
    name: 'select',
    markup: lines(`<bare-select aria-label="Fruit">${items('bare-option', 'Apple Pear Plum')}</bare-select>`),
    twin: lines(`<select aria-label="Fruit">${items('option', 'Apple Pear Plum')}</select>`),
    steps: [
      [
        'Tab',
        'Fruit combo box Apple opens listbox Focus mode',
        { twin: 'Fruit combo box Apple 1 of 3 Focus mode' },
      ],
      ['alt+Down', once('expanded', 'Apple 1 of 3'), { twin: 'Apple 1 of 3' }],
      ['Down', 'Pear 2 of 3', { chromium: 'Pear not selected 2 of 3' }],
      ['Return', 'Fruit combo box collapsed Pear', { twin: /Pear/, linger: true }],
      ['Tab', 'End push button Browse mode'],
      [
        'shift+Tab',
        'Fruit combo box Pear opens listbox Focus mode',
        { twin: 'Fruit combo box Pear 2 of 3 Focus mode' },
      ],
    ],
  },
  {
    name: 'select with several values',
    markup: lines(
      `<bare-select multiple aria-label="Fruit" placeholder="None">${items('bare-option', 'Apple Pear')}</bare-select>`,
    ),
    steps: [
      ['Tab', 'Fruit combo box None opens listbox Focus mode'],
      ['alt+Down', once('expanded', 'Apple')],
      ['space', 'selected'],
      ['Down', 'Pear 2 of 2', { chromium: 'Pear not selected 2 of 2' }],
      ['Escape', 'Fruit combo box collapsed'],
      ['Tab', 'End push button Browse mode'],
      ['shift+Tab', 'Fruit combo box Apple opens listbox Focus mode'],
    ],
  },
  {
    name: 'listbox',
    markup: lines(
      `<bare-listbox aria-label="Map" value="Cave">${items('bare-option', 'Cave Dune')}</bare-listbox>`,
      `<bare-listbox aria-label="Tags" multiple>${items('bare-option', 'Red Blue')}</bare-listbox>`,
    ),
    twin: lines(
      `<select size="2" aria-label="Map"><option selected>Cave<option>Dune</select>`,
      `<select multiple aria-label="Tags">${items('option', 'Red Blue')}</select>`,
    ),
    steps: [
      ['Tab', 'Map List with 2 items Cave 1 of 2 Focus mode'],
      ['Down', 'Dune 2 of 2'],
      ['Tab', 'Tags multi-select List with 2 items Red not selected 1 of 2'],
      ['space', 'selected'],
      ['Down', 'Blue not selected 2 of 2', { twin: 'Blue 2 of 2' }],
    ],
  },
  {
    name: 'combobox',
    markup: lines(
      `<label for="city">City</label>
        <bare-combobox><input id="city">${items('bare-option', 'Basel Bern Chur')}</bare-combobox>`,
      `<bare-combobox multiple><input aria-label="Tags">${items('bare-option', 'Red Blue')}</bare-combobox>`,
    ),
    steps: [
      [
        'Tab',
        'City editable combo box Focus mode',
        { chromium: 'City editable combo box opens listbox Focus mode' },
      ],
      ['b', once('expanded', '2 results'), { linger: true }],
      ['Down', 'List with 2 items Basel not selected 1 of 2'],
      ['Down', 'Bern not selected 2 of 2'],
      ['Return', /^City editable combo box Bern/],
      ['Tab', 'Tags editable combo box', { chromium: 'Tags editable combo box opens listbox' }],
      ['Down', once('multi-select', 'Red not selected 1 of 2')],
      ['Return', 'Red added', { linger: true }],
      ['Escape', 'Tags editable combo box collapsed'],
      ['BackSpace', 'Red removed'],
    ],
  },
  {
    name: 'number field',
    markup: lines(`<bare-number-field value="4"><input aria-label="Seats"></bare-number-field>`),
    twin: lines(`<input type="number" aria-label="Seats" value="4">`),
    steps: [
      ['Tab', once('Seats', '4', 'spin button')],
      ['Up', /^5/],
    ],
  },
];
