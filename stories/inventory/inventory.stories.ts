import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, render, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { MoveDetail, MoveEnd, MoveEvent } from '../../src/classes.js';
import '../../src/elements/inventory/inventory.define.js';
import '../../src/elements/spatial-nav/spatial-nav.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Games/Inventory', ...documented('bare-inventory') } satisfies Meta;

/** One column is a sortable list. Each value names an item, and the app reorders its list. */
export const SortableList: StoryObj = {
  render: (args) => {
    const root = document.createElement('div');
    const party = ['Ada the knight', 'Bram the mage', 'Cleo the archer', 'Dov the healer'];
    const reorder = ({ detail: { from, to } }: MoveEvent): void => {
      const place = party.indexOf(to.value);
      party.splice(place, 0, ...party.splice(party.indexOf(from.value), 1));
      draw();
    };
    const member = (name: string): TemplateResult => html`<bare-option value=${name}>${name}</bare-option>`;
    const draw = (): unknown =>
      render(
        html`
          <bare-inventory aria-label="Marching order" style="width: 16rem" @move=${reorder} ${attributes(args)}>
            ${repeat(party, (name) => name, member)}
          </bare-inventory>
        `,
        root,
      );
    draw();
    return root;
  },
};

/** Each value names a place, and the app swaps what two places hold. The belt accepts only potions. */
export const BagAndBelt: StoryObj = {
  render: () => {
    const root = document.createElement('div');
    const places: Record<string, string[]> = {
      bag: ['Sword', 'Potion', 'Map', '', 'Rope', '', '', 'Key'],
      belt: ['Potion', ''],
    };
    const itemAt = ({ inventory, value }: MoveEnd): string => places[inventory.id]![Number(value)]!;
    const put = ({ inventory, value }: MoveEnd, item: string): unknown =>
      (places[inventory.id]![Number(value)] = item);
    const accepts = ({ from, to }: Omit<MoveDetail, 'reason'>): boolean =>
      (to.inventory.id === 'bag' || itemAt(from) === 'Potion') &&
      (from.inventory.id === 'bag' || ['', 'Potion'].includes(itemAt(to)));
    const swap = ({ detail: { from, to } }: MoveEvent): void => {
      const [carried, displaced] = [itemAt(from), itemAt(to)];
      put(to, carried);
      put(from, displaced);
      draw();
    };
    const inventory = (id: string, label: string, columns: number): TemplateResult => html`
      <bare-inventory
        id=${id}
        aria-label=${label}
        group="hero"
        style="grid: auto-flow 72px / repeat(${columns}, 72px)"
        .accepts=${accepts}
        @move=${swap}
      >
        ${places[id]!.map(
          (item, index) =>
            html`<bare-option value=${index} ?empty=${!item} style="justify-content: center">${item}</bare-option>`,
        )}
      </bare-inventory>
    `;
    const draw = (): unknown =>
      render(
        html`
          <bare-spatial-nav gamepad>
            <div style="display: flex; flex-wrap: wrap; gap: 32px">
              ${inventory('bag', 'Bag', 4)} ${inventory('belt', 'Belt', 1)}
            </div>
          </bare-spatial-nav>
        `,
        root,
      );
    draw();
    return root;
  },
};
