import { allWhere, closestWhere, deepest, rootOf } from './tree.js';

const naturallyFocusable =
  'a[href], button, input, select, textarea, summary, iframe, audio[controls], video[controls], [contenteditable]:read-write';

export const isVisible = (element: Element): boolean => element.checkVisibility({ visibilityProperty: true });

/** Whether Tab stops at an element. */
export const isTabbable = (element: Element): boolean =>
  (element.hasAttribute('tabindex')
    ? (element as HTMLElement).tabIndex >= 0
    : element.matches(naturallyFocusable)) &&
  !element.matches(':disabled') &&
  isVisible(element) &&
  !closestWhere(element, (node) => node.inert);

export const tabbables = (parent: Element): Generator<HTMLElement, undefined> => allWhere(parent, isTabbable);

/** What Tab might stop at, for `focusFirst()`: the browser itself refuses what is hidden, inert or disabled. */
export const tabCandidates = (parent: Element): Generator<HTMLElement, undefined> =>
  allWhere(
    parent,
    (element) => element.tabIndex >= 0 || (element.isContentEditable && !element.hasAttribute('tabindex')),
  );

/** The focused element, looking into open shadow roots. */
export const deepActiveElement = (page: Document): HTMLElement | null => deepest(page, 'activeElement');

/** Unlike `:focus`, this holds while the window is in the background. */
export const hasFocus = (element: Element): boolean => rootOf(element).activeElement === element;

/** Focuses the first candidate that takes the focus, and returns whether there was one. */
export function focusFirst(
  candidates: Iterable<HTMLElement | null | undefined>,
  options?: FocusOptions,
): boolean {
  for (const candidate of candidates) {
    candidate?.focus(options);
    // Not `:focus`, which stops matching while the window is in the background.
    if (candidate?.contains(rootOf(candidate).activeElement)) return true;
  }
  return false;
}

export const autofocusing = (parent: Element): Generator<HTMLElement, undefined> =>
  allWhere(parent, (element) => element.hasAttribute('autofocus'));

export const focusAutofocus = (parent: Element, options?: FocusOptions): boolean =>
  focusFirst(autofocusing(parent), options);
