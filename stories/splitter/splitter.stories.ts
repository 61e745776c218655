import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/splitter/splitter.define.js';
import '../../src/elements/tree/tree.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Structure/Splitter', ...documented('bare-splitter') } satisfies Meta;

const folders: Record<string, Record<string, string>> = {
  Quests: {
    'lantern.txt': 'The keeper has lost her lantern. Look for it in the marsh.',
    'wolves.txt': 'Clear the pass before the first snow.',
  },
  People: { 'ada.txt': 'Keeps the lighthouse, and trusts nobody who arrives by land.' },
};

const files = Object.assign({}, ...Object.values(folders)) as Record<string, string>;

/** Drag the handle, or focus it and use the arrows. Enter takes the tree to its narrowest, and back. */
export const FileBrowser: StoryObj = {
  args: { value: 35, min: 15, max: 70, label: 'Files' },
  render: (args) => html`
    <bare-splitter style="height: 16em; max-width: 44em" ${attributes(args)}>
      <bare-tree slot="start" aria-label="Files" value="lantern.txt">
        ${Object.entries(folders).map(
          ([folder, content]) => html`
            <bare-tree-item value=${folder} open>
              ${folder}
              ${Object.keys(content).map((name) => html`<bare-tree-item value=${name}>${name}</bare-tree-item>`)}
            </bare-tree-item>
          `,
        )}
      </bare-tree>
      <div slot="end" style="padding: 4px 16px"></div>
    </bare-splitter>
  `,
  parameters: script((root) => {
    const tree = root.querySelector('bare-tree')!;
    const preview = root.querySelector('[slot=end]')!;
    const show = (): string => (preview.textContent = files[tree.value!] ?? 'Choose a file.');
    tree.addEventListener('change', show);
    show();
  }),
};

/** Stacked panes need a height to share. */
export const Stacked: StoryObj = {
  args: { orientation: 'vertical', value: 60, label: 'Script' },
  render: (args) => html`
    <bare-splitter style="height: 16em; max-width: 32em" ${attributes(args)}>
      <pre slot="start">on enter harbour: say "Mind the gulls."</pre>
      <p slot="end">No errors.</p>
    </bare-splitter>
  `,
};
