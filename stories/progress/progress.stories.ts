import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { BareProgress, ValueChangeEvent } from '../../src/classes.js';
import '../../src/elements/progress/progress.define.js';
import '../../src/elements/slider/slider.define.js';
import { attributes, documented } from '../support/element.js';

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
  render: () => {
    const follow = ({ target, detail }: ValueChangeEvent<number>): void => {
      ((target as Element).nextElementSibling as BareProgress).value = detail.value;
    };
    return html`
      <div class="line">
        <bare-slider value="25" aria-label="Set the health" @valuechange=${follow}></bare-slider>
        <bare-progress shape="ring" value="25" aria-label="Health"></bare-progress>
      </div>
    `;
  },
};
