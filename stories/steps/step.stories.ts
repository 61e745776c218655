import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/slider/slider.define.js';
import '../../src/elements/steps/step-hud.define.js';
import { attributes, documented } from '../support/element.js';
import { framed } from '../support/framed.js';
import { script } from '../support/script.js';

export default { title: 'Games/Step', ...framed(documented('bare-step')) } satisfies Meta;

export const Basic: StoryObj = {
  args: { on: 'click', target: '#bell', anchor: '#bell', count: 3 },
  render: (args) => html`
    <bare-button id="bell">Bell</bare-button>
    <bare-step-hud>
      <bare-step ${attributes(args)}><span slot="icon" aria-hidden="true">♪</span>Ring the bell</bare-step>
      <bare-step>Someone is coming.</bare-step>
    </bare-step-hud>
  `,
};

/** With `when`, only some of the events count. */
export const Condition: StoryObj = {
  render: () => html`
    <label class="line">Volume <bare-slider id="volume" value="20"></bare-slider></label>
    <bare-step-hud>
      <bare-step on="change" target="#volume" anchor="#volume">Turn it almost all the way up</bare-step>
      <bare-step>That is loud enough.</bare-step>
    </bare-step-hud>
  `,
  parameters: script((root) => {
    const volume = root.querySelector('bare-slider')!;
    root.querySelector('bare-step')!.when = () => volume.value > 80;
  }),
};
