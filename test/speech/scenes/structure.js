import { icon, items, lines } from './support.js';

export default [
  {
    name: 'tabs',
    markup: lines(`<bare-tabs>
        <bare-tab-list aria-label="Settings">${items('bare-tab', 'Audio Video')}
          <bare-tab value="Help" aria-label="Help">${icon}</bare-tab></bare-tab-list>
        <bare-tab-panel value="Audio">Loud</bare-tab-panel><bare-tab-panel value="Video">Bright</bare-tab-panel>
        <bare-tab-panel value="Help">Ask us</bare-tab-panel></bare-tabs>`),
    steps: [
      ['Tab', 'Audio page tab 1 of 3 Focus mode'],
      ['Right', 'Video page tab 2 of 3'],
      ['Right', 'Help page tab 3 of 3'],
      ['Tab', 'Ask us Browse mode'],
    ],
  },
  {
    name: 'disclosure',
    markup: lines(`<bare-disclosure><span slot="summary">Rules</span>No running</bare-disclosure>`),
    twin: lines(`<details><summary>Rules</summary>No running</details>`),
    steps: [
      ['Tab', 'Rules collapsed push button Focus mode'],
      ['Return', 'expanded'],
    ],
  },
  {
    name: 'toolbar and toggle group',
    markup: lines(`<bare-toolbar aria-label="Format"><bare-button>Undo</bare-button>
        <bare-toggle-group aria-label="Align" value="Left">${items('bare-toggle', 'Left Right')}</bare-toggle-group>
      </bare-toolbar>`),
    steps: [
      ['Tab', 'Format tool bar Undo push button Focus mode'],
      ['Right', 'Align panel Left toggle button pressed'],
      ['Right', 'Right toggle button not pressed'],
      ['space', 'pressed'],
    ],
  },
  {
    name: 'tree',
    markup: lines(`<bare-tree aria-label="Files">
        <bare-tree-item value="Maps">Maps${items('bare-tree-item', 'Cave Dune')}</bare-tree-item>
        <bare-tree-item value="Notes">Notes</bare-tree-item></bare-tree>`),
    steps: [
      ['Tab', 'Files tree Maps collapsed 1 of 2 tree level 1 Focus mode'],
      ['Right', 'expanded'],
      ['Down', 'Cave 1 of 2 tree level 2'],
      ['Left', 'Maps expanded 1 of 2 tree level 1'],
      ['Left', 'collapsed'],
    ],
  },
  {
    name: 'splitter and scroll',
    markup: lines(
      `<bare-splitter label="Sidebar" value="40"><p slot="start">List</p><p slot="end">Page</p></bare-splitter>`,
      `<bare-scroll aria-label="Log" style="height: 3em"><p style="height: 9em">You wake up</p></bare-scroll>`,
    ),
    steps: [
      ['Tab', 'vertical splitter Sidebar'],
      ['Insert+a', 'Focus mode'],
      // Orca 43 says the value of no separator.
      ['Right', 'vertical splitter'],
      ['Tab', 'region Log Browse mode', { chromium: 'region Log You wake up Browse mode' }],
    ],
  },
];
