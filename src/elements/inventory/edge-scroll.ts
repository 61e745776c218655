import { span } from '../../core/collections/layout.js';
import type { Point } from '../../core/dom/geometry.js';
import { scrollersAround, scrollsAlong, viewOf } from '../../core/dom/scrollers.js';

/** How near an edge the scrolling starts. */
const ZONE = 40;
/** Pixels a millisecond, at the very edge. */
const TOP_SPEED = 0.8;

/** From -1 at the start of a stretch, through 0 outside both zones, to 1 at its end. */
function pull(position: number, [start, end]: [number, number]): number {
  const zone = Math.min(ZONE, (end - start) / 4);
  return (Math.max(position - (end - zone), 0) - Math.max(start + zone - position, 0)) / zone;
}

/** Scrolls the innermost scroller around an element that has the pointer near its edge, and more to show there. */
export function scrollNearEdge(element: Element, { clientX, clientY }: Point, elapsed: number): boolean {
  return scrollersAround(element).some((scroller) => {
    const view = viewOf(scroller);
    const pulls = [pull(clientX, span(view, true)), pull(clientY, span(view, false))];
    if (pulls.some((one) => Math.abs(one) > 1)) return false;
    const [left, top] = pulls.map((one, axis) =>
      scrollsAlong(scroller, axis === 0)
        ? Math.sign(one) * Math.ceil(Math.abs(one) * TOP_SPEED * elapsed)
        : 0,
    );
    const { scrollLeft, scrollTop } = scroller;
    scroller.scrollBy({ left, top, behavior: 'instant' });
    return scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop;
  });
}
