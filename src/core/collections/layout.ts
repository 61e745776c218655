// Movement by layout: where an arrow leads among elements that CSS has placed.

export interface Direction {
  horizontal: boolean;
  /** 1 is right or down. */
  sign: 1 | -1;
}

export const directions: Record<string, Direction | undefined> = {
  ArrowUp: { horizontal: false, sign: -1 },
  ArrowDown: { horizontal: false, sign: 1 },
  ArrowLeft: { horizontal: true, sign: -1 },
  ArrowRight: { horizontal: true, sign: 1 },
};

export type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

/** Where a box starts and ends along an axis, in numbers that grow toward `sign`. */
export const span = (box: Box, horizontal: boolean, sign = 1): [start: number, end: number] => {
  const [low, high] = horizontal ? [box.left, box.right] : [box.top, box.bottom];
  return sign > 0 ? [low, high] : [-high, -low];
};

/** How far one box is from another in a direction. Infinity if it does not lie that way. */
export function distance(from: Box, to: Box, { horizontal, sign }: Direction): number {
  const [fromStart, fromEnd] = span(from, horizontal, sign);
  const [toStart, toEnd] = span(to, horizontal, sign);
  // Neighbours may overlap a little, but not by half of either.
  if (toStart < (fromStart + fromEnd) / 2 || (toStart + toEnd) / 2 <= fromEnd) return Infinity;
  const [fromLow, fromHigh] = span(from, !horizontal);
  const [toLow, toHigh] = span(to, !horizontal);
  const sideways = Math.max(toLow - fromHigh, fromLow - toHigh, 0);
  const offCentre = Math.abs(toLow + toHigh - fromLow - fromHigh) / 2;
  // What is in line wins over what is a little nearer but off to the side.
  return toStart - fromEnd + sideways * 2 + offCentre / 20;
}

/** A link that wraps has a box on each line. The one around them all would cover its neighbours. */
function boxesOf(element: Element): Box[] {
  const boxes = [...element.getClientRects()];
  return boxes.length > 0 ? boxes : [element.getBoundingClientRect()];
}

/** The box that a move in a direction starts from. */
export const originOf = (element: Element, { sign }: Direction): Box =>
  boxesOf(element).at(sign > 0 ? -1 : 0)!;

/** The candidates that lie in a direction from an element or a box, nearest first. */
export function toward<T extends Element>(
  from: Element | Box,
  candidates: readonly T[],
  direction: Direction,
): T[] {
  const origin = 'nodeType' in from ? originOf(from, direction) : from;
  const scoreOf = (element: T): number =>
    Math.min(...boxesOf(element).map((box) => distance(origin, box, direction)));
  return candidates
    .map((element) => ({ element, score: scoreOf(element) }))
    .filter(({ score }) => score < Infinity)
    .sort((a, b) => a.score - b.score)
    .map(({ element }) => element);
}

/** The arrow keys that spatial navigation will act on unless they are cancelled. A container at its edge leaves it those. */
export const navigated = new WeakSet<Event>();
