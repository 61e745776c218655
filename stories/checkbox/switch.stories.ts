import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { BareSwitch, ValueChangeEvent } from '../../src/classes.js';
import '../../src/elements/checkbox/switch.define.js';
import { attributes, documented } from '../support/element.js';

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
  render: () => {
    const save = ({ target, detail }: ValueChangeEvent<boolean>): void => {
      const toggle = target as BareSwitch;
      toggle.interactionDisabled = true;
      setTimeout(() => Object.assign(toggle, { checked: detail.value, interactionDisabled: false }), 600);
    };
    return html`<bare-switch controlled @valuechange=${save}>Cloud saves</bare-switch>`;
  },
};
