import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import type { MoveEnd, MoveEvent } from '../../src/classes.js';
import '../../src/elements/inventory/inventory.define.js';
import '../../src/elements/spatial-nav/spatial-nav.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Games/Inventory', ...documented('bare-inventory') } satisfies Meta;

const optionAt = ({ inventory, value }: MoveEnd): Element =>
  inventory.querySelector(`bare-option[value="${value}"]`)!;

/** One column is a sortable list. Each value names an item, and the app reorders its list. */
export const SortableList: StoryObj = {
  render: (args) => html`
    <bare-inventory aria-label="Marching order" style="width: 16rem" ${attributes(args)}>
      <bare-option value="ada">Ada the knight</bare-option>
      <bare-option value="bram">Bram the mage</bare-option>
      <bare-option value="cleo">Cleo the archer</bare-option>
      <bare-option value="dov">Dov the healer</bare-option>
    </bare-inventory>
  `,
  parameters: script((root) => {
    root.querySelector('bare-inventory')!.addEventListener('move', (event) => {
      const { from, to } = (event as MoveEvent).detail;
      const [carried, place] = [optionAt(from), optionAt(to)];
      if (carried.compareDocumentPosition(place) & Node.DOCUMENT_POSITION_FOLLOWING) place.after(carried);
      else place.before(carried);
    });
  }),
};

const places = (...items: string[]): TemplateResult[] =>
  items.map(
    (item, index) =>
      html`<bare-option value=${index} ?empty=${!item} style="justify-content: center">${item}</bare-option>`,
  );

/** Each value names a place, and the app swaps what two places hold. The belt accepts only potions. */
export const BagAndBelt: StoryObj = {
  render: () => html`
    <bare-spatial-nav gamepad>
      <div style="display: flex; flex-wrap: wrap; gap: 32px">
        <bare-inventory id="bag" aria-label="Bag" group="hero" style="grid: auto-flow 72px / repeat(4, 72px)">
          ${places('Sword', 'Potion', 'Map', '', 'Rope', '', '', 'Key')}
        </bare-inventory>
        <bare-inventory id="belt" aria-label="Belt" group="hero" style="grid: auto-flow 72px / 72px">
          ${places('Potion', '')}
        </bare-inventory>
      </div>
    </bare-spatial-nav>
  `,
  parameters: script((root) => {
    const itemAt = (end: MoveEnd): string => optionAt(end).textContent;
    function put(end: MoveEnd, item: string): void {
      optionAt(end).textContent = item;
      optionAt(end).toggleAttribute('empty', !item);
    }
    for (const inventory of root.querySelectorAll('bare-inventory')) {
      inventory.accepts = ({ from, to }) =>
        (to.inventory.id === 'bag' || itemAt(from) === 'Potion') &&
        (from.inventory.id === 'bag' || ['', 'Potion'].includes(itemAt(to)));
      inventory.addEventListener('move', (event) => {
        const { from, to } = (event as MoveEvent).detail;
        const [carried, displaced] = [itemAt(from), itemAt(to)];
        put(to, carried);
        put(from, displaced);
      });
    }
  }),
};
