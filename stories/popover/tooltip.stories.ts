import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { OpenChangeEvent } from '../../src/classes.js';
import '../../src/elements/button/button.define.js';
import '../../src/elements/checkbox/switch.define.js';
import '../../src/elements/popover/tooltip.define.js';
import { attributes, documented } from '../support/element.js';
import { opened } from '../support/open.js';
import { script } from '../support/script.js';

export default { title: 'Layers/Tooltip', ...documented('bare-tooltip') } satisfies Meta;

/** An `interaction-disabled` control can say why it is disabled, by pointer and by keyboard. */
export const Basic: StoryObj = {
  render: (args) => html`
    <div style="padding: 56px 120px">
      <bare-button id="forge" interaction-disabled>Forge</bare-button>
      <bare-tooltip for="forge" ${attributes(args)}>You need two more iron bars.</bare-tooltip>
    </div>
  `,
};

export const Open: StoryObj = opened(Basic, 'bare-tooltip');

/** The app shows it only while tips are on. */
export const Controlled: StoryObj = {
  render: () => html`
    <div class="line">
      <bare-switch checked>Tips</bare-switch>
      <bare-button id="camp">Camp</bare-button>
      <bare-tooltip for="camp" placement="right" controlled>Rest until dawn.</bare-tooltip>
    </div>
  `,
  parameters: script((root) => {
    const tooltip = root.querySelector('bare-tooltip')!;
    tooltip.addEventListener('openchange', (event) => {
      tooltip.open = (event as OpenChangeEvent).detail.open && root.querySelector('bare-switch')!.checked;
    });
  }),
};
