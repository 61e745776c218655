import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { ActionEvent, BareMenu, OpenChangeEvent } from '../../src/classes.js';
import '../../src/elements/button/button.define.js';
import '../../src/elements/menu/menu.define.js';
import '../../src/elements/checkbox/switch.define.js';
import { attributes, documented } from '../support/element.js';
import { opened } from '../support/open.js';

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
  render: () => {
    const report = ({ currentTarget, detail }: ActionEvent): void => {
      const menu = currentTarget as BareMenu;
      menu.nextElementSibling!.textContent = `${detail.value}: ${menu.invoker?.textContent}`;
    };
    return html`
      <div class="stack">
        <div id="bag" class="line"><bare-button>Rope</bare-button><bare-button>Lantern</bare-button></div>
        <bare-menu for="bag" trigger="contextmenu" aria-label="Item" @action=${report}>
          <bare-menu-item>Use</bare-menu-item>
          <bare-menu-item>Drop</bare-menu-item>
        </bare-menu>
        <output></output>
      </div>
    `;
  },
};

/** The app refuses to open it during a fight. */
export const Controlled: StoryObj = {
  render: () => {
    const decide = ({ target, detail }: OpenChangeEvent): void => {
      const menu = target as BareMenu;
      menu.open = detail.open && !menu.parentElement!.querySelector('bare-switch')!.checked;
    };
    return html`
      <div class="line">
        <bare-switch>In a fight</bare-switch>
        <bare-button id="travel">Travel</bare-button>
        <bare-menu for="travel" controlled @openchange=${decide}>
          <bare-menu-item>Harbour</bare-menu-item>
          <bare-menu-item>Lighthouse</bare-menu-item>
        </bare-menu>
      </div>
    `;
  },
};

/** A field keeps its own keys, and choosing an item with a link follows it. */
export const WithFieldAndLink: StoryObj = {
  render: () => {
    const filter = ({ target }: Event): void => {
      const { value, parentElement } = target as HTMLInputElement;
      for (const item of parentElement!.querySelectorAll('bare-menu-item'))
        item.hidden = !item.value.toLowerCase().includes(value.toLowerCase());
    };
    return html`
      <bare-button commandfor="places" command="--toggle">Travel</bare-button>
      <bare-menu id="places">
        <input aria-label="Filter" placeholder="Filter" style="margin: 4px; font: inherit" @input=${filter} />
        <bare-menu-item>Harbour</bare-menu-item>
        <bare-menu-item>Old mill</bare-menu-item>
        <bare-menu-item><a href="#map" target="_self">Open the map</a></bare-menu-item>
      </bare-menu>
    `;
  },
};
