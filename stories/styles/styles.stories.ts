import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/checkbox/checkbox.define.js';
import '../../src/elements/slider/slider.define.js';
import '../../src/elements/styles/styles.define.js';
import { attributes, documented } from '../support/element.js';
import { themeText } from '../support/look.js';

export default { title: 'Styling/Styles', ...documented('bare-styles') } satisfies Meta;

/** The card takes its look from a JSON file that a Bevy game could read too. */
export const Basic: StoryObj = {
  args: { src: 'look.json' },
  render: (args) => html`
    <bare-styles ${attributes(args)}></bare-styles>
    <div class="loot"><span class="gem"></span> Heart of the mountain</div>
  `,
};

/** A theme for one story alone, though a docs page shows several. */
function scoped(name: string): HTMLStyleElement {
  const style = document.createElement('style');
  style.dataset.sheet = name;
  style.textContent = `@scope { ${themeText(name)} }`;
  return style;
}

const colors = ['primary', 'secondary', 'success', 'danger', 'info', 'warning', 'dark'];

/** The classes of `themes/utilities.css`. */
export const Utilities: StoryObj = {
  render: () => html`
    <div class="stack">
      ${scoped('utilities')}
      ${['', '-dark'].map(
        (shade) =>
          html`
      <div class="line">
        ${colors.map((color) => html`<bare-button class="small ${color}${shade}">${color}${shade}</bare-button>`)}
      </div>`,
      )}
      <div class="line">
        <bare-button class="large rounded-pill">large rounded-pill</bare-button>
        <bare-button class="rounded-0 px-8">rounded-0 px-8</bare-button>
        <bare-slider class="danger" aria-label="Heat"></bare-slider>
      </div>
    </div>
  `,
};

/** `themes/debug.css` outlines each element and part, and shows its states. */
export const Debug: StoryObj = {
  render: () => html`
    <div class="line" style="padding-top: 16px">
      ${scoped('debug')}
      <bare-button>Press me</bare-button>
      <bare-checkbox checked>Subtitles</bare-checkbox>
      <bare-slider aria-label="Volume" disabled></bare-slider>
    </div>
  `,
};
