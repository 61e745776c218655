import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/display/image.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Structure/Image', ...documented('bare-image') } satisfies Meta;

export const Basic: StoryObj = {
  args: { src: 'key.png', alt: 'A brass key' },
  render: (args) => html`<bare-image ${attributes(args)}></bare-image>`,
};

export const Flipped: StoryObj = { ...Basic, args: { ...Basic.args, 'flip-x': true, 'flip-y': true } };

export const Fits: StoryObj = {
  render: () => html`
    <div class="line">
      ${(['contain', 'cover', 'stretch'] as const).map(
        (fit) => html`
          <figure class="stack">
            <bare-image src="key.png" alt="A brass key" fit=${fit} style="width: 100px; height: 100px; border: 1px solid"></bare-image>
            <figcaption>${fit}</figcaption>
          </figure>
        `,
      )}
    </div>
  `,
};

/** Each pixel of the sprite covers a whole number of device pixels. Zoom the page, and it stays so. */
export const Exact: StoryObj = {
  render: () => html`
    <div class="line">
      ${[1, 2, 4, 8].map((scale) => html`<bare-image src="key-sprite.png" alt="A brass key" fit="exact" scale=${scale}></bare-image>`)}
    </div>
  `,
};

export const Fallback: StoryObj = {
  render: () => html`
    <bare-image src="data:image/png,broken" alt="A brass key" style="width: 144px; height: 60px">
      <span slot="fallback">No picture of the key</span>
    </bare-image>
  `,
};
