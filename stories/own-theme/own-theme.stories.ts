import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/checkbox/checkbox.define.js';
import '../../src/elements/dialog/dialog.define.js';
import '../../src/elements/slider/slider.define.js';

export default { title: 'Styling/Your own theme', tags: ['!autodocs'] } satisfies Meta;

/** The theme that the guide to theming builds from `base.css`. */
export const YourOwnTheme: StoryObj = {
  name: 'Your own theme',
  globals: { theme: 'guide' },
  render: () => html`
    <div class="stack">
      <bare-checkbox checked>Subtitles</bare-checkbox>
      <bare-checkbox>Screen shake</bare-checkbox>
      <label class="line">Volume <bare-slider value="65"></bare-slider></label>
      <div class="line">
        <bare-button commandfor="credits" command="--open">Credits</bare-button>
        <bare-button disabled>Continue</bare-button>
      </div>
    </div>
    <bare-dialog id="credits">
      <h2 slot="heading">Made by the harbour crew</h2>
      <bare-button commandfor="credits" command="--close">Close</bare-button>
    </bare-dialog>
  `,
};
