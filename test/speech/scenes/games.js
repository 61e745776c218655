import { items, lines } from './support.js';

export default [
  {
    name: 'steps',
    markup: lines(
      `<button id="begin" onclick="hud.hidden = false">Begin</button><button id="hit">Hit</button>`,
      `<bare-step-hud id="hud" hidden advance-delay="0">
        <bare-step on="click" target="#hit" count="2">Hit twice</bare-step><bare-step>Rest</bare-step></bare-step-hud>`,
    ),
    steps: [
      ['Tab', 'Begin push button'],
      ['Return', 'Hit twice'],
      ['Tab', 'Hit push button'],
      ['Return', '1 / 2'],
      ['Return', 'Done: Hit twice Rest'],
    ],
  },
  {
    name: 'inventory',
    markup: lines(`<bare-inventory id="bag" aria-label="Bag">${items('bare-option', 'Sword Rock')}
        <bare-option value="free" empty></bare-option></bare-inventory>
      <script>bag.accepts = ({ to }) => to.value !== 'Rock'</script>`),
    steps: [
      ['Tab', 'Bag List with 3 items Sword not selected 1 of 3 Focus mode'],
      ['space', 'selected Sword lifted Arrows carry it Space drops it Escape cancels'],
      ['Down', 'Not allowed on Rock 2 of 3'],
      ['Down', 'Over Empty 3 of 3'],
      ['space', 'Sword dropped at 3 of 3'],
      ['space', 'Sword lifted Arrows carry it Space drops it Escape cancels'],
      ['Escape', 'Sword put back'],
    ],
  },
  {
    name: 'key binding',
    markup: lines(`<label>Jump <bare-key-binding value="Space"></bare-key-binding></label>`),
    steps: [
      ['Tab', 'Jump push button Space'],
      ['Return', 'Press a key'],
      ['w', 'W'],
    ],
  },
  {
    name: 'option stepper',
    markup: lines(
      `<bare-option-stepper aria-label="Shadows">${items('bare-option', 'Low High')}</bare-option-stepper>`,
    ),
    steps: [
      ['Tab', 'Shadows horizontal slider Low Focus mode', { chromium: 'Shadows image Focus mode' }],
      ['Right', 'High', { chromium: 'Shadows image' }],
    ],
  },
  {
    name: 'spatial navigation',
    markup: lines(
      `<bare-spatial-nav><bare-button>Play</bare-button><bare-button>Quit</bare-button></bare-spatial-nav>`,
    ),
    steps: [
      ['Tab', 'Play push button'],
      ['Insert+a', 'Focus mode'],
      ['Right', 'Quit push button Browse mode'],
    ],
  },
];
