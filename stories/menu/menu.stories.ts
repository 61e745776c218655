import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { ActionEvent, OpenChangeEvent } from '../../src/classes.js';
import '../../src/elements/button/button.define.js';
import '../../src/elements/menu/menu.define.js';
import '../../src/elements/checkbox/switch.define.js';
import { attributes, documented } from '../support/element.js';
import { opened } from '../support/open.js';
import { script } from '../support/script.js';

export default { title: 'Layers/Menu', ...documented('bare-menu') } satisfies Meta;

export const Basic: StoryObj = {
  render: (args) => html`
    <bare-button id="game">Game</bare-button>
    <bare-menu for="game" ${attributes(args)}>
      <bare-menu-item value="save">Save</bare-menu-item>
      <bare-menu-item>
        Load
        <bare-menu>
          <bare-menu-item value="slot-1">The harbour</bare-menu-item>
          <bare-menu-item value="slot-2">The lighthouse</bare-menu-item>
        </bare-menu>
      </bare-menu-item>
      <bare-menu-item value="share" disabled>Share</bare-menu-item>
      <hr />
      <bare-menu-item type="checkbox" value="map" checked>Show the map</bare-menu-item>
      <div role="group" aria-label="Speed">
        <bare-menu-item type="radio" value="slow" checked>Slow</bare-menu-item>
        <bare-menu-item type="radio" value="fast">Fast</bare-menu-item>
      </div>
    </bare-menu>
  `,
};

export const Open: StoryObj = opened(Basic, 'bare-menu');

/** Right-click an item, or focus it and press Shift+F10. `invoker` says which it was. */
export const ContextMenu: StoryObj = {
  render: () => html`
    <div class="stack">
      <div id="bag" class="line"><bare-button>Rope</bare-button><bare-button>Lantern</bare-button></div>
      <bare-menu for="bag" trigger="contextmenu" aria-label="Item">
        <bare-menu-item>Use</bare-menu-item>
        <bare-menu-item>Drop</bare-menu-item>
      </bare-menu>
      <output></output>
    </div>
  `,
  parameters: script((root) => {
    const menu = root.querySelector('bare-menu')!;
    menu.addEventListener('action', (event) => {
      root.querySelector('output')!.value =
        `${(event as ActionEvent).detail.value}: ${menu.invoker?.textContent}`;
    });
  }),
};

/** The app refuses to open it during a fight. */
export const Controlled: StoryObj = {
  render: () => html`
    <div class="line">
      <bare-switch>In a fight</bare-switch>
      <bare-button id="travel">Travel</bare-button>
      <bare-menu for="travel" controlled>
        <bare-menu-item>Harbour</bare-menu-item>
        <bare-menu-item>Lighthouse</bare-menu-item>
      </bare-menu>
    </div>
  `,
  parameters: script((root) => {
    const menu = root.querySelector('bare-menu')!;
    menu.addEventListener('openchange', (event) => {
      menu.open = (event as OpenChangeEvent).detail.open && !root.querySelector('bare-switch')!.checked;
    });
  }),
};

/** A field keeps its own keys, and choosing an item with a link follows it. */
export const WithFieldAndLink: StoryObj = {
  render: () => html`
    <bare-button commandfor="places" command="--toggle">Travel</bare-button>
    <bare-menu id="places">
      <input aria-label="Filter" placeholder="Filter" style="margin: 4px; font: inherit" />
      <bare-menu-item>Harbour</bare-menu-item>
      <bare-menu-item>Old mill</bare-menu-item>
      <bare-menu-item><a href="#map" target="_self">Open the map</a></bare-menu-item>
    </bare-menu>
  `,
  parameters: script((root) => {
    const filter = root.querySelector('input')!;
    filter.addEventListener('input', () => {
      for (const item of root.querySelectorAll('bare-menu-item'))
        item.hidden = !item.value.toLowerCase().includes(filter.value.toLowerCase());
    });
  }),
};
