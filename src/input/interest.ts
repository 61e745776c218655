// Whether the UI has a use for an input, as the page stands now.

import { deepActiveElement } from '../core/dom/focus.js';
import { closestWhere, isElement, rootOf } from '../core/dom/tree.js';
import { isControl } from '../core/input/is-control.js';
import { isReserved } from '../core/input/keys.js';
import { isNavigated } from '../core/input/navigators.js';
import { openLayers, type StackEntry } from '../layers/stack.js';
import { scrolls, usesKey } from './control-keys.js';

const layersOf = (page: Document): StackEntry[] =>
  openLayers().filter(({ host }) => host.ownerDocument === page);

/** The app's own, in the document or around the focus. A search of every shadow root is too slow for each frame. */
const isOnPage = (page: Document, selector: string): boolean =>
  Boolean(
    page.querySelector(selector) ||
    closestWhere<Element>(deepActiveElement(page), (node) => node.matches?.(selector)),
  );

const isListening = (page: Document): boolean =>
  Boolean(deepActiveElement(page)?.matches('[role][listening]'));

/** Whether nothing at all is for the game: behind a modal dialog, or while a key binding listens. */
export const isBlocked = (page: Document): boolean =>
  isListening(page) || layersOf(page).some(({ modal }) => modal) || isOnPage(page, 'dialog:modal');

/** Whether the keys and the pads are all the UI's, as they also are in an open menu or list. */
export const isTakenOver = (page: Document): boolean =>
  isBlocked(page) ||
  layersOf(page).some(
    ({ host, panel }) => host.role === 'menu' || host.role === 'combobox' || panel.role === 'listbox',
  ) ||
  Boolean(
    deepActiveElement(page)?.matches(
      '[role=combobox][aria-expanded=true], [role=menu], [role^=menuitem]:not([role=menubar] > *)',
    ),
  );

const closedByEscape =
  '[popover]:popover-open:not([popover="manual" i]), dialog[open]:is([closedby=any], [closedby=closerequest])';

function hasUseForEscape(page: Document, focused: Element | null): boolean {
  const carried = '[role=option]:is([lifted], [drop-target])';
  return (
    layersOf(page).some(({ host }) => (host as { closedby?: string }).closedby !== 'none') ||
    isOnPage(page, `${closedByEscape}, ${carried}`) ||
    Boolean(focused?.isConnected && rootOf(focused).querySelector(carried))
  );
}

/** Where an event began. Its path is gone once it has been dispatched. */
function originOf(event: Event): Element | undefined {
  const origin = (event.composedPath()[0] ?? event.target) as Node | null;
  return origin && isElement(origin) ? origin : undefined;
}

export function wantsKey(event: KeyboardEvent, page: Document): boolean {
  const focused = originOf(event) ?? deepActiveElement(page);
  // Autofill sends a `keydown` that has no key.
  const { key = '' } = event;
  if (isTakenOver(page) || (key === 'Escape' && hasUseForEscape(page, focused))) return true;
  if (key === 'F6' && page.querySelector('bare-toaster bare-toast[open]')) return true;
  if (!focused || focused === page.body) return false;
  const navigates = key.startsWith('Arrow') && !event.shiftKey && !isReserved(event);
  return usesKey(focused, event) || (navigates && isNavigated(focused));
}

export function wantsPointer(event: Event, page: Document): boolean {
  const origin = originOf(event);
  // A game may well sit in a page that scrolls.
  const mayScroll = origin?.localName !== 'canvas';
  const isUi = (element: Element): unknown =>
    isControl(element) ||
    element.matches('[popover], dialog[open]') ||
    (element as HTMLLabelElement).control ||
    (mayScroll &&
      (element.matches('[overflow-x], [overflow-y]') || (event.type === 'wheel' && scrolls(element))));
  return isBlocked(page) || Boolean(closestWhere(origin, (node) => isElement(node) && isUi(node)));
}
