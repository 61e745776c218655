// The rows of a tree, which are the items outside closed branches. A step from one to the next costs its depth.

import * as hook from '../../core/element/hooks.js';
import { childItems, type Nested, type Parent } from './nesting.js';

function sibling<T extends Nested<T>>(item: T, offset: 1 | -1): T | undefined {
  const nesting = item[hook.membership];
  return nesting.siblings?.all[nesting.index + offset];
}

const shownChildren = <T extends Nested<T>>(item: T): readonly T[] => (item.open ? item[childItems].all : []);

function lastRowOf<T extends Nested<T>>(item: T): T {
  const last = shownChildren(item).at(-1);
  return last ? lastRowOf(last) : item;
}

function rowAfterBranch<T extends Nested<T>>(item: T | undefined): T | undefined {
  return item && (sibling(item, 1) ?? rowAfterBranch(item[hook.membership].parentItem));
}

const rowBelow = <T extends Nested<T>>(item: T): T | undefined =>
  shownChildren(item)[0] ?? rowAfterBranch(item);

function rowAbove<T extends Nested<T>>(item: T): T | undefined {
  const previous = sibling(item, -1);
  return previous ? lastRowOf(previous) : item[hook.membership].parentItem;
}

/** The usable row that a distance from `distanceAlong()` leads to: the next, the one before, or one at an end. */
export function rowAt<T extends Nested<T>>(
  tree: Parent<T>,
  from: T,
  distance: number,
  usable: (item: T) => boolean,
): T | undefined {
  const top = tree[childItems].all;
  // An end is found from the outside.
  const onward = distance > 0 === isFinite(distance) ? rowBelow : rowAbove;
  let row = isFinite(distance) ? onward(from) : distance < 0 ? top[0] : lastRowOf(top.at(-1) ?? from);
  while (row && !usable(row)) row = onward(row);
  return row;
}

/** All of them, from the top. */
export function rowsOf<T extends Nested<T>>(tree: Parent<T>): T[] {
  const rows: T[] = [];
  for (let row = tree[childItems].all[0]; row; row = rowBelow(row)) rows.push(row);
  return rows;
}

/** The row that stands for an item: itself, or the outermost closed branch above it. */
export function rowFor<T extends Nested<T>>(item: T): T {
  const { parentItem } = item[hook.membership];
  if (!parentItem) return item;
  const row = rowFor(parentItem);
  return row.open ? item : row;
}
