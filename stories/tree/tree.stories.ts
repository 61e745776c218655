import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/tree/tree.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Structure/Tree', ...documented('bare-tree') } satisfies Meta;

export const Files: StoryObj = {
  args: { value: 'maps/harbour' },
  render: (args) => html`
    <bare-tree aria-label="Files" style="max-width: 20em" ${attributes(args)}>
      <bare-tree-item value="maps" open>
        Maps
        <bare-tree-item value="maps/caves">
          Caves
          <bare-tree-item value="maps/caves/mine">Mine</bare-tree-item>
          <bare-tree-item value="maps/caves/grotto">Grotto</bare-tree-item>
        </bare-tree-item>
        <bare-tree-item value="maps/harbour">Harbour</bare-tree-item>
        <bare-tree-item value="maps/marsh">Marsh</bare-tree-item>
      </bare-tree-item>
      <bare-tree-item value="sounds">
        Sounds
        <bare-tree-item value="sounds/gulls">Gulls</bare-tree-item>
      </bare-tree-item>
      <bare-tree-item value="secrets" disabled>Secrets</bare-tree-item>
    </bare-tree>
  `,
};

/** A click or Space adds an item or takes it away, and with Shift a range. */
export const Multiple: StoryObj = {
  ...Files,
  args: { multiple: true, values: '["maps/harbour","maps/marsh"]' },
};
