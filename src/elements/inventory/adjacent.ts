// Where an arrow leads among cells that the app's CSS has laid out.

import { span, toward, type Box, type Direction } from '../../core/collections/layout.js';
import * as hook from '../../core/element/hooks.js';
import type { BareOption } from '../select/option.js';
import { cellOf, partnersOf, type Cell, type Holder } from './cells.js';

/** Whether a box is in line with another and so close to it that no cell like it fits between them. */
function adjoins(from: Box, to: Box, { horizontal, sign }: Direction): boolean {
  const [start, end] = span(to, horizontal, sign);
  const gap = start - span(from, horizontal, sign)[1];
  const [fromSide, toSide] = [span(from, !horizontal), span(to, !horizontal)];
  return (
    Math.abs(gap) < (end - start) / 2 && fromSide.every((edge, index) => Math.abs(edge - toSide[index]!) < 1)
  );
}

/** In a grid the answer is a row away at most, so searching outward costs the same however many rows there are. */
function adjoining({ inventory, option }: Cell, direction: Direction): BareOption | undefined {
  const { all, isReachable } = inventory[hook.collection];
  const from = option.getBoundingClientRect();
  const index = all.indexOf(option);
  for (let away = 1; away < all.length; away++) {
    for (const other of [all[index + away], all[index - away]])
      if (other && adjoins(from, other.getBoundingClientRect(), direction) && isReachable(other))
        return other;
  }
  return undefined;
}

const nearestIn = (inventories: Holder[], from: BareOption, direction: Direction): Cell | undefined =>
  cellOf(
    toward(
      from,
      inventories.flatMap((inventory) => inventory[hook.collection].all),
      direction,
    ).find((option) => cellOf(option)!.inventory[hook.collection].isReachable(option)),
  );

/** The next cell of the same inventory. */
export const cellToward = (from: Cell, direction: Direction): Cell | undefined =>
  cellOf(adjoining(from, direction)) ?? nearestIn([from.inventory], from.option, direction);

/** The next cell for an item that is carried: at the edge of its inventory, one of another in the group. */
export function targetToward(from: Cell, direction: Direction): Cell | undefined {
  const middleOf = (inventory: Holder): number => {
    const [start, end] = span(inventory.getBoundingClientRect(), direction.horizontal, direction.sign);
    return (start + end) / 2;
  };
  // A taller inventory beside this one has cells that are further down, though it does not lie that way.
  const liesAhead = (other: Holder): boolean =>
    middleOf(other) > middleOf(from.inventory) &&
    span(other.getBoundingClientRect(), direction.horizontal, direction.sign)[0] >
      span(from.option.getBoundingClientRect(), direction.horizontal, direction.sign)[0];
  return (
    cellToward(from, direction) ??
    nearestIn(partnersOf(from.inventory).filter(liesAhead), from.option, direction)
  );
}
