import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { BarePopover, OpenChangeEvent } from '../../src/classes.js';
import '../../src/elements/button/button.define.js';
import '../../src/elements/popover/popover.define.js';
import '../../src/elements/slider/slider.define.js';
import { attributes, documented } from '../support/element.js';
import { opened } from '../support/open.js';

export default { title: 'Layers/Popover', ...documented('bare-popover') } satisfies Meta;

export const Basic: StoryObj = {
  args: { placement: 'bottom' },
  render: (args) => html`
    <div style="padding: 16px 160px 120px">
      <bare-button id="sound">Sound</bare-button>
      <bare-popover for="sound" ${attributes(args)}>
        <label class="line">Volume <bare-slider value="60"></bare-slider></label>
      </bare-popover>
    </div>
  `,
};

export const Open: StoryObj = opened(Basic, 'bare-popover');

/** The app takes the user's wish to open it, and closes it only with its own button. */
export const Controlled: StoryObj = {
  render: () => {
    const decide = ({ target, detail }: OpenChangeEvent): void => {
      if (detail.open) (target as BarePopover).show();
    };
    const close = ({ target }: Event): void => (target as Element).closest('bare-popover')!.close();
    return html`
      <bare-button id="hint">Hint</bare-button>
      <bare-popover for="hint" placement="right" controlled @openchange=${decide}>
        <div class="line">Try the well. <bare-button @click=${close}>Got it</bare-button></div>
      </bare-popover>
    `;
  },
};
