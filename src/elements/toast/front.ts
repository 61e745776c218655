// A modal dialog makes everything outside it inert, and in Chromium so does a fullscreen element. Being in
// the top layer does not help. To be operated, a toast has to be inside.

import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { fullscreenElement, topModal } from '../../core/dom/modal.js';
import { contains, rootOf } from '../../core/dom/tree.js';
import { onStackChange, shownLayers } from '../../layers/stack.js';

/** The element outside of which nothing can be operated, if there is one. */
export function frontOf(page: Document): Element | undefined {
  const modal = topModal(page);
  const screen = fullscreenElement(page);
  return screen && (!modal || contains(modal, screen)) ? screen : modal;
}

const defaultSlot = 'slot:not([name])';

/** Where a child is rendered inside an element, as near to the page's style sheets as can be. */
export function entranceOf(element: Element): ParentNode | undefined {
  if (element.matches('canvas, video, img, iframe, object, embed, svg')) return undefined;
  const { shadowRoot } = element;
  if (shadowRoot && !shadowRoot.querySelector(defaultSlot)) return shadowRoot;
  const { host } = rootOf(element) as ShadowRoot;
  return host && element.querySelector(`:scope > ${defaultSlot}`) ? entranceOf(host) : element;
}

/** Calls `changed` when the front may be another, with true if something has risen that covers a toaster. */
export function onFrontChange(page: Document, changed: (isCovered?: boolean) => void): Cleanup {
  const isDialog = (node?: EventTarget | null): boolean => (node as Element | null)?.localName === 'dialog';
  const capture = { capture: true };
  return all(
    onStackChange((raised) => changed(raised || isDialog(shownLayers().at(-1)?.panel))),
    listen(page, 'toggle close', ({ target }) => isDialog(target) && changed(true), capture),
    // Not capturing, so that it comes after the dialogs have risen.
    listen(page, 'fullscreenchange', () => changed(true)),
    // No `toggle` comes from a dialog in a shadow root, but every modal takes the focus.
    listen(page, 'focusin', () => changed(), capture),
  );
}

/** A modal dialog in its exit animation is inert, and so still is the page. Nothing can be heard. */
export const isModalLeaving = (): boolean => shownLayers().some(({ modal, closing }) => modal && closing);
