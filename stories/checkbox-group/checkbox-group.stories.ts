import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/checkbox-group/checkbox-group.define.js';
import '../../src/elements/field/field.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Controls/Checkbox group', ...documented('bare-checkbox-group') } satisfies Meta;

/** The checkbox with `all` checks and clears the enabled ones, and is mixed in between. */
export const Notifications: StoryObj = {
  args: { values: '["invites"]' },
  render: (args) => html`
    <bare-checkbox-group name="notify" aria-label="Notifications" ${attributes(args)}>
      <bare-checkbox all>All notifications</bare-checkbox>
      <bare-checkbox value="invites">Invitations</bare-checkbox>
      <bare-checkbox value="messages">Messages</bare-checkbox>
      <bare-checkbox value="guild" disabled>Guild news</bare-checkbox>
    </bare-checkbox-group>
  `,
};

/** The form is not sent with too few or too many. */
export const Limits: StoryObj = {
  args: { min: 1, max: 2 },
  render: (args) => html`
    <form class="stack">
      <bare-field>
        <label>Skills</label>
        <bare-checkbox-group name="skills" ${attributes(args)}>
          <bare-checkbox value="archery">Archery</bare-checkbox>
          <bare-checkbox value="healing">Healing</bare-checkbox>
          <bare-checkbox value="stealth">Stealth</bare-checkbox>
        </bare-checkbox-group>
        <span slot="description">Choose one or two.</span>
      </bare-field>
      <bare-button type="submit">Begin</bare-button>
    </form>
  `,
  parameters: script((root) => {
    root.querySelector('form')!.addEventListener('submit', (event) => event.preventDefault());
  }),
};
