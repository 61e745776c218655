import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/checkbox/checkbox.define.js';
import '../../src/elements/router/router.define.js';
import type { BareRoute } from '../../src/elements/router/router.define.js';
import { documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Routing/Route', ...documented('bare-route') } satisfies Meta;

/** Type in each field, leave, and come back. */
export const KeptOrMadeAnew: StoryObj = {
  render: () => html`
    <bare-router mode="memory">
      <nav class="line" aria-label="Views"><a href="/kept">Kept</a> <a href="/fresh">Made anew</a></nav>
      <bare-route name="kept"><p><label>This text stays <input /></label></p></bare-route>
      <bare-route name="fresh">
        <template><p><label>This text goes <input /></label></p></template>
      </bare-route>
    </bare-router>
  `,
};

/** A parent stays while its children change. The child whose path is `/` shows at the parent's own URL. */
export const Nested: StoryObj = {
  render: () => html`
    <bare-router mode="memory">
      <bare-route name="settings">
        <h2>Settings</h2>
        <nav class="line" aria-label="Settings">
          <a href="/settings">Video</a> <a href="/settings/sound">Sound</a>
        </nav>
        <bare-route name="video" path="/"><p>Resolution and brightness.</p></bare-route>
        <bare-route name="sound"><p>Music and effects.</p></bare-route>
      </bare-route>
    </bare-router>
  `,
};

/** The vault's `guard` redirects those without a key, and its `load` takes a second. */
export const GuardAndLoad: StoryObj = {
  render: () => html`
    <bare-router mode="memory">
      <nav class="line" aria-label="Rooms">
        <a href="/hall">Hall</a> <a href="/vault">Vault</a> <bare-checkbox>Carry the key</bare-checkbox>
      </nav>
      <bare-route name="hall"><h2>The hall</h2></bare-route>
      <bare-route name="vault"><h2>The vault</h2></bare-route>
      <bare-route name="locked"><h2>The door is locked</h2></bare-route>
    </bare-router>
  `,
  parameters: script((root) => {
    const vault = root.querySelector<BareRoute>('[name=vault]')!;
    vault.guard = () => root.querySelector('bare-checkbox')!.checked || 'locked';
    vault.load = () => new Promise((resolve) => setTimeout(resolve, 1000));
  }),
};
