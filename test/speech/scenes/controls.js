import { icon, items, lines } from './support.js';

export default [
  {
    name: 'button, checkbox, switch and toggle',
    markup: lines(
      `<bare-button>Save</bare-button>`,
      `<bare-button interaction-disabled>Load</bare-button>`,
      `<bare-checkbox>Music</bare-checkbox>`,
      `<bare-switch>Hints</bare-switch>`,
      `<bare-toggle>Bold</bare-toggle>`,
    ),
    twin: lines(
      `<button>Save</button>`,
      `<button aria-disabled="true">Load</button>`,
      `<label><input type="checkbox">Music</label>`,
      `<label><input type="checkbox" role="switch">Hints</label>`,
      `<button aria-pressed="false" onclick="ariaPressed = true">Bold</button>`,
    ),
    steps: [
      ['Tab', 'Save push button'],
      ['Tab', 'Load push button grayed'],
      ['Tab', 'Music check box not checked'],
      ['space', 'checked'],
      ['Tab', 'Hints switch off'],
      ['space', 'on'],
      ['Tab', 'Bold toggle button not pressed'],
      ['space', 'pressed'],
    ],
  },
  {
    name: 'controls with a name and no text',
    markup: lines(
      `<bare-button aria-label="Close">${icon}</bare-button>`,
      `<bare-toggle aria-label="Mute">${icon}</bare-toggle>`,
      `<label for="c">Music</label><bare-checkbox id="c"></bare-checkbox>`,
      `<bare-switch aria-label="Hints"></bare-switch>`,
    ),
    twin: lines(
      `<button aria-label="Close">${icon}</button>`,
      `<button aria-label="Mute" aria-pressed="false">${icon}</button>`,
      `<label for="c">Music</label><input type="checkbox" id="c">`,
      `<input type="checkbox" role="switch" aria-label="Hints">`,
    ),
    steps: [
      ['Tab', 'Close push button'],
      ['Tab', 'Mute toggle button not pressed'],
      ['Tab', 'Music check box not checked'],
      ['space', 'checked'],
      ['Tab', 'Hints switch off'],
    ],
  },
  {
    name: 'controls with a name and no content',
    markup: lines(
      `<bare-button aria-label="Close"></bare-button>`,
      `<bare-select aria-label="Fruit"><bare-option></bare-option></bare-select>`,
      `<bare-inventory aria-label="Bag"><bare-option empty></bare-option></bare-inventory>`,
    ),
    steps: [
      ['Tab', 'Close push button'],
      ['Tab', 'Fruit combo box opens listbox Focus mode'],
      ['Tab', 'Bag List with 1 item Empty not selected 1 of 1'],
    ],
  },
  {
    name: 'radio group',
    markup: lines(
      `<bare-radio-group aria-label="Mode" value="Easy">${items('bare-radio', 'Easy Hard')}</bare-radio-group>`,
      `<bare-radio-group aria-label="Size" value="s">
        <label><bare-radio value="s"></bare-radio>Small</label><label><bare-radio value="l"></bare-radio>Large</label>
      </bare-radio-group>`,
    ),
    twin: lines(
      `<div role="radiogroup" aria-label="Mode">
        <label><input type="radio" name="m" checked>Easy</label><label><input type="radio" name="m">Hard</label></div>`,
      `<div role="radiogroup" aria-label="Size">
        <label><input type="radio" name="s" checked>Small</label><label><input type="radio" name="s">Large</label></div>`,
    ),
    steps: [
      ['Tab', 'Mode panel Easy selected radio button 1 of 2'],
      ['Tab', 'leaving panel Size panel Small selected radio button 1 of 2'],
      ['Insert+a', 'Focus mode'],
      ['Down', 'Large selected radio button 2 of 2'],
    ],
  },
  {
    // In Chromium, Orca 43 takes any custom element that is a slider, a progress bar or a meter for an image.
    name: 'slider and range slider',
    markup: lines(
      `<bare-slider aria-label="Volume" value="30"></bare-slider>`,
      `<bare-range-slider aria-label="Price" value="20 80"></bare-range-slider>`,
    ),
    twin: lines(
      `<input type="range" aria-label="Volume" value="30">`,
      `<div role="group" aria-label="Price">
        <input type="range" aria-label="Minimum" value="20"><input type="range" aria-label="Maximum" value="80"></div>`,
    ),
    steps: [
      [
        'Tab',
        'Volume horizontal slider 30 Focus mode',
        { chromium: 'Volume image Focus mode', twin: 'Volume slider 30 Focus mode' },
      ],
      ['Right', '31', { chromium: 'Volume image' }],
      ['Tab', 'Price panel Minimum horizontal slider 20', { twin: 'Price panel Minimum slider 20' }],
      ['Right', '21'],
      ['Tab', 'Maximum horizontal slider 80', { twin: 'Maximum slider 80' }],
    ],
  },
  {
    name: 'checkbox group',
    markup: lines(`<bare-checkbox-group aria-label="Alerts" values='["Mail"]'>
        <bare-checkbox all>All</bare-checkbox>${items('bare-checkbox', 'Mail Phone')}</bare-checkbox-group>`),
    steps: [
      ['Tab', 'Alerts panel All check box partially checked'],
      ['space', 'checked'],
      ['Tab', 'Mail check box checked'],
    ],
  },
];
