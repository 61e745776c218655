import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { ValueChangeEvent } from '../../src/classes.js';
import '../../src/elements/radio/radio-group.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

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
  render: () => html`
    <div class="stack">
      <bare-radio-group controlled value="mule" aria-label="Mount">
        <bare-radio value="mule">Mule</bare-radio>
        <bare-radio value="horse">Horse</bare-radio>
        <bare-radio value="dragon">Dragon</bare-radio>
      </bare-radio-group>
      <output></output>
    </div>
  `,
  parameters: script((root) => {
    const group = root.querySelector('bare-radio-group')!;
    group.addEventListener('valuechange', (event) => {
      const { value } = (event as ValueChangeEvent<string>).detail;
      const affordable = value !== 'dragon';
      if (affordable) group.value = value;
      root.querySelector('output')!.value = affordable ? '' : 'You cannot afford a dragon.';
    });
  }),
};
