import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import './components.js';

export default { title: 'Showcase/Design system' } satisfies Meta;

/**
 * Each `acme-*` component wraps one of the kit's tags in its own shadow root. Options and radios still find
 * their container, and the field its control. The source is `stories/design-system/components.ts`.
 */
export const Wrapped: StoryObj = {
  render: () => html`
    <form style="display: grid; gap: 16px; max-width: 360px; padding: 24px; border-radius: 16px; background: #fff">
      <acme-field label="Garden" hint="As it will stand on the gate."><input name="garden" required /></acme-field>
      <acme-field label="Crop">
        <acme-select value="Corn">
          <acme-option icon="◆">Beans</acme-option>
          <acme-option icon="▲">Corn</acme-option>
          <acme-option icon="●">Pumpkins</acme-option>
        </acme-select>
      </acme-field>
      <acme-field label="Waterings a week"><acme-slider value="2"></acme-slider></acme-field>
      <acme-cards label="Plot" value="bed">
        <acme-card value="pot">Pot</acme-card>
        <acme-card value="bed">Bed</acme-card>
        <acme-card value="field">Field</acme-card>
      </acme-cards>
      <bare-button>Plant</bare-button>
    </form>
  `,
};
