import '../../src/index.ts';
import { focused, press } from '../support/index.js';
import { describeContainer } from './suites/index.js';

const containers = [
  {
    tag: 'bare-radio-group',
    item: 'bare-radio',
    enter: (group) => group.focus(),
    current: focused,
    choose: ' ',
    event: 'valuechange',
    hasValue: true,
    wraps: true,
    horizontal: true,
    roves: true,
  },
  {
    tag: 'bare-select',
    attributes: 'placeholder="Pick"',
    item: 'bare-option',
    enter: (select) => (select.focus(), press('Enter')),
    current: (items) => items.find(({ active }) => active),
    choose: 'Enter',
    event: 'valuechange',
    hasValue: true,
    ends: true,
    typeahead: true,
  },
  {
    tag: 'bare-menu',
    item: 'bare-menu-item',
    enter: (menu) => menu.show(),
    current: focused,
    choose: 'Enter',
    event: 'action',
    wraps: true,
    ends: true,
    typeahead: true,
  },
];

for (const subject of containers) describeContainer(subject);
