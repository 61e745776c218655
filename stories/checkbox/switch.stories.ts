import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { ValueChangeEvent } from '../../src/classes.js';
import '../../src/elements/checkbox/switch.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Controls/Switch', ...documented('bare-switch') } satisfies Meta;

export const Basic: StoryObj = {
  args: { checked: true },
  render: (args) => html`<bare-switch ${attributes(args)}>Music</bare-switch>`,
};

export const States: StoryObj = {
  render: () => html`
    <div class="stack">
      <bare-switch>Off</bare-switch>
      <bare-switch checked>On</bare-switch>
      <bare-switch checked disabled>Disabled</bare-switch>
      <bare-switch interaction-disabled>Interaction disabled</bare-switch>
    </div>
  `,
};

/** The switch moves only once a slow save has succeeded. */
export const Controlled: StoryObj = {
  render: () => html`<bare-switch controlled>Cloud saves</bare-switch>`,
  parameters: script((root) => {
    const toggle = root.querySelector('bare-switch')!;
    toggle.addEventListener('valuechange', (event) => {
      toggle.interactionDisabled = true;
      setTimeout(() => {
        toggle.checked = (event as ValueChangeEvent<boolean>).detail.value;
        toggle.interactionDisabled = false;
      }, 600);
    });
  }),
};
