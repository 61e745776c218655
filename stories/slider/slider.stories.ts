import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { ValueChangeEvent } from '../../src/classes.js';
import '../../src/elements/slider/slider.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Controls/Slider', ...documented('bare-slider') } satisfies Meta;

export const Basic: StoryObj = {
  args: { value: 30 },
  render: (args) => html`<label class="line">Volume <bare-slider ${attributes(args)}></bare-slider></label>`,
};

export const Vertical: StoryObj = { ...Basic, args: { value: 70, orientation: 'vertical' } };

export const Disabled: StoryObj = { ...Basic, args: { value: 30, disabled: true } };

/** What a press on the track does. */
export const TrackClick: StoryObj = {
  render: () => html`
    <div class="stack">
      <label class="line"><bare-slider track-click="snap"></bare-slider> Snap</label>
      <label class="line"><bare-slider track-click="step" step="10"></bare-slider> Step</label>
      <label class="line"><bare-slider track-click="drag"></bare-slider> Drag</label>
    </div>
  `,
};

/** The thumb stays under the pointer in any 2D transform. */
export const Transformed: StoryObj = {
  render: () =>
    html`<bare-slider aria-label="Throttle" style="margin: 80px; rotate: -30deg; scale: 1.3"></bare-slider>`,
};

/** The app holds the value, and lets it go no higher than 60. */
export const Controlled: StoryObj = {
  render: () => html`<label class="line">Bet <bare-slider controlled value="20"></bare-slider></label>`,
  parameters: script((root) => {
    const slider = root.querySelector('bare-slider')!;
    slider.addEventListener('valuechange', (event) => {
      slider.value = Math.min((event as ValueChangeEvent<number>).detail.value, 60);
    });
  }),
};
