import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/checkbox/checkbox.define.js';
import '../../src/elements/select/select.define.js';
import '../../src/elements/slider/slider.define.js';
import '../../src/elements/spatial-nav/spatial-nav.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Games/Spatial nav', ...documented('bare-spatial-nav') } satisfies Meta;

/** Use the arrow keys, or press a button on a gamepad. The slider keeps left and right. */
export const Basic: StoryObj = {
  args: { gamepad: true },
  render: (args) => html`
    <bare-spatial-nav ${attributes(args)}>
      <div class="stack">
        <div style="display: grid; grid-template-columns: repeat(3, 1fr); gap: 12px">
          ${['Sword', 'Shield', 'Bow', 'Rope', 'Torch', 'Map'].map((item) => html`<bare-button>${item}</bare-button>`)}
        </div>
        <bare-slider aria-label="Volume" step="5"></bare-slider>
        <bare-select aria-label="Pace"><bare-option>Walk</bare-option><bare-option>Run</bare-option></bare-select>
        <bare-checkbox>Vibration</bare-checkbox>
      </div>
    </bare-spatial-nav>
  `,
};
