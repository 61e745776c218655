import { replaceable } from '../../core/dom/texts.js';

/** A cell, as it is spoken of. `inventory` is the name of its inventory, if the item comes from another. */
export interface SpokenCell {
  name: string;
  position: number;
  count: number;
  inventory: string;
}

const place = ({ position, count, inventory }: SpokenCell): string =>
  `${position} of ${count}${inventory && ` in ${inventory}`}`;

export const texts = /* @__PURE__ */ replaceable({
  /** The name of an `empty` cell that has no text. */
  emptyCell: 'Empty',
  itemLifted: (item: string): string => `${item} lifted.`,
  /** Follows `itemLifted` for a keyboard. */
  carryKeys: 'Arrows carry it, Space drops it, Escape cancels.',
  itemOver: (cell: SpokenCell): string => `Over ${cell.name}, ${place(cell)}.`,
  itemRefused: (cell: SpokenCell): string => `Not allowed on ${cell.name}, ${place(cell)}.`,
  itemDropped: (item: string, cell: SpokenCell): string => `${item} dropped at ${place(cell)}.`,
  itemPutBack: (item: string): string => `${item} put back.`,
});
