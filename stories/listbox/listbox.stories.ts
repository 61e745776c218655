import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/listbox/listbox.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Pickers/Listbox', ...documented('bare-listbox') } satisfies Meta;

export const Basic: StoryObj = {
  args: { value: 'harbour' },
  render: (args, { id }) => html`
    <label for=${id}>Map</label>
    <bare-listbox id=${id} name="map" style="max-width: 18rem" ${attributes(args)}>
      <div role="group" aria-label="Coast">
        <bare-option value="cliffs">Cliffs</bare-option>
        <bare-option value="harbour">Harbour</bare-option>
      </div>
      <div role="group" aria-label="Inland">
        <bare-option value="forest">Forest</bare-option>
        <bare-option value="mines" disabled>Mines</bare-option>
        <bare-option value="pass">Mountain pass</bare-option>
      </div>
    </bare-listbox>
  `,
};

/** A click or Space toggles, Shift extends, and Ctrl or Cmd+A takes all. */
export const Multiple: StoryObj = { ...Basic, args: { multiple: true, values: '["cliffs","forest"]' } };

export const Horizontal: StoryObj = {
  render: () => html`
    <bare-listbox aria-label="Raid days" name="day" multiple orientation="horizontal" values='["Fri"]'>
      ${['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'].map((day) => html`<bare-option>${day}</bare-option>`)}
    </bare-listbox>
  `,
};

/** Every option is in the page, and the browser lays out only those near the view. */
export const Long: StoryObj = {
  render: () => html`
    <bare-listbox aria-label="Level" name="level" value="250" style="max-width: 18rem">
      ${Array.from({ length: 500 }, (_, index) => html`<bare-option value=${index + 1}>Level ${index + 1}</bare-option>`)}
    </bare-listbox>
  `,
};
