import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/toggle/toggle-group.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Controls/Toggle', ...documented('bare-toggle') } satisfies Meta;

/** The label stays the same, since the state says whether it is on. */
export const Basic: StoryObj = {
  args: { checked: false },
  render: (args) => html`<bare-toggle name="mute" ${attributes(args)}>Mute</bare-toggle>`,
};

export const States: StoryObj = {
  render: () => html`
    <div class="line">
      <bare-toggle>Grid</bare-toggle>
      <bare-toggle checked>Snap</bare-toggle>
      <bare-toggle disabled>Rulers</bare-toggle>
      <bare-toggle checked disabled>Guides</bare-toggle>
    </div>
  `,
};
