import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/display/fps.define.js';
import { documented } from '../support/element.js';

export default { title: 'Games/FPS', ...documented('bare-fps') } satisfies Meta;

export const Basic: StoryObj = {
  render: () => html`<bare-fps>–</bare-fps>`,
};
