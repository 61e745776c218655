import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { ValueChangeEvent } from '../../src/classes.js';
import '../../src/elements/progress/progress.define.js';
import '../../src/elements/slider/slider.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Feedback/Progress', ...documented('bare-progress') } satisfies Meta;

export const Basic: StoryObj = {
  args: { value: 40 },
  render: (args) =>
    html`<label class="line">Loading <bare-progress ${attributes(args)}></bare-progress></label>`,
};

export const States: StoryObj = {
  render: () => html`
    <div class="stack">
      ${['bar', 'ring'].map(
        (shape) => html`
          <div class="line">
            <bare-progress shape=${shape} value="65" aria-label="Under way"></bare-progress>
            <bare-progress shape=${shape} value="100" aria-label="Complete"></bare-progress>
            <bare-progress shape=${shape} aria-label="Indeterminate"></bare-progress>
          </div>
        `,
      )}
    </div>
  `,
};

/** Only the app sets its value. */
export const Controlled: StoryObj = {
  render: () => html`
    <div class="line">
      <bare-slider value="25" aria-label="Set the health"></bare-slider>
      <bare-progress shape="ring" value="25" aria-label="Health"></bare-progress>
    </div>
  `,
  parameters: script((root) => {
    root.querySelector('bare-slider')!.addEventListener('valuechange', (event) => {
      root.querySelector('bare-progress')!.value = (event as ValueChangeEvent<number>).detail.value;
    });
  }),
};
