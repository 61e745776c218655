import { originOf, span, toward, type Box, type Direction } from '../../core/collections/layout.js';
import { tabbables } from '../../core/dom/focus.js';
import { clamp } from '../../core/dom/geometry.js';
import { isScroller, scrollersAround, scrollsAlong, viewOf } from '../../core/dom/scrollers.js';
import { contains } from '../../core/dom/tree.js';
import { areGrouped } from './native.js';
import type { Scope } from './scope.js';
import { clearSpan, pinnedIn, SCROLL_STEP, scrollOn, showsIn } from './scrollers.js';
import { isWrapper, landOn, stopsIn } from './stops.js';

const clampBox = ({ left, right, top, bottom }: Box, view: Box): Box => ({
  left: clamp(left, view.left, view.right),
  right: clamp(right, view.left, view.right),
  top: clamp(top, view.top, view.bottom),
  bottom: clamp(bottom, view.top, view.bottom),
});

/** Once the focus has scrolled out of sight, a move starts from the edge that it left by. */
function caughtUp(box: Box, viewStart: number, { horizontal, sign }: Direction): Box {
  if (span(box, horizontal, sign)[1] > viewStart) return box;
  const { left, right, top, bottom } = box;
  const edge = viewStart * sign;
  return horizontal ? { top, bottom, left: edge, right: edge } : { left, right, top: edge, bottom: edge };
}

/** Whether the focus can go from one box to another without passing over anything unseen. */
function isWithinReach(
  from: Box,
  to: Box,
  [viewStart, viewEnd]: [number, number],
  { horizontal, sign }: Direction,
): boolean {
  const [fromStart, fromEnd] = span(from, horizontal, sign);
  const [start, end] = span(to, horizontal, sign);
  const length = viewEnd - viewStart;
  const hasMoreToShow = fromEnd > viewEnd + 1 && (fromStart >= viewEnd || fromEnd - fromStart > length);
  return !hasMoreToShow && (start < viewEnd || end - fromEnd <= length || start - fromEnd <= SCROLL_STEP);
}

/** For a control that keeps the other axis: the next or previous tab stop, or the text on the way to it. */
function leave(from: Element, { area, cover }: Scope, { horizontal, sign }: Direction): boolean {
  const stops = [...tabbables(area)].filter((stop) => stop === from || !areGrouped(stop, from));
  const next = stops[stops.indexOf(from as HTMLElement) + sign];
  const scrollsFirst = (scroller: Element): boolean =>
    !(next && contains(scroller, next) && showsIn(scroller, next)) &&
    scrollOn(scroller, { horizontal: false, sign });
  return (
    (horizontal && scrollersAround(from, cover).some(scrollsFirst)) ||
    (next ? landOn([next], from, cover) : false)
  );
}

function moveOn(from: Element, { area, cover }: Scope, direction: Direction): boolean {
  const stops = stopsIn(area, from, cover);
  let origin = originOf(from, direction);
  for (const scroller of scrollersAround(from, cover)) {
    const inside = stops.filter((stop) => contains(scroller, stop));
    if (scrollsAlong(scroller, direction.horizontal)) {
      // A bar is always near, so it waits until there is nothing left to scroll to.
      const pinned = pinnedIn(scroller, direction.horizontal).filter((bar) => !contains(bar, from));
      const view = clearSpan(scroller, pinned, origin, direction);
      origin = caughtUp(origin, view[0], direction);
      const flowing = inside.filter((stop) => !pinned.some((bar) => contains(bar, stop)));
      const ahead = toward(origin, flowing, direction);
      const isNear = ahead[0] && isWithinReach(origin, ahead[0].getBoundingClientRect(), view, direction);
      if ((isNear && landOn(ahead, from, cover)) || scrollOn(scroller, direction)) return true;
    }
    if (landOn(toward(origin, inside, direction), from, cover)) return true;
    origin = clampBox(origin, viewOf(scroller));
  }
  return landOn(toward(origin, stops, direction), from, cover);
}

/**
 * Moves the focus within a scope, or scrolls where there is more to see first. Returns whether it did.
 * @param mustLeave For a control that keeps the other axis, and would be a trap if nothing lay this way.
 */
export function move(from: Element | null, scope: Scope, direction: Direction, mustLeave: boolean): boolean {
  const { area, cover } = scope;
  if (!from || from === area || !contains(area, from)) {
    return (
      landOn(stopsIn(area, null, cover), null, cover) ||
      scrollersAround(area, cover).some((scroller) => scrollOn(scroller, direction))
    );
  }
  // The router or a dialog has put the focus on a container, or a control has scrolled into view.
  if (isWrapper(from)) {
    const stops = stopsIn(from, null, cover);
    if (landOn(isScroller(from) && direction.sign < 0 ? stops.reverse() : stops, null, cover)) return true;
  }
  const framed = (from as HTMLIFrameElement).contentDocument?.scrollingElement;
  if (framed && scrollOn(framed, direction)) return true;
  return moveOn(from, scope, direction) || (mustLeave && leave(from, scope, direction));
}
