import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/option-stepper/option-stepper.define.js';
import '../../src/elements/slider/slider.define.js';
import '../../src/elements/spatial-nav/spatial-nav.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Games/Option stepper', ...documented('bare-option-stepper') } satisfies Meta;

const options = (...labels: string[]): unknown =>
  labels.map((label) => html`<bare-option>${label}</bare-option>`);

export const Basic: StoryObj = {
  args: { value: 'Medium' },
  render: (args) => html`
    <bare-option-stepper aria-label="Shadows" ${attributes(args)}>
      ${options('Low', 'Medium', 'High')}
    </bare-option-stepper>
  `,
};

/** Up and down go from row to row, and left and right change it, on a keyboard or a gamepad. */
export const VideoSettings: StoryObj = {
  render: () => html`
    <bare-spatial-nav gamepad>
      <form aria-label="Video" style="display: inline-grid; grid-template-columns: auto auto; align-items: center; gap: 12px 32px">
        <label for="display">Display</label>
        <bare-option-stepper id="display" name="display" wrap>
          ${options('Windowed', 'Borderless', 'Fullscreen')}
        </bare-option-stepper>
        <label for="resolution">Resolution</label>
        <bare-option-stepper id="resolution" name="resolution" value="1080">
          <bare-option value="720">1280 × 720</bare-option>
          <bare-option value="1080">1920 × 1080</bare-option>
          <bare-option value="1440">2560 × 1440</bare-option>
          <bare-option value="2160" disabled>3840 × 2160</bare-option>
        </bare-option-stepper>
        <label for="shadows">Shadows</label>
        <bare-option-stepper id="shadows" name="shadows" value="High">
          ${options('Off', 'Low', 'Medium', 'High')}
        </bare-option-stepper>
        <label for="rays">Ray tracing</label>
        <bare-option-stepper id="rays" name="rays" interaction-disabled>
          ${options('Off', 'On')}
        </bare-option-stepper>
        <label for="brightness">Brightness</label>
        <bare-slider id="brightness" name="brightness" value="60" step="5"></bare-slider>
        <bare-button type="reset" style="grid-column: 2">Restore defaults</bare-button>
      </form>
    </bare-spatial-nav>
  `,
};
