import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { BareRadioGroup, ValueChangeEvent } from '../../src/classes.js';
import '../../src/elements/radio/radio-group.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Controls/Radio group', ...documented('bare-radio-group') } satisfies Meta;

export const Basic: StoryObj = {
  args: { value: 'normal' },
  render: (args) => html`
    <bare-radio-group aria-label="Difficulty" ${attributes(args)}>
      <bare-radio value="story">Story</bare-radio>
      <bare-radio value="normal">Normal</bare-radio>
      <bare-radio value="hard">Hard</bare-radio>
      <bare-radio value="nightmare" disabled>Nightmare</bare-radio>
    </bare-radio-group>
  `,
};

export const Horizontal: StoryObj = { ...Basic, args: { value: 'story', orientation: 'horizontal' } };

/** The app refuses a choice, and says why. */
export const Controlled: StoryObj = {
  render: () => {
    const buy = ({ target, detail }: ValueChangeEvent<string>): void => {
      const group = target as BareRadioGroup;
      const affordable = detail.value !== 'dragon';
      if (affordable) group.value = detail.value;
      group.nextElementSibling!.textContent = affordable ? '' : 'You cannot afford a dragon.';
    };
    return html`
      <div class="stack">
        <bare-radio-group controlled value="mule" aria-label="Mount" @valuechange=${buy}>
          <bare-radio value="mule">Mule</bare-radio>
          <bare-radio value="horse">Horse</bare-radio>
          <bare-radio value="dragon">Dragon</bare-radio>
        </bare-radio-group>
        <output></output>
      </div>
    `;
  },
};
