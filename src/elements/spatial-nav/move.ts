import { toward, type Box, type Direction } from '../../core/collections/layout.js';
import { focusFirst, tabbables } from '../../core/dom/focus.js';
import { contains, renderedParent } from '../../core/dom/tree.js';

const SCROLL_STEP = 80;

// A browser shows no focus ring after a mouse was used, and it cannot know of the pad.
const showingRing = { focusVisible: true } as FocusOptions;

/** The element itself and its ancestors within the scope, where they scroll. Innermost first. */
function scrollersAround(element: Element, scope: Element): Element[] {
  const scrollers: Element[] = [];
  for (let node: Node | null = element; node && contains(scope, node); node = renderedParent(node)) {
    const box = node as Element;
    const overflows = box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth;
    if (overflows && /auto|scroll/.test(getComputedStyle(box).overflow)) scrollers.push(box);
  }
  return scrollers;
}

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** A scroller, a view or a dialog with controls in it, which stand in for it. A checkbox with a link is none. */
const isWrapper = (element: Element): boolean =>
  (!element.role || element.localName === 'dialog') && Boolean(tabbables(element).next().value);

function focusNearest(from: Element, area: Element, direction: Direction): boolean {
  const isInView = (stop: Element): boolean =>
    scrollersAround(stop, area).every(
      (scroller) =>
        contains(scroller, from) || overlap(stop.getBoundingClientRect(), scroller.getBoundingClientRect()),
    );
  const stops = [...tabbables(area)].filter(
    (stop) => !contains(stop, from) && !isWrapper(stop) && isInView(stop),
  );
  return focusFirst(toward(from, stops, direction), showingRing);
}

function scrollOn(scroller: Element, { horizontal, sign }: Direction): boolean {
  const position = (): number => (horizontal ? scroller.scrollLeft : scroller.scrollTop);
  const before = position();
  scroller.scrollBy({ [horizontal ? 'left' : 'top']: sign * SCROLL_STEP, behavior: 'instant' });
  return position() !== before;
}

/**
 * Moves the focus within a scope, or scrolls where there is more to see first. Returns whether it did.
 * @param mustLeave For a control that keeps the other axis, and would be a trap if nothing lay this way.
 */
export function move(
  from: Element | null,
  scope: Element,
  direction: Direction,
  mustLeave: boolean,
): boolean {
  const stops = [...tabbables(scope)];
  if (!from || from === scope || !contains(scope, from)) return focusFirst(stops, showingRing);
  // The router or a dialog has put the focus on a container.
  if (isWrapper(from) && focusFirst(tabbables(from), showingRing)) return true;
  for (const scroller of scrollersAround(from, scope)) {
    if (focusNearest(from, scroller, direction) || scrollOn(scroller, direction)) return true;
  }
  return (
    focusNearest(from, scope, direction) ||
    (mustLeave && focusFirst([stops[stops.indexOf(from as HTMLElement) + direction.sign]], showingRing))
  );
}
