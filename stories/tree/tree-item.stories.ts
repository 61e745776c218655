import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { BareTreeItem, OpenChangeEvent } from '../../src/classes.js';
import '../../src/elements/tree/tree.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Structure/Tree item', ...documented('bare-tree-item') } satisfies Meta;

const saves: Record<string, string[]> = { ada: ['The harbour', 'Wolf pass'], bram: [] };

const fetchSaves = (player: string): Promise<string[]> =>
  new Promise((resolve) => setTimeout(resolve, 900, saves[player]));

/** A `lazy` item gets its children when it is first opened. Bram turns out to have none. */
export const Lazy: StoryObj = {
  args: { lazy: true },
  render: (args) => html`
    <bare-tree aria-label="Saved games" style="max-width: 20em">
      <bare-tree-item value="ada" ${attributes(args)}>Ada</bare-tree-item>
      <bare-tree-item value="bram" lazy>Bram</bare-tree-item>
    </bare-tree>
  `,
  parameters: script((root) => {
    async function load(branch: BareTreeItem): Promise<void> {
      const names = await fetchSaves(branch.value);
      // It was closed and opened again meanwhile.
      if (!branch.lazy) return;
      for (const name of names)
        branch.append(Object.assign(document.createElement('bare-tree-item'), { textContent: name }));
      branch.lazy = false;
    }
    for (const branch of root.querySelectorAll('bare-tree-item')) {
      branch.addEventListener('openchange', (event) => {
        if ((event as OpenChangeEvent).detail.open && branch.lazy) void load(branch);
      });
    }
  }),
};
