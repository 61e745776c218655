// The chest and the bag. The kit says what the player did, and the data here changes.

import { html, render } from 'lit';
import type { BareInventory, MoveEnd, MoveEvent } from '../../src/index.js';

export interface Item {
  name: string;
  icon: string;
  look?: string;
  heals?: number;
}

export const oil: Item = {
  name: 'Oil',
  icon: 'M6 0h4v2H9v3l4 4v5l-2 2H5l-2-2V9l4-4V2H6zM5 10v3h1v-3z',
  look: 'Enough for one night.',
};
const bread: Item = { name: 'Bread', icon: 'M0 9l2-4 2-1 1 4h1V3h3l1 5h1V4l3 1 2 4v4H0z', heals: 50 };
const shell: Item = {
  name: 'Shell',
  icon: 'M7 12 3 3l5-2 5 2-4 9 5-8 2 4-6 5v2H6v-2L0 8l2-4z',
  look: 'It hums.',
};
const map: Item = {
  name: 'Map',
  icon: 'M0 3l5-2v12l-5 2zm6-2 4 2v12l-4-2zm5 2 5-2v12l-5 2z',
  look: 'Mostly sea.',
};

export class Loot {
  readonly #places = new Map<BareInventory, (Item | null)[]>();
  readonly #chest: BareInventory;
  readonly #bag: BareInventory;

  constructor(chest: BareInventory, bag: BareInventory) {
    this.#chest = chest;
    this.#bag = bag;
    for (const inventory of [chest, bag]) {
      inventory.addEventListener('move', (event) => {
        const { from, to } = (event as MoveEvent).detail;
        const [carried, displaced] = [this.itemAt(from), this.itemAt(to)];
        this.put(to, carried);
        this.put(from, displaced);
      });
    }
  }

  reset(): void {
    this.#places.set(this.#chest, [oil, bread, null, null, shell, null]);
    this.#places.set(this.#bag, [null, null, map, null, null, null]);
    this.#draw();
  }

  isInBag(item: Item): boolean {
    return this.#places.get(this.#bag)!.includes(item);
  }

  itemAt({ inventory, value }: MoveEnd): Item | null {
    return this.#places.get(inventory)![Number(value)] ?? null;
  }

  put({ inventory, value }: MoveEnd, item: Item | null): void {
    this.#places.get(inventory)![Number(value)] = item;
    this.#draw();
  }

  #draw(): void {
    const content = ({ icon, name }: Item): unknown =>
      html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${icon} /></svg>${name}`;
    const cell = (item: Item | null, place: number): unknown =>
      html`<bare-option value=${place} ?empty=${!item}>${item && content(item)}</bare-option>`;
    for (const [inventory, items] of this.#places) render(items.map(cell), inventory);
  }
}
