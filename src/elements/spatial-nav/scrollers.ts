// What of a scroller shows, and what stays put over it.

import { span, type Box, type Direction } from '../../core/collections/layout.js';
import { isVisible } from '../../core/dom/focus.js';
import { isPage, scrollersAround, scrollsAlong, viewOf } from '../../core/dom/scrollers.js';
import { allWhere, contains } from '../../core/dom/tree.js';

export const SCROLL_STEP = 80;
/** Room for a focus ring. */
const MARGIN = 8;

export function showsIn(scroller: Element, element: Element): boolean {
  const [a, b] = [viewOf(scroller), element.getBoundingClientRect()];
  return a.left <= b.right && b.left < a.right && a.top <= b.bottom && b.top < a.bottom;
}

/** Returns whether it moved. */
export function scrollOn(scroller: Element, { horizontal, sign }: Direction): boolean {
  if (!scrollsAlong(scroller, horizontal)) return false;
  const position = (): number => (horizontal ? scroller.scrollLeft : scroller.scrollTop);
  const before = position();
  const by = (pixels: number): boolean => {
    scroller.scrollBy({ [horizontal ? 'left' : 'top']: sign * pixels, behavior: 'instant' });
    return position() !== before;
  };
  const page = horizontal ? scroller.clientWidth : scroller.clientHeight;
  // Scroll snapping takes a short step back.
  return by(Math.min(SCROLL_STEP, page * 0.8)) || by(page);
}

/** What does not move as it scrolls along an axis: fixed elements, and sticky ones that are stuck. */
export function pinnedIn(scroller: Element, horizontal: boolean): Element[] {
  const isStuck = (element: Element, style: CSSStyleDeclaration): boolean =>
    (horizontal ? (['left', 'right'] as const) : (['top', 'bottom'] as const)).some((side, isFar) => {
      const gap = (element.getBoundingClientRect()[side] - viewOf(scroller)[side]) * (isFar ? -1 : 1);
      const own = getComputedStyle(scroller);
      const frame = isPage(scroller) ? [] : [`padding-${side}`, `border-${side}-width`];
      const inset = frame.reduce(
        (sum, name) => sum + parseFloat(own.getPropertyValue(name)),
        parseFloat(style[side]),
      );
      return gap <= inset + 1 && showsIn(scroller, element);
    });
  return [
    ...allWhere(scroller, (element) => {
      const style = getComputedStyle(element);
      if (style.position === 'fixed') return isVisible(element);
      return (
        style.position === 'sticky' &&
        scrollersAround(element).find((one) => one !== element) === scroller &&
        isStuck(element, style)
      );
    }),
  ];
}

/** The stretch of a scroller's view that no bar covers, in line with a box. */
export function clearSpan(
  scroller: Element,
  pinned: Element[],
  lane: Box,
  { horizontal, sign }: Direction,
): [start: number, end: number] {
  let [start, end] = span(viewOf(scroller), horizontal, sign);
  const middle = (start + end) / 2;
  const [laneLow, laneHigh] = span(lane, !horizontal);
  for (const bar of pinned) {
    const box = bar.getBoundingClientRect();
    const [low, high] = span(box, !horizontal);
    const [barStart, barEnd] = span(box, horizontal, sign);
    if (high <= laneLow || low >= laneHigh) continue;
    if (barEnd < middle) start = Math.max(start, barEnd);
    else if (barStart > middle) end = Math.min(end, barStart);
  }
  return [start, end];
}

/** Scrolls no further than it takes to show an element, clear of any bar. */
export function reveal(element: Element, cover?: Element): void {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  for (const scroller of scrollersAround(element, cover)) {
    for (const horizontal of [false, true]) {
      if (scroller === element || !scrollsAlong(scroller, horizontal)) continue;
      const pinned = pinnedIn(scroller, horizontal);
      if (pinned.some((bar) => contains(bar, element))) continue;
      const box = element.getBoundingClientRect();
      const [viewStart, viewEnd] = clearSpan(scroller, pinned, box, { horizontal, sign: 1 });
      const [start, end] = span(box, horizontal);
      const [back, on] = [viewStart + MARGIN - start, end + MARGIN - viewEnd];
      // What is too long for the view stays as it is.
      if (back + on <= 0 && (back > 0 || on > 0))
        scroller.scrollBy({ [horizontal ? 'left' : 'top']: on > 0 ? on : -back, behavior: 'instant' });
    }
  }
}
