import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/radio/radio-group.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Controls/Radio', ...documented('bare-radio') } satisfies Meta;

/** Radios may sit at any depth in their group. The controls act on the second. */
export const Basic: StoryObj = {
  args: { value: 'mage' },
  render: (args) => html`
    <bare-radio-group aria-label="Class">
      <div><bare-radio value="knight" checked>Knight</bare-radio></div>
      <div><bare-radio ${attributes(args)}>Mage</bare-radio></div>
    </bare-radio-group>
  `,
};
