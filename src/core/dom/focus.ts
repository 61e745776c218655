import { descendantsWhere, renderedParent } from './tree.js';

const naturallyFocusable =
  'a[href], button, input, select, textarea, summary, iframe, audio[controls], video[controls], [contenteditable]:read-write';

export const isVisible = (element: Element): boolean => element.checkVisibility({ visibilityProperty: true });

function isInert(node: Node | null): boolean {
  while (node && !(node as HTMLElement).inert) node = renderedParent(node);
  return Boolean(node);
}

/** Whether Tab stops at an element. */
export const isTabbable = (element: Element): boolean =>
  (element.hasAttribute('tabindex')
    ? (element as HTMLElement).tabIndex >= 0
    : element.matches(naturallyFocusable)) &&
  !element.matches(':disabled') &&
  isVisible(element) &&
  !isInert(element);

/** Every descendant that passes a test, also those within another. */
export function* allWhere(
  parent: Element,
  test: (element: Element) => boolean,
): Generator<HTMLElement, undefined> {
  for (const element of descendantsWhere(parent, test)) {
    yield element as HTMLElement;
    yield* allWhere(element, test);
  }
}

export const tabbables = (parent: Element): Generator<HTMLElement, undefined> => allWhere(parent, isTabbable);

/** Focuses the first candidate that takes the focus, and returns whether there was one. */
export function focusFirst(
  candidates: Iterable<HTMLElement | null | undefined>,
  options?: FocusOptions,
): boolean {
  for (const candidate of candidates) {
    candidate?.focus(options);
    // Not `:focus`, which stops matching while the window is in the background.
    if (candidate?.contains((candidate.getRootNode() as Document).activeElement)) return true;
  }
  return false;
}

export const focusAutofocus = (parent: Element): boolean =>
  focusFirst(allWhere(parent, (element) => element.hasAttribute('autofocus')));
