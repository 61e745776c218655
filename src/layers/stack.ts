import type { Cleanup } from '../core/dom/events.js';
import { deepActiveElement } from '../core/dom/focus.js';
import { topModal } from '../core/dom/modal.js';
import { contains } from '../core/dom/tree.js';

/** An overlay that is in the top layer: open, or still in its exit animation. */
export interface StackEntry {
  readonly host: HTMLElement;
  readonly panel: HTMLElement;
  /** What it is attached to, if anything. */
  readonly anchor?: Element | null;
  /** What it follows in the tab order. */
  readonly source?: HTMLElement;
  readonly modal: boolean;
  readonly closing: boolean;
  /** Where the focus goes back to, best first. */
  readonly openers: HTMLElement[];
  /** Closes it without asking. */
  dismiss(): void;
}

interface Stack {
  /** Back to front. */
  layers: StackEntry[];
  listeners: Set<(raised?: boolean) => void>;
}

// On the global object, so that the elements of two copies of the package take turns properly.
const stack = ((globalThis as Record<symbol, Stack | undefined>)[Symbol.for('bare-elements.stack.1')] ??= {
  layers: [],
  listeners: new Set(),
});

/** Back to front, with those that are closing. */
export const shownLayers = (): StackEntry[] => stack.layers;

export const openLayers = (): StackEntry[] => stack.layers.filter((layer) => !layer.closing);

/** The open dialogs, popovers, tooltips, menus and selects, back to front. */
export function layerStack(): HTMLElement[] {
  return openLayers().map((layer) => layer.host);
}

/** Calls the listener when an overlay has entered or left the top layer, or with true when a `bare-layer` has risen. */
export function onStackChange(listener: (raised?: boolean) => void): Cleanup {
  stack.listeners.add(listener);
  return () => stack.listeners.delete(listener);
}

export function notifyStackChange(raised?: boolean): void {
  for (const listener of [...stack.listeners]) listener(raised);
}

function replaceLayers(layers: StackEntry[]): void {
  stack.layers = layers;
  notifyStackChange();
}

/** @param below The layers from before it was shown. Showing moves the focus, which may have opened a tooltip. */
export function pushLayer(layer: StackEntry, below: StackEntry[]): Cleanup {
  const isBelow = (other: StackEntry): boolean => below.includes(other);
  replaceLayers([...stack.layers.filter(isBelow), layer, ...stack.layers.filter((other) => !isBelow(other))]);
  return () => replaceLayers(stack.layers.filter((other) => other !== layer));
}

/** The animations of a panel and its backdrop that will come to an end. */
export const runningAnimations = (panel: Element): Animation[] =>
  panel
    .getAnimations({ subtree: true })
    .filter(
      ({ effect, playState }) => playState === 'running' && effect!.getComputedTiming().endTime !== Infinity,
    );

/** Moves a popover or a modal dialog to the front of the top layer, which only showing it again can do. */
function showAgain(panel: HTMLElement, source?: HTMLElement): void {
  const focused = deepActiveElement(panel.ownerDocument);
  if (panel.popover) {
    panel.togglePopover(false);
    panel.showPopover({ source });
  } else {
    (panel as HTMLDialogElement).close();
    (panel as HTMLDialogElement).showModal();
  }
  // To the user it never left, so it keeps the focus and does not make another entrance.
  focused?.focus({ preventScroll: true });
  for (const animation of runningAnimations(panel)) animation.finish();
}

/** Shows a popover in front of all others. */
export function raise(panel: HTMLElement, source?: HTMLElement): void {
  if (panel.matches(':popover-open')) showAgain(panel, source);
  else if (panel.isConnected) panel.showPopover({ source });
}

const pageOf = (layer: StackEntry): Document => layer.host.ownerDocument;

export function layersAbove(layer: StackEntry): StackEntry[] {
  const open = openLayers().filter((other) => pageOf(other) === pageOf(layer));
  return open.slice(open.indexOf(layer) + 1);
}

/** Whether nothing is in front of it: no layer of ours but those of one role, and no modal dialog of the app's. */
export function isInFront(layer: StackEntry, ignoredRole?: string): boolean {
  const modal = topModal(pageOf(layer));
  return (
    layersAbove(layer).every(({ host }) => host.role === ignoredRole) &&
    (!modal || contains(modal, layer.panel) || contains(modal, layer.anchor))
  );
}

/** Raises a layer over an element that has gone fullscreen, unless it or a layer above it shows that element. */
export function riseAbove(layer: StackEntry, change: Event): void {
  const isShown = [layer, ...layersAbove(layer)].some(({ panel }) => change.composedPath().includes(panel));
  if (pageOf(layer).fullscreenElement && !isShown) showAgain(layer.panel, layer.source);
}
