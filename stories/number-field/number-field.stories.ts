import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/field/field.define.js';
import '../../src/elements/number-field/number-field.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Pickers/Number field', ...documented('bare-number-field') } satisfies Meta;

export const Basic: StoryObj = {
  args: { value: 2, min: 1, max: 99, step: '1' },
  render: (args) => html`
    <bare-field>
      <label>Potions</label>
      <bare-number-field name="potions" ${attributes(args)}><input /></bare-number-field>
      <span slot="description">Hold a button to count faster.</span>
    </bare-field>
  `,
};

/** `format` takes the options of `Intl.NumberFormat`. The form gets the plain number: 0.15 for 15%. */
export const Formats: StoryObj = {
  render: () => html`
    <bare-field>
      <label>Price</label>
      <bare-number-field value="1299.5" min="0" format='{"style": "currency", "currency": "USD"}'><input /></bare-number-field>
    </bare-field>
    <bare-field>
      <label>Tip</label>
      <bare-number-field value="0.15" min="0" max="1" step="0.01" format='{"style": "percent"}'><input /></bare-number-field>
    </bare-field>
    <bare-field>
      <label>Temperature</label>
      <bare-number-field value="-4.5" step="0.5" format='{"style": "unit", "unit": "celsius"}'><input /></bare-number-field>
    </bare-field>
  `,
};

/** Each follows the nearest `lang`. In the German one, `1.5` is an error, and never 15. */
export const Languages: StoryObj = {
  render: () => html`
    <bare-field lang="de">
      <label>Menge</label>
      <bare-number-field value="1234567.5" style="width: 14em"><input /></bare-number-field>
    </bare-field>
    <bare-field lang="en-IN">
      <label>Quantity</label>
      <bare-number-field value="1234567.5" style="width: 14em"><input /></bare-number-field>
    </bare-field>
    <bare-field lang="ar-EG" dir="rtl">
      <label>الكمية</label>
      <bare-number-field value="1234567.5" style="width: 14em"><input /></bare-number-field>
    </bare-field>
  `,
};
