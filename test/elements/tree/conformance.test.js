import '../../../src/index.ts';
import { describeContainer, describeControl } from '../../conformance/suites/index.js';
import { focused } from '../../support/index.js';

describeContainer({
  tag: 'bare-tree',
  item: 'bare-tree-item',
  enter: (tree) => tree.focus(),
  current: focused,
  choose: 'Enter',
  event: 'valuechange',
  hasValue: true,
  keepsAbsent: true,
  ends: true,
  typeahead: true,
  roves: true,
});

describeControl({
  tag: 'bare-tree',
  role: 'tree',
  markup: (attributes = '') => `
    <bare-tree id="control" value="a" ${attributes}>
      <bare-tree-item value="a">A</bare-tree-item><bare-tree-item value="b">B</bare-tree-item>
    </bare-tree>`,
  focus: (tree) => tree.querySelector('[checked]') ?? tree.firstElementChild,
  pointerTarget: (tree) => tree.lastElementChild,
  pressKey: ' ',
  value: {
    property: 'value',
    defaultProperty: 'defaultValue',
    first: 'a',
    next: 'b',
    keys: ['ArrowDown', ' '],
    entry: (value) => [`field=${value}`],
    aria: (tree) => tree.querySelector('[aria-selected=true]')?.value,
  },
  except: {
    'proposes nothing while readonly, and is still sent':
      'a tree may not have aria-readonly; see tree.test.js',
  },
});
