import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/field/field.define.js';
import '../../src/elements/binding/scope.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Binding/Text', ...documented('bare-text') } satisfies Meta;

/** Whatever is typed stays text. */
export const Basic: StoryObj = {
  args: { template: 'Welcome, $[name]. You have $[gold] gold.' },
  render: (args) => html`
    <bare-scope class="stack" state='{"name": "&lt;b&gt;Ada&lt;/b&gt;", "gold": 12}'>
      <bare-field><label>Hero</label><input model="name"></bare-field>
      <bare-text ${attributes(args)}></bare-text>
    </bare-scope>
  `,
};
