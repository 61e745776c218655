import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/select/select.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Pickers/Option', ...documented('bare-option') } satisfies Meta;

/** The controls act on the first option. Its `label` is what the closed select shows. */
export const Basic: StoryObj = {
  args: { value: 'hard', label: 'Hard' },
  render: (args) => html`
    <bare-select aria-label="Difficulty">
      <bare-option ${attributes(args)}>Hard <small>for veterans</small></bare-option>
      <bare-option value="easy" label="Easy">Easy <small>for the story</small></bare-option>
    </bare-select>
  `,
};
