import { deepActiveElement } from './focus.js';
import { closestWhere, contains, deepest } from './tree.js';

const modalAround = (node: Node | null): HTMLDialogElement | undefined =>
  closestWhere<HTMLDialogElement>(node, (parent) => parent.matches?.('dialog:modal'));

/** The modal dialog, ours or the app's, that makes the rest of a page inert. */
export function topModal(page: Document): HTMLDialogElement | undefined {
  const focused = deepActiveElement(page);
  if (focused && focused !== page.body) return modalAround(focused);
  // No API lists the top layer. But everything else is inert, so any point hits the dialog or its backdrop.
  const hit = page.elementFromPoint(0, 0);
  return modalAround(hit?.shadowRoot?.elementFromPoint(0, 0) ?? hit);
}

/** For a view that is about to be hidden. A modal dialog that is only hidden would keep the page inert. */
export function closeModalsIn(view: Element): void {
  for (let modal; (modal = topModal(view.ownerDocument)) && contains(view, modal);) {
    // An element that wraps one, as the kit's does, would otherwise show it again.
    const { host } = modal.getRootNode() as { host?: Partial<HTMLDialogElement> & Node };
    if (contains(view, host)) host!.close?.();
    modal.close();
  }
}

/** The element that is fullscreen, looking into open shadow roots. */
export const fullscreenElement = (page: Document): Element | null => deepest(page, 'fullscreenElement');
