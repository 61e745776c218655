import { renderedPath } from './tree.js';

type Kind = 'popover' | 'modal';

/** Back to front. */
const layers = new Map<Element, Kind>();

function current(): Map<Element, Kind> {
  for (const [element, kind] of layers) {
    if (!element.isConnected || !element.hasAttribute(kind === 'modal' ? 'open' : 'popover'))
      layers.delete(element);
  }
  return layers;
}

export function enter(element: Element, kind: Kind): void {
  layers.delete(element);
  layers.set(element, kind);
}

export function leave(element: Element): void {
  layers.delete(element);
}

export const kindOf = (element: Element): Kind | undefined => current().get(element);

export const isShown = (element: Element): boolean => current().has(element);

export const topLayer = (): HTMLElement[] => [...current().keys()] as HTMLElement[];

export const topModal = (): HTMLElement | undefined =>
  topLayer().findLast((layer) => kindOf(layer) === 'modal');

export function isInert(element: Element): boolean {
  const modal = topModal();
  for (const box of renderedPath(element)) {
    if (box.hasAttribute('inert')) return true;
    if (box === modal) return false;
  }
  return Boolean(modal);
}

/** Fires `beforetoggle`, and unless that is cancelled, makes the change and queues `toggle`. */
export function toggle(element: Element, open: boolean, change: () => void): void {
  const states = open ? { oldState: 'closed', newState: 'open' } : { oldState: 'open', newState: 'closed' };
  if (!element.dispatchEvent(new ToggleEvent('beforetoggle', { ...states, cancelable: open }))) return;
  change();
  fireLater(element, new ToggleEvent('toggle', states));
}

/** In a microtask, where a browser takes a task: a timer could outlive the test, or be a fake one. */
export function fireLater(element: Element, event: Event): void {
  void Promise.resolve().then(() => element.dispatchEvent(event));
}
