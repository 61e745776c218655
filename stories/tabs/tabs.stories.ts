import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/checkbox/checkbox.define.js';
import '../../src/elements/checkbox/switch.define.js';
import '../../src/elements/radio/radio-group.define.js';
import '../../src/elements/slider/slider.define.js';
import '../../src/elements/tabs/tabs.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default {
  title: 'Structure/Tabs',
  ...documented('bare-tabs', 'bare-tab-list', 'bare-tab', 'bare-tab-panel'),
} satisfies Meta;

/** The panels are kept while they are hidden, so the form has the fields of them all. */
export const Settings: StoryObj = {
  args: { value: 'audio' },
  render: (args) => html`
    <form>
      <bare-tabs ${attributes(args)}>
        <bare-tab-list aria-label="Settings">
          <bare-tab value="audio">Audio</bare-tab>
          <bare-tab value="video">Video</bare-tab>
          <bare-tab value="online" disabled>Online</bare-tab>
          <bare-tab value="credits">Credits</bare-tab>
        </bare-tab-list>
        <bare-tab-panel value="audio">
          <div class="stack">
            <label class="line">Music <bare-slider name="music" value="60"></bare-slider></label>
            <bare-switch name="subtitles" checked>Subtitles</bare-switch>
          </div>
        </bare-tab-panel>
        <bare-tab-panel value="video">
          <div class="stack">
            <bare-radio-group name="quality" value="high" aria-label="Quality">
              <bare-radio value="low">Fast</bare-radio>
              <bare-radio value="high">Beautiful</bare-radio>
            </bare-radio-group>
            <bare-checkbox name="shake">Screen shake</bare-checkbox>
          </div>
        </bare-tab-panel>
        <bare-tab-panel value="online">Sign in to play with others.</bare-tab-panel>
        <bare-tab-panel value="credits"><template>Made when it is shown, and removed afterwards.</template></bare-tab-panel>
      </bare-tabs>
    </form>
  `,
};

export const Vertical: StoryObj = { ...Settings, args: { value: 'video', orientation: 'vertical' } };

const maps = ['Harbour', 'Old town', 'Marsh', 'Quarry', 'Lighthouse', 'Catacombs', 'Summit'];

const mapTabs = (content: (name: string) => unknown): TemplateResult => html`
  <bare-tabs value="Lighthouse" style="max-width: 24em">
    <bare-tab-list aria-label="Maps">${maps.map((name) => html`<bare-tab value=${name}>${name}</bare-tab>`)}</bare-tab-list>
    ${maps.map((name) => html`<bare-tab-panel value=${name}>${content(name)}</bare-tab-panel>`)}
  </bare-tabs>
`;

/** The list scrolls to the chosen tab. */
export const Overflowing: StoryObj = {
  render: () => mapTabs((name) => `A map of the ${name.toLowerCase()}.`),
};

/** The app removes a tab and its panel. The neighbour is chosen, and gets the focus. */
export const Closable: StoryObj = {
  render: () => mapTabs((name) => html`<bare-button>Close ${name}</bare-button>`),
  parameters: script((root) => {
    const tabs = root.querySelector('bare-tabs')!;
    for (const button of tabs.querySelectorAll('bare-button')) {
      button.addEventListener('click', () => {
        for (const one of tabs.querySelectorAll('bare-tab[checked], bare-tab-panel[active]')) one.remove();
      });
    }
  }),
};
