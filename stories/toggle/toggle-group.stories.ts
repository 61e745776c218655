import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/toggle/toggle-group.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Controls/Toggle group', ...documented('bare-toggle-group') } satisfies Meta;

/** With `required`, one is always down. */
export const View: StoryObj = {
  args: { value: 'week', required: true },
  render: (args) => html`
    <bare-toggle-group name="view" aria-label="View" ${attributes(args)}>
      <bare-toggle value="day">Day</bare-toggle>
      <bare-toggle value="week">Week</bare-toggle>
      <bare-toggle value="month">Month</bare-toggle>
    </bare-toggle-group>
  `,
};

export const Vertical: StoryObj = { ...View, args: { ...View.args, orientation: 'vertical' } };

export const Filters: StoryObj = {
  args: { multiple: true, values: '["towns","quests"]' },
  render: (args) => html`
    <bare-toggle-group name="markers" aria-label="Show on the map" ${attributes(args)}>
      <bare-toggle value="towns">Towns</bare-toggle>
      <bare-toggle value="shops">Shops</bare-toggle>
      <bare-toggle value="quests">Quests</bare-toggle>
      <bare-toggle value="secrets" disabled>Secrets</bare-toggle>
    </bare-toggle-group>
  `,
};
