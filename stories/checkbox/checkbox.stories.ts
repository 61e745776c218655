import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { BareCheckbox, ValueChangeEvent } from '../../src/classes.js';
import '../../src/elements/checkbox/checkbox.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Controls/Checkbox', ...documented('bare-checkbox') } satisfies Meta;

export const Basic: StoryObj = {
  args: { checked: true },
  render: (args) => html`<bare-checkbox ${attributes(args)}>Show subtitles</bare-checkbox>`,
};

export const States: StoryObj = {
  render: () => html`
    <div class="stack">
      <bare-checkbox>Unchecked</bare-checkbox>
      <bare-checkbox checked>Checked</bare-checkbox>
      <bare-checkbox indeterminate>Indeterminate</bare-checkbox>
      <bare-checkbox checked readonly>Read-only</bare-checkbox>
      <bare-checkbox checked disabled>Disabled</bare-checkbox>
      <bare-checkbox interaction-disabled>Interaction disabled</bare-checkbox>
    </div>
  `,
};

/** The app decides. Here it allows two perks at most. */
export const Controlled: StoryObj = {
  render: () => html`
    <div class="stack" role="group" aria-label="Choose two perks">
      <bare-checkbox controlled checked>Night vision</bare-checkbox>
      <bare-checkbox controlled>Double jump</bare-checkbox>
      <bare-checkbox controlled>Silver tongue</bare-checkbox>
    </div>
  `,
  parameters: script((root) => {
    const perks = root.querySelector('[role=group]')!;
    perks.addEventListener('valuechange', (event) => {
      const taken = perks.querySelectorAll('[checked]').length;
      (event.target as BareCheckbox).checked = (event as ValueChangeEvent<boolean>).detail.value && taken < 2;
    });
  }),
};
