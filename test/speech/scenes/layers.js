import { icon, items, lines, once } from './support.js';

// Orca names the button only if it gets to it while the menu fades, which a busy machine must not decide.
const slowExit = '<style>bare-menu[closing]::part(panel) { animation-duration: 60s }</style>';

const backOnGame = once('Game', 'push button', 'collapsed');

export default [
  {
    name: 'menu',
    markup: lines(
      `<bare-button id="game">Game</bare-button>
        <bare-menu for="game"><bare-menu-item>Save</bare-menu-item>
          <bare-menu-item type="checkbox" checked>Hints</bare-menu-item>
          <bare-menu-item>Load<bare-menu>${items('bare-menu-item', 'First Last')}</bare-menu></bare-menu-item>
        </bare-menu>`,
      slowExit,
    ),
    steps: [
      ['Tab', 'Game collapsed push button opens menu Focus mode'],
      ['Return', once('menu', 'Save 1 of 3')],
      ['Escape', backOnGame],
      ['Return', once('menu', 'Save 1 of 3')],
      ['Down', 'Hints check menu item checked 2 of 3'],
      ['Down', /^Load .*3 of 3 opens menu/],
      ['Right', once('menu', 'First 1 of 2')],
      ['Left', /^Load .*3 of 3 opens menu/],
      ['Right', once('menu', 'First 1 of 2')],
      ['Return', backOnGame],
    ],
  },
  {
    name: 'context menu',
    markup: lines(
      `<bare-button id="item">Sword</bare-button>
        <bare-menu for="item" trigger="contextmenu" aria-label="Actions">
          <bare-menu-item aria-label="Drop">${icon}</bare-menu-item></bare-menu>`,
      slowExit,
    ),
    steps: [
      ['Tab', /^Sword push button/],
      // In Chromium, Orca says the first item twice, as it does in plain HTML.
      ['shift+F10', once('menu', 'Drop 1 of 1'), { chromium: /^Actions menu .*Drop 1 of 1/ }],
      ['Escape', /^Sword push button/],
    ],
  },
  {
    name: 'dialog',
    markup: lines(`<bare-button commandfor="d" command="show-modal">Quit</bare-button>
        <bare-dialog id="d" label="Leave"><button>Stay</button></bare-dialog>`),
    twin: lines(`<button commandfor="d" command="show-modal">Quit</button>
        <dialog id="d" aria-label="Leave"><button>Stay</button></dialog>`),
    steps: [
      ['Tab', 'Quit push button'],
      // Orca mostly says nothing as a modal dialog opens, so the next key asks for its name.
      ['Return', /^/, { linger: true }],
      ['Insert+KP_Enter', /Leave$/],
      ['Escape', once('Quit push button')],
    ],
  },
  {
    name: 'popover and tooltip',
    markup: lines(
      `<bare-button id="share">Share</bare-button>
        <bare-popover for="share" aria-label="Sharing"><button>Copy</button></bare-popover>`,
      `<bare-button id="save">Save</bare-button><bare-tooltip for="save">Keeps your game</bare-tooltip>`,
    ),
    steps: [
      ['Tab', 'Share collapsed push button opens dialog Focus mode'],
      ['Return', 'expanded'],
      ['Tab', 'Sharing dialog Copy push button', { chromium: 'Sharing dialog Copy push button Browse mode' }],
      ['Escape', 'Share collapsed push button opens dialog Focus mode'],
      ['Tab', 'Save push button Keeps your game Browse mode'],
    ],
  },
];
