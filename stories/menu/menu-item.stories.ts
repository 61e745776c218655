import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/menu/menu.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Layers/Menu item', ...documented('bare-menu-item') } satisfies Meta;

/** The controls act on the first item. */
export const Basic: StoryObj = {
  args: { type: 'checkbox', checked: true },
  render: (args) => html`
    <bare-button id="view">View</bare-button>
    <bare-menu for="view">
      <bare-menu-item ${attributes(args)}>Grid</bare-menu-item>
      <bare-menu-item>Zoom to fit</bare-menu-item>
    </bare-menu>
  `,
};
