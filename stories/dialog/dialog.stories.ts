import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { OpenChangeEvent } from '../../src/classes.js';
import '../../src/elements/button/button.define.js';
import '../../src/elements/checkbox/checkbox.define.js';
import '../../src/elements/dialog/drawer.define.js';
import '../../src/elements/select/select.define.js';
import { attributes, documented } from '../support/element.js';
import { opened } from '../support/open.js';
import { script } from '../support/script.js';

export default { title: 'Layers/Dialog', ...documented('bare-dialog') } satisfies Meta;

export const Basic: StoryObj = {
  args: { closedby: 'any' },
  render: (args) => html`
    <bare-button commandfor="quit" command="--open">Quit</bare-button>
    <bare-dialog id="quit" ${attributes(args)}>
      <h2 slot="heading">Quit the game?</h2>
      <form method="dialog" class="stack">
        <p>What you have done since the last save will be lost.</p>
        <bare-select aria-label="Then go to">
          <bare-option>Title screen</bare-option>
          <bare-option>Desktop</bare-option>
        </bare-select>
        <div class="line">
          <bare-button type="submit" value="quit">Quit</bare-button>
          <bare-button commandfor="quit" command="--close" autofocus>Keep playing</bare-button>
        </div>
      </form>
    </bare-dialog>
  `,
};

export const Open: StoryObj = opened(Basic, 'bare-dialog');

/** The app lets it close only once the box is checked. */
export const Controlled: StoryObj = {
  render: () => html`
    <bare-button commandfor="rules" command="--open">Read the rules</bare-button>
    <bare-dialog id="rules" label="Rules" controlled>
      <div class="stack">
        <bare-checkbox>I will be kind to other players</bare-checkbox>
        <bare-button commandfor="rules" command="--close">Continue</bare-button>
      </div>
    </bare-dialog>
  `,
  parameters: script((root) => {
    const dialog = root.querySelector('bare-dialog')!;
    dialog.addEventListener('openchange', (event) => {
      dialog.open = (event as OpenChangeEvent).detail.open || !root.querySelector('bare-checkbox')!.checked;
    });
  }),
};

/** Navigation on a phone, with `import 'bare-elements/drawer'`. Swipe it toward its edge, or tap beside it. */
export const Drawer: StoryObj = {
  args: { placement: 'start', closedby: 'any' },
  render: (args) => html`
    <bare-button commandfor="navigation" command="--open">Menu</bare-button>
    <bare-dialog id="navigation" ${attributes(args)}>
      <h2 slot="heading">Harbour Tales</h2>
      <nav class="stack" aria-label="Pages">
        ${['Map', 'Quests', 'Bag', 'Friends', 'Settings'].map(
          (page) => html`<a href="#${page}" style="padding-block: 6px; color: inherit">${page}</a>`,
        )}
        <bare-button commandfor="navigation" command="--close">Close</bare-button>
      </nav>
    </bare-dialog>
  `,
  parameters: script((root) => {
    const drawer = root.querySelector('bare-dialog')!;
    drawer.addEventListener('click', (event) => {
      if (!(event.target as Element).closest('a')) return;
      // An app would let its router have the click.
      event.preventDefault();
      drawer.close();
    });
  }),
};

export const OpenDrawer: StoryObj = opened(Drawer, 'bare-dialog');
