// What a browser does for a new page, done for a new view: focus and scroll.

import { listen } from '../../core/dom/events.js';
import { deepActiveElement, focusAutofocus } from '../../core/dom/focus.js';
import { contains, renderedParent } from '../../core/dom/tree.js';

/** An element and those around it, innermost first. Any of them may be what scrolls. */
function boxesAround(node: Node | null | undefined): Element[] {
  const boxes: Element[] = [];
  for (; node; node = renderedParent(node)) if ('scrollTop' in node) boxes.push(node as Element);
  return boxes;
}

/** Outermost first, so that the offsets still fit while an inner route has yet to arrive. */
export const readOffsets = (view?: Element): number[] =>
  boxesAround(view)
    .reverse()
    .flatMap((box) => [box.scrollLeft, box.scrollTop]);

/** Returns false if the content is too short for it. */
export function restoreOffsets(view: Element | undefined, offsets: number[]): boolean {
  boxesAround(view)
    .reverse()
    .forEach((box, index) =>
      box.scrollTo({ left: offsets[2 * index], top: offsets[2 * index + 1], behavior: 'instant' }),
    );
  return readOffsets(view).join() === offsets.join();
}

/** Scrolls a whole page to its top. For a part of a page, it only goes back as far as the view's start. */
export function scrollToStart(view: Element, isWholePage: boolean): void {
  for (const box of boxesAround(view)) {
    if (!box.scrollTop) continue;
    const past = Math.max(box.getBoundingClientRect().top, 0) - view.getBoundingClientRect().top;
    const top = isWholePage || box === view ? 0 : box.scrollTop - Math.max(past, 0);
    box.scrollTo({ top, behavior: 'instant' });
  }
}

/** Undoes what an action does to the focus, and to the scroll position around an element. */
export function inPlace(element: Element, action: () => void): void {
  const page = element.ownerDocument;
  const offsets = readOffsets(element);
  const focused = deepActiveElement(page);
  action();
  if (focused && focused !== page.body && focused !== deepActiveElement(page)) moveFocus(focused);
  restoreOffsets(element, offsets);
}

/** Focuses an element, which is focusable only for as long as it keeps focus. */
export function moveFocus(element: HTMLElement): void {
  if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) {
    // With -1, Tab would skip all that is inside a shadow host.
    element.tabIndex = 0;
    const stop = listen(element, 'blur', () => {
      // It also fires when the window loses focus.
      if (deepActiveElement(element.ownerDocument) === element) return;
      stop();
      element.removeAttribute('tabindex');
    });
  }
  element.focus({ preventScroll: true });
}

/** Focuses a view's `autofocus` element or the view, unless the app has just put focus inside it. */
export function focusView(view: HTMLElement, before: Element | null): void {
  const focused = deepActiveElement(view.ownerDocument);
  if (focused !== before && contains(view, focused)) return;
  // WebKit goes by old styles, in which a dialog that has just closed still makes the page inert.
  view.getBoundingClientRect();
  if (!focusAutofocus(view, { preventScroll: true })) moveFocus(view);
}
