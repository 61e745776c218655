import { all, listen, type Cleanup } from '../core/dom/events.js';
import { topModal } from '../core/dom/modal.js';
import { contains, deepest } from '../core/dom/tree.js';

/** Frees the pointer while a modal dialog is in front, and then asks for its lock back. */
export function suspendPointerLock(dialog: HTMLElement): Cleanup {
  const page = dialog.ownerDocument;
  let owner: Element | undefined;
  const release = (): void => {
    const element = deepest(page, 'pointerLockElement');
    if (!element || topModal(page) !== dialog || contains(dialog, element)) return;
    owner = element;
    page.exitPointerLock();
  };
  release();
  return all(
    // A lock takes a while to arrive, such as the one that the dialog before this one asked for.
    listen(page, 'pointerlockchange', release),
    // Not every browser returns a promise.
    () => void owner?.requestPointerLock()?.catch(() => {}),
  );
}
