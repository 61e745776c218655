import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/meter/meter.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Feedback/Meter', ...documented('bare-meter') } satisfies Meta;

/** More is better, so `optimum` is at the top: it turns fair below `high`, and poor below `low`. */
export const HealthBar: StoryObj = {
  args: { value: 80, low: 25, high: 50, optimum: 100 },
  render: (args) => html`
    <div class="line">
      <label class="line">Health <bare-meter ${attributes(args)}></bare-meter></label>
      <bare-button id="hit">Take a hit</bare-button>
      <bare-button id="potion">Drink a potion</bare-button>
    </div>
  `,
  parameters: script((root) => {
    const meter = root.querySelector('bare-meter')!;
    root.querySelector('#hit')!.addEventListener('click', () => (meter.value -= 20));
    root.querySelector('#potion')!.addEventListener('click', () => (meter.value += 35));
  }),
};

/** Here less is better. */
export const Levels: StoryObj = {
  render: () => html`
    <div class="stack">
      ${[20, 45, 60].map(
        (used) => html`
          <div class="line">
            <bare-meter aria-label="Storage" value=${used} max="64" low="40" high="56" optimum="0" value-text="${used} of 64 GB"></bare-meter>
            ${used} of 64 GB
          </div>
        `,
      )}
    </div>
  `,
};
