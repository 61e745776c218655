import { isDisabled } from './controls.js';
import { isInvisible, isRendered } from './layout.js';
import { wrap } from './patch.js';
import { definePseudoClass } from './selectors.js';
import { isInert } from './top-layer.js';
import { focusedElement, isSame, renderedDescendants } from './tree.js';

const controls = `a[href], area[href], button, input:not([type=hidden]), select, textarea, summary, iframe,
  audio[controls], video[controls], [contenteditable]:not([contenteditable=false])`.replace(/\s+/g, ' ');

const isFocusable = (element: Element): boolean =>
  element.matches(`[tabindex], dialog, ${controls}`) &&
  !isDisabled(element) &&
  !isInert(element) &&
  isRendered(element) &&
  !isInvisible(element);

export const isTabStop = (element: HTMLElement): boolean =>
  (element.hasAttribute('tabindex') ? element.tabIndex >= 0 : element.matches(controls)) &&
  isFocusable(element);

export const autofocusIn = (parent: HTMLElement): HTMLElement | undefined =>
  [parent, ...renderedDescendants(parent)].find((element) => element.autofocus && isFocusable(element));

const textField =
  'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=button], [type=submit])';

export function fillFocus(): void {
  // Test DOMs focus what is hidden or inert, so code that looks for somewhere to put the focus stops too soon.
  wrap(HTMLElement.prototype, 'focus', (element, focus, options) => {
    if (element.localName === 'body' || isFocusable(element)) focus(options);
  });

  let byPointer = false;
  for (const type of ['keydown', 'pointerdown', 'mousedown'])
    window.addEventListener(type, () => (byPointer = type !== 'keydown'), true);
  definePseudoClass(
    'focus-visible',
    (element) =>
      isSame(focusedElement(element.ownerDocument), element) && (!byPointer || element.matches(textField)),
  );
}
