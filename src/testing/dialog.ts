import { autofocusIn, isTabStop } from './focus.js';
import { fill, replace } from './patch.js';
import { closePopoversOutside } from './popover.js';
import { definePseudoClass } from './selectors.js';
import { enter, fireLater, kindOf, leave, toggle } from './top-layer.js';
import { focusedElement, renderedDescendants, renderedPath } from './tree.js';

const focusedBefore = new WeakMap<Element, HTMLElement | null>();

const isModal = (element: Element): boolean => kindOf(element) === 'modal';

function show(dialog: HTMLDialogElement, modal: boolean): void {
  if (dialog.open && isModal(dialog) === modal) return;
  if (dialog.open || (modal && !dialog.isConnected))
    throw new DOMException('The dialog is already open, or is not connected.', 'InvalidStateError');
  toggle(dialog, true, () => {
    focusedBefore.set(dialog, focusedElement(dialog.ownerDocument));
    closePopoversOutside(dialog);
    dialog.open = true;
    if (modal) enter(dialog, 'modal');
    (autofocusIn(dialog) ?? renderedDescendants(dialog).find(isTabStop) ?? dialog).focus();
  });
}

function close(dialog: HTMLDialogElement, result?: string): void {
  if (!dialog.open) return;
  toggle(dialog, false, () => {
    const focused = focusedElement(dialog.ownerDocument);
    const hadFocus = renderedPath(focused).includes(dialog);
    const returnsFocus = hadFocus || isModal(dialog);
    dialog.open = false;
    leave(dialog);
    if (result !== undefined) dialog.returnValue = String(result);
    if (hadFocus) focused!.blur();
    if (returnsFocus) focusedBefore.get(dialog)?.focus();
  });
  fireLater(dialog, new Event('close'));
}

export function fillDialog(): void {
  definePseudoClass('modal', isModal);
  fill(HTMLDialogElement.prototype, { returnValue: '' });
  replace(HTMLDialogElement.prototype, {
    show(): void {
      show(this, false);
    },
    showModal(): void {
      show(this, true);
    },
    close(result?: string): void {
      close(this, result);
    },
    requestClose(result?: string): void {
      if (this.open && this.dispatchEvent(new Event('cancel', { cancelable: true }))) close(this, result);
    },
  });
}
