import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/field/field.define.js';
import '../../src/elements/radio/radio-group.define.js';
import '../../src/elements/select/select.define.js';
import { documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Controls/Field', ...documented('bare-field') } satisfies Meta;

/** Leave it empty, and the browser's own message appears. */
export const Basic: StoryObj = {
  render: () => html`
    <bare-field>
      <label>Hero</label>
      <input required minlength="3" placeholder="Ada">
      <span slot="description">Other players see this name.</span>
    </bare-field>
  `,
};

/** The app sets `aria-invalid` for an error that only the server knows. */
export const ServerError: StoryObj = {
  render: () => html`
    <bare-field>
      <label>Hero</label>
      <input value="Ada" aria-invalid="true">
      <span slot="description">Other players see this name.</span>
      <span slot="error">That name is taken.</span>
    </bare-field>
  `,
};

/** Submitting shows every error, and a reset clears them. */
export const Form: StoryObj = {
  render: () => html`
    <form>
      <bare-field>
        <label>Class</label>
        <bare-select required placeholder="Choose">
          <bare-option>Ranger</bare-option>
          <bare-option>Bard</bare-option>
        </bare-select>
      </bare-field>
      <bare-field>
        <label>Allegiance</label>
        <bare-radio-group required orientation="horizontal">
          <bare-radio value="crown">Crown</bare-radio>
          <bare-radio value="guild">Guild</bare-radio>
        </bare-radio-group>
        <span slot="error">Pick a side.</span>
      </bare-field>
      <bare-field><label>Past</label><textarea required></textarea></bare-field>
      <bare-button type="submit">Create</bare-button>
      <bare-button type="reset">Reset</bare-button>
    </form>
  `,
  parameters: script((root) => {
    root.querySelector('form')!.addEventListener('submit', (event) => event.preventDefault());
  }),
};
