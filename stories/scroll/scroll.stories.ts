import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, nothing } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/scroll/scroll.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Structure/Scroll', ...documented('bare-scroll') } satisfies Meta;

const days = Array.from({ length: 30 }, (_, day) => `Day ${day + 1}: the wind held, and we saw no land.`);

export const Basic: StoryObj = {
  render: (args) => html`
    <bare-scroll aria-label="Ship's log" style="width: 300px; height: 200px" ${attributes(args)}>
      ${days.map((line) => html`<div style=${args.orientation ? 'white-space: nowrap' : nothing}>${line}</div>`)}
    </bare-scroll>
  `,
};

export const BothWays: StoryObj = { ...Basic, args: { orientation: 'both' } };

/** It follows new lines until you scroll away. The app adds them, and could move `viewport` too. */
export const StickToEnd: StoryObj = {
  render: () => html`
    <div class="stack">
      <bare-scroll stick-to-end aria-label="Chat" style="width: 440px; max-height: 160px">
        ${days.map((line) => html`<div>${line}</div>`)}
      </bare-scroll>
      <bare-button>Add a line</bare-button>
    </div>
  `,
  parameters: script((root) => {
    const chat = root.querySelector('bare-scroll')!;
    root.querySelector('bare-button')!.addEventListener('click', () => {
      chat.append(Object.assign(document.createElement('div'), { textContent: 'Land ahoy!' }));
    });
  }),
};
