import { autofocusIn } from './focus.js';
import { fill } from './patch.js';
import { definePseudoClass } from './selectors.js';
import { enter, kindOf, leave, toggle, topLayer } from './top-layer.js';
import { focusedElement, isElement, renderedPath } from './tree.js';

const focusedBefore = new WeakMap<Element, HTMLElement | null>();

const isOpen = (element: Element): boolean => kindOf(element) === 'popover';

export const closesByItself = (element: HTMLElement): boolean =>
  isOpen(element) && element.popover !== 'manual';

/** Closes the popovers that an element is not in, other than manual ones. */
export function closePopoversOutside(element: Element | undefined): void {
  const path = renderedPath(element);
  for (const popover of topLayer().filter(closesByItself).reverse()) {
    if (path.includes(popover)) return;
    hide(popover);
  }
}

function show(popover: HTMLElement): void {
  if (!popover.isConnected) throw new DOMException('The popover is not connected.', 'InvalidStateError');
  toggle(popover, true, () => {
    if (popover.popover !== 'manual') closePopoversOutside(popover);
    focusedBefore.set(popover, focusedElement(popover.ownerDocument));
    enter(popover, 'popover');
    autofocusIn(popover)?.focus();
  });
}

function hide(popover: HTMLElement): void {
  toggle(popover, false, () => {
    const returnsFocus = closesByItself(popover) && renderedPath(focusedElement(document)).includes(popover);
    leave(popover);
    if (returnsFocus) focusedBefore.get(popover)?.focus();
  });
}

function setOpen(popover: HTMLElement, open: boolean): boolean {
  if (!popover.popover) throw new DOMException('The element is not a popover.', 'NotSupportedError');
  if (open !== isOpen(popover)) (open ? show : hide)(popover);
  return isOpen(popover);
}

export function fillPopover(): void {
  definePseudoClass('popover-open', isOpen);
  fill(HTMLElement.prototype, {
    get popover(): string | null {
      const value = this.getAttribute('popover')?.toLowerCase();
      if (value === undefined) return null;
      return ['', 'auto', 'hint'].includes(value) ? value || 'auto' : 'manual';
    },
    set popover(value: string | null | undefined) {
      if (value == null) this.removeAttribute('popover');
      else this.setAttribute('popover', value);
    },
    showPopover(): void {
      setOpen(this, true);
    },
    hidePopover(): void {
      setOpen(this, false);
    },
    togglePopover(options?: boolean | { force?: boolean }): boolean {
      const force = typeof options === 'object' ? options.force : options;
      return setOpen(this, force ?? !isOpen(this));
    },
  });
  window.addEventListener(
    'pointerup',
    (event) => closePopoversOutside(event.composedPath().find(isElement)),
    true,
  );
}
