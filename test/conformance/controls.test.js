import '../../src/index.ts';
import { click } from '../support/index.js';
import { describeAria, describeControl } from './suites/index.js';

const toggle = (tag, role) => ({
  tag,
  role,
  markup: (attributes = '', text = 'Name') => `<${tag} id="control" ${attributes}>${text}</${tag}>`,
  namedByContent: true,
  pressKey: ' ',
  value: {
    property: 'checked',
    defaultProperty: 'defaultChecked',
    first: false,
    next: true,
    keys: [' '],
    entry: (checked) => (checked ? ['field=on'] : []),
    aria: (control) => control.getAttribute('aria-checked') === 'true',
  },
});

const subjects = [
  {
    tag: 'bare-button',
    role: 'button',
    markup: (attributes = '', text = 'Name') =>
      `<bare-button id="control" ${attributes}>${text}</bare-button>`,
    namedByContent: true,
    pressKey: ' ',
  },
  toggle('bare-checkbox', 'checkbox'),
  toggle('bare-switch', 'switch'),
  {
    tag: 'bare-radio-group',
    role: 'radiogroup',
    markup: (attributes = '') => `
      <bare-radio-group id="control" value="a" ${attributes}>
        <bare-radio value="a">A</bare-radio><bare-radio value="b">B</bare-radio>
      </bare-radio-group>`,
    focus: (group) => group.querySelector('[checked]') ?? group.firstElementChild,
    pointerTarget: (group) => group.lastElementChild,
    pressKey: ' ',
    value: {
      property: 'value',
      defaultProperty: 'defaultValue',
      first: 'a',
      next: 'b',
      keys: ['ArrowDown'],
      entry: (value) => [`field=${value}`],
      aria: (group) => group.querySelector('[aria-checked=true]')?.value,
    },
  },
  {
    tag: 'bare-slider',
    role: 'slider',
    markup: (attributes = '') => `<bare-slider id="control" value="0" step="50" ${attributes}></bare-slider>`,
    drags: true,
    value: {
      property: 'value',
      defaultProperty: 'defaultValue',
      first: 0,
      next: 50,
      keys: ['ArrowUp'],
      entry: (value) => [`field=${value}`],
      aria: (slider) => Number(slider.getAttribute('aria-valuenow')),
    },
  },
  {
    tag: 'bare-select',
    role: 'combobox',
    markup: (attributes = '') => `
      <bare-select id="control" value="a" ${attributes}>
        <bare-option value="a">A</bare-option><bare-option value="b">B</bare-option>
      </bare-select>`,
    pressKey: ' ',
    async usePointer(select) {
      await click(select);
      if (select.open) await click(select.lastElementChild);
    },
    value: {
      property: 'value',
      defaultProperty: 'defaultValue',
      first: 'a',
      next: 'b',
      keys: ['End', 'Enter'],
      entry: (value) => [`field=${value}`],
      aria: (select) => select.querySelector('[aria-selected=true]')?.value,
    },
  },
];

for (const subject of subjects) describeControl(subject);

describeAria({
  tag: 'bare-progress',
  role: 'progressbar',
  markup: (attributes = '') => `<bare-progress id="control" value="5" ${attributes}></bare-progress>`,
});
