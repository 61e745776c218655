import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { OpenChangeEvent } from '../../src/classes.js';
import '../../src/elements/button/button.define.js';
import '../../src/elements/popover/popover.define.js';
import '../../src/elements/slider/slider.define.js';
import { attributes, documented } from '../support/element.js';
import { opened } from '../support/open.js';
import { script } from '../support/script.js';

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
  render: () => html`
    <bare-button id="hint">Hint</bare-button>
    <bare-popover for="hint" placement="right" controlled>
      <div class="line">Try the well. <bare-button>Got it</bare-button></div>
    </bare-popover>
  `,
  parameters: script((root) => {
    const popover = root.querySelector('bare-popover')!;
    popover.addEventListener('openchange', (event) => {
      if ((event as OpenChangeEvent).detail.open) popover.show();
    });
    popover.querySelector('bare-button')!.addEventListener('click', () => popover.close());
  }),
};
