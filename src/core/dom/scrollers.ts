// What a user can scroll.

import { isElement, renderedParent } from './tree.js';

const pageScroller = (page: Document): Element => page.scrollingElement ?? page.documentElement;
export const isPage = (element: Element): boolean => element === pageScroller(element.ownerDocument);

/** Whether a user can scroll it along an axis. */
export function scrollsAlong(element: Element, horizontal: boolean): boolean {
  const { documentElement, body } = element.ownerDocument;
  const overflowOf = (box: Element): string => getComputedStyle(box)[horizontal ? 'overflowX' : 'overflowY'];
  // The page takes its overflow from the root, or else from the body.
  const pageStyle = (): Element => (overflowOf(documentElement) === 'visible' ? body : documentElement);
  const isAllowed = isPage(element)
    ? !/hidden|clip/.test(overflowOf(pageStyle()))
    : /auto|scroll/.test(overflowOf(element)) && element !== pageStyle() && element.localName !== 'select';
  return (
    isAllowed &&
    (horizontal ? element.scrollWidth > element.clientWidth : element.scrollHeight > element.clientHeight)
  );
}

export const isScroller = (element: Element): boolean =>
  scrollsAlong(element, false) || scrollsAlong(element, true);

/** Those that scroll among an element and its ancestors, the page too. Innermost first, and none outside `cover`. */
export function scrollersAround(element: Element, cover?: Element): Element[] {
  const boxes: Element[] = [];
  for (let node: Node | null = element; node; node = renderedParent(node)) {
    if (!isElement(node) || isPage(node)) continue;
    boxes.push(node);
    if (node === cover) return boxes.filter(isScroller);
    if (!cover && getComputedStyle(node).position === 'fixed') break;
  }
  return [...boxes, pageScroller(element.ownerDocument)].filter(isScroller);
}

export function viewOf(scroller: Element): Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'> {
  if (!isPage(scroller)) return scroller.getBoundingClientRect();
  return { left: 0, top: 0, right: scroller.clientWidth, bottom: scroller.clientHeight };
}
