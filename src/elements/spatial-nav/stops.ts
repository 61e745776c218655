// Where the focus may land: on controls, and on scrollers that show none.

import { focusFirst, isTabbable, isVisible, tabbables } from '../../core/dom/focus.js';
import { isScroller, scrollersAround } from '../../core/dom/scrollers.js';
import { allWhere, closestWhere, contains } from '../../core/dom/tree.js';
import { areGrouped } from './native.js';
import { reveal, showsIn } from './scrollers.js';

// A browser shows no focus ring after a mouse was used, and it cannot know of the pad.
const focusOptions = { focusVisible: true, preventScroll: true } as FocusOptions;

/** A scroller, a view, a tab panel or a dialog with controls in it, which stand in for it. A checkbox with a link is none. */
export const isWrapper = (element: Element): boolean =>
  (!element.role || element.role === 'tabpanel' || element.localName === 'dialog' || isScroller(element)) &&
  Boolean(tabbables(element).next().value);

/** A scroller that is there to be read. A list or a menu scrolls as its own keys move. */
const isReadable = (element: HTMLElement): boolean =>
  isScroller(element) &&
  isVisible(element) &&
  !element.matches(':disabled, [role=listbox], [role=menu]') &&
  !closestWhere(element, (node) => node.inert);

/** The stops within an area, without those that are scrolled out of sight in a scroller that `from` is not in. */
export function stopsIn(area: Element, from: Element | null, cover?: Element): HTMLElement[] {
  const found = [...allWhere(area, (element) => isTabbable(element) || isReadable(element))];
  const checked = found.filter(
    (stop) => stop.matches('[type=radio]:checked') && !(from && areGrouped(from, stop)),
  );
  const shown = found.filter(
    (stop) =>
      !contains(stop, from) &&
      // A group of native radios is entered at its checked one.
      !checked.some((radio) => radio !== stop && areGrouped(radio, stop)) &&
      scrollersAround(stop, cover).every((scroller) => contains(scroller, from) || showsIn(scroller, stop)),
  );
  return shown.filter((stop, index) =>
    isScroller(stop) ? !contains(stop, shown[index + 1]) : !isWrapper(stop),
  );
}

function focus(stop: HTMLElement): boolean {
  if (focusFirst([stop], focusOptions)) return true;
  if (stop.hasAttribute('tabindex') || !isScroller(stop)) return false;
  // Not every browser lets a scroller take the focus.
  stop.tabIndex = -1;
  stop.addEventListener('blur', () => stop.removeAttribute('tabindex'), { once: true });
  return focusFirst([stop], focusOptions);
}

/** Focuses and shows the first stop that takes the focus, and returns whether there was one. */
export function landOn(stops: HTMLElement[], from: Element | null, cover?: Element): boolean {
  const stop = stops.find(focus);
  if (!stop) return false;
  reveal(stop, cover);
  if (from && areGrouped(from, stop) && !stop.matches(':checked')) stop.click();
  return true;
}
