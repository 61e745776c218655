import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { ValueChangeEvent } from '../../src/classes.js';
import '../../src/elements/select/select.define.js';
import { attributes, documented } from '../support/element.js';
import { opened } from '../support/open.js';
import { script } from '../support/script.js';

export default { title: 'Pickers/Select', ...documented('bare-select') } satisfies Meta;

export const Basic: StoryObj = {
  args: { placeholder: 'Choose one' },
  render: (args, { id }) => html`
    <div class="line">
      <label for=${id}>Weapon</label>
      <bare-select id=${id} ${attributes(args)}>
        <div role="group" aria-label="Close">
          <bare-option value="axe">Axe</bare-option>
          <bare-option value="sword">Sword</bare-option>
        </div>
        <div role="group" aria-label="Ranged">
          <bare-option value="bow">Bow</bare-option>
          <bare-option value="cannon" disabled>Cannon</bare-option>
          <bare-option value="sling">Sling</bare-option>
        </div>
      </bare-select>
    </div>
  `,
};

export const Open: StoryObj = opened({ ...Basic, args: { value: 'sword' } }, 'bare-select');

/** Choosing toggles an option, and the list stays open. */
export const Multiple: StoryObj = { ...Basic, args: { multiple: true, values: '["axe","bow"]' } };

/** The app holds the value. Here, "Surprise me" turns into a real choice. */
export const Controlled: StoryObj = {
  render: () => html`
    <bare-select controlled aria-label="Map" value="Forest">
      <bare-option>Forest</bare-option>
      <bare-option>Desert</bare-option>
      <bare-option value="random">Surprise me</bare-option>
    </bare-select>
  `,
  parameters: script((root) => {
    const select = root.querySelector('bare-select')!;
    select.addEventListener('valuechange', (event) => {
      const { value } = (event as ValueChangeEvent<string>).detail;
      select.value = value === 'random' ? 'Desert' : value;
    });
  }),
};
