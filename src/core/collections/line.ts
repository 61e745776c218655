// Movement along a line. It takes any list, so that a container of elements that are not the kit's can use it.

import { isRightToLeft } from '../dom/tree.js';

export interface Line {
  /** The arrows that move along it. */
  orientation: 'horizontal' | 'vertical';
  /** Whether an arrow at one end goes to the other. */
  wraps?: boolean;
  /** Whether Home and End go to the ends. */
  ends?: boolean;
  /** By how many items Page Up and Page Down move, if they do. */
  page?: number;
}

/** 1 for the arrow that points the way of writing, -1 for the other, and 0 for any other key. */
export const inlineDirection = (key: string, element: Element): number =>
  key === 'ArrowLeft' || key === 'ArrowRight'
    ? (key === 'ArrowLeft') === isRightToLeft(element)
      ? 1
      : -1
    : 0;

/** 1 for Down, -1 for Up, and 0 for any other key. */
export const blockDirection = (key: string): number => (key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0);

/** By how many items a key moves along a container's line: 0 if it does not, and infinitely to an end. */
export function distanceAlong({ orientation, ends, page }: Line, key: string, container: Element): number {
  return (
    (orientation === 'vertical' ? blockDirection(key) : inlineDirection(key, container)) ||
    (ends && { End: Infinity, Home: -Infinity }[key]) ||
    (page && { PageDown: page, PageUp: -page }[key]) ||
    0
  );
}

/**
 * The item that is some usable items away from another, or the last on the way there. From none, it counts
 * from the ends. It tests only the items that it passes.
 */
export function step<T>(
  items: readonly T[],
  from: T | undefined,
  distance: number,
  usable: (item: T) => boolean,
  wraps = false,
): T | undefined {
  const sign = Math.sign(distance);
  let index = items.indexOf(from!);
  let reached = from;
  if (index < 0 && sign < 0) index = items.length;
  for (let left = items.length; left > 0 && distance !== 0; left--) {
    index += sign;
    const item = wraps ? items.at(index % items.length) : items[index];
    if (item === undefined) break;
    if (!usable(item)) continue;
    reached = item;
    distance -= sign;
  }
  return reached;
}

/** Where a distance from `distanceAlong()` leads. An end is found from the outside, and not through the whole list. */
export const moveAlong = <T>(
  line: Line,
  items: readonly T[],
  from: T | undefined,
  distance: number,
  usable: (item: T) => boolean,
): T | undefined =>
  isFinite(distance)
    ? step(items, from, distance, usable, line.wraps)
    : step(items, undefined, -Math.sign(distance), usable);

/**
 * What takes the place of an item that is gone or unusable: what is there now, the next, or else the one before.
 * @param before The items as they were while it was still among them.
 */
export function neighbour<T>(
  items: readonly T[],
  before: readonly T[],
  gone: T,
  usable: (item: T) => boolean,
): T | undefined {
  const now = new Set(items);
  const index = before.indexOf(gone);
  const earlier = before.slice(0, index).findLast((item) => now.has(item));
  // Where a render has replaced them all, the position is all there is to go by.
  const place = before.some((item) => now.has(item)) ? items.indexOf(earlier!) + 1 : index;
  return items.slice(place).find(usable) ?? items.findLast(usable);
}
