import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/prompt/prompt.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Games/Prompt', ...documented('bare-prompt') } satisfies Meta;

/** Press a button on a gamepad, and then a key. */
export const Basic: StoryObj = {
  args: { keyboard: 'KeyE', gamepad: 'Pad0' },
  render: (args) => html`<p>Press <bare-prompt ${attributes(args)}></bare-prompt> to open the chest.</p>`,
};

/** The bar along the bottom of a menu. */
export const Legend: StoryObj = {
  render: () => html`
    <div class="line">
      <span><bare-prompt keyboard="ArrowUp" gamepad="Pad12"></bare-prompt> Move</span>
      <span><bare-prompt keyboard="Space" gamepad="Pad0"></bare-prompt> Take</span>
      <span><bare-prompt keyboard="KeyQ" gamepad="Pad2"></bare-prompt> Drop</span>
      <span><bare-prompt keyboard="Mouse2" gamepad="Pad3"></bare-prompt> Inspect</span>
      <span><bare-prompt keyboard="ShiftLeft" gamepad="Pad4"></bare-prompt> Compare</span>
      <bare-button><bare-prompt keyboard="Escape" gamepad="Pad1"></bare-prompt> Back</bare-button>
    </div>
  `,
};
