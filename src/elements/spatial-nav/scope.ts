// What is in front: a layer of ours, the app's own popover or dialog, a fullscreen element, or the page.

import { deepActiveElement, tabbables } from '../../core/dom/focus.js';
import { isFocusLost } from '../../core/dom/lost-focus.js';
import { topModal } from '../../core/dom/modal.js';
import { isScroller } from '../../core/dom/scrollers.js';
import { allWhere, contains } from '../../core/dom/tree.js';
import { openLayers, shownLayers, type StackEntry } from '../../layers/stack.js';

export interface Scope {
  /** Where the focus may move. */
  area: Element;
  /** What covers the page, if anything does. Nothing outside it scrolls. */
  cover?: Element;
}

/** What Escape closes, besides a modal dialog. */
const dismissible =
  ':popover-open:not([popover="manual" i]), dialog[open]:is([closedby=any], [closedby=closerequest])';

/** No API lists the top layer, so this notes when each of the app's own opened, and over which of ours. */
const openings = new WeakMap<EventTarget, { order: number; over: WeakSet<StackEntry> }>();
let opened = 0;

export function noteOpening(event: Event): void {
  if ((event as ToggleEvent).newState === 'open')
    openings.set(event.target!, { order: ++opened, over: new WeakSet(openLayers()) });
}

const layersIn = (page: Document, modal?: Element): StackEntry[] =>
  openLayers().filter(({ panel }) => panel.ownerDocument === page && (!modal || contains(modal, panel)));

const isAppsOwn = (element: Element): boolean => !shownLayers().some(({ panel }) => panel === element);

/** The open panels, ours and the app's, that no modal dialog makes inert. Back to front. */
function openPanels(page: Document, modal?: Element): Element[] {
  const layers = layersIn(page, modal);
  const panels: Element[] = layers.map(({ panel }) => panel);
  const orderOf = (element: Element): number => openings.get(element)?.order ?? 0;
  const natives = [
    ...allWhere(modal ?? page.body, (element) => element.matches(dismissible) && isAppsOwn(element)),
  ];
  for (const native of natives.sort((a, b) => orderOf(a) - orderOf(b))) {
    const over = openings.get(native)?.over;
    // The document hears of no opening in a shadow root. There, what it holds or anchors is above it.
    const above = layers.find((layer) =>
      over ? !over.has(layer) : contains(native, layer.panel) || contains(native, layer.anchor),
    );
    panels.splice(above ? panels.indexOf(above.panel) : panels.length, 0, native);
  }
  return panels;
}

/** The app's own popover or dialog, if no layer of ours is in front of it. */
export function nativeInFront(page: Document): HTMLElement | undefined {
  const modal = topModal(page);
  const front = openPanels(page, modal).at(-1) ?? modal;
  return front && isAppsOwn(front) ? (front as HTMLElement) : undefined;
}

/** Does for a made-up Escape what the browser does for a real one. */
export function closeNative(native: HTMLElement, escape: Event): void {
  // So that a layer of ours behind it stays open.
  escape.preventDefault();
  const dialog = native as HTMLDialogElement;
  if (native.matches(':popover-open')) native.hidePopover();
  else if (native.matches(':not(dialog[open]), [closedby=none]')) return;
  else if (dialog.requestClose) dialog.requestClose();
  else if (dialog.dispatchEvent(new Event('cancel', { cancelable: true }))) dialog.close();
}

function fullscreenElement(page: Document): Element | undefined {
  let element = page.fullscreenElement;
  while (element?.shadowRoot?.fullscreenElement) element = element.shadowRoot.fullscreenElement;
  return element && element !== page.documentElement ? element : undefined;
}

/** Whether there is anything to focus or to scroll in it. */
const needsArrows = (panel: Element): boolean =>
  Boolean(tabbables(panel).next().value) ||
  (!openLayers().some((layer) => layer.panel === panel && layer.host.role === 'tooltip') &&
    (isScroller(panel) || Boolean(allWhere(panel, isScroller).next().value)));

/** The scope of a navigator that serves `own`. Undefined while the user is in another part of the page. */
export function scopeOf(own: Element): Scope | undefined {
  const page = own.ownerDocument;
  const modal = topModal(page);
  const screen = fullscreenElement(page);
  const panels = openPanels(page, modal);
  const isOurs = contains(own, deepActiveElement(page)) || contains(own, screen);
  if (!isOurs && !modal && panels.length === 0 && !isFocusLost(page)) return undefined;
  const shown = screen && (!modal || contains(modal, screen)) ? screen : modal;
  const cover = panels.findLast((panel) => panel !== modal && needsArrows(panel)) ?? shown;
  return { area: !cover || (cover === screen && contains(cover, own)) ? own : cover, cover };
}
