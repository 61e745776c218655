import { deepActiveElement, renderedParent } from './tree.js';

function modalAround(node: Node | null): HTMLDialogElement | undefined {
  for (; node; node = renderedParent(node)) {
    if ((node as Partial<Element>).matches?.('dialog:modal')) return node as HTMLDialogElement;
  }
  return undefined;
}

/** The modal dialog, ours or the app's, that makes the rest of a page inert. */
export function topModal(page: Document): HTMLDialogElement | undefined {
  const focused = deepActiveElement(page);
  if (focused && focused !== page.body) return modalAround(focused);
  // No API lists the top layer. But everything else is inert, so any point hits the dialog or its backdrop.
  const hit = page.elementFromPoint(0, 0);
  return modalAround(hit?.shadowRoot?.elementFromPoint(0, 0) ?? hit);
}
