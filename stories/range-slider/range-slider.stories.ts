import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { BareNumberField } from '../../src/classes.js';
import '../../src/elements/number-field/number-field.define.js';
import '../../src/elements/range-slider/range-slider.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Pickers/Range slider', ...documented('bare-range-slider') } satisfies Meta;

export const Basic: StoryObj = {
  args: { value: '20 80' },
  render: (args) =>
    html`<label class="line">Level <bare-range-slider name="level" ${attributes(args)}></bare-range-slider></label>`,
};

export const Vertical: StoryObj = { ...Basic, args: { value: '20 80', orientation: 'vertical' } };

/** The slider holds the range and sends it. The fields show it, and each ends where the other begins. */
export const PriceRange: StoryObj = {
  render: () => html`
    <div class="stack" role="group" aria-labelledby="price">
      <span id="price">Price for a night</span>
      <bare-range-slider name="price" aria-labelledby="price" value="80 320" max="500" step="10" min-gap="20"
        style="width: 24rem"></bare-range-slider>
      <div class="line">
        <bare-number-field value="80" min="0" max="300" step="10"><input aria-label="Lowest price" /></bare-number-field>
        <bare-number-field value="320" min="100" max="500" step="10"><input aria-label="Highest price" /></bare-number-field>
      </div>
    </div>
  `,
  parameters: script((root) => {
    const slider = root.querySelector('bare-range-slider')!;
    const [from, to] = [...root.querySelectorAll('bare-number-field')] as [BareNumberField, BareNumberField];
    slider.formatValue = (value) => `$${value}`;
    from.format = to.format = { style: 'currency', currency: 'USD', maximumFractionDigits: 0 };
    root.querySelector('[role=group]')!.addEventListener('input', ({ target }) => {
      if (target === from || target === to) slider.value = [from.value ?? slider.min, to.value ?? slider.max];
      // Typing is no new value yet.
      else if (target !== slider) return;
      [from.value, to.value] = slider.value;
      from.max = to.value - slider.minGap;
      to.min = from.value + slider.minGap;
    });
  }),
};
