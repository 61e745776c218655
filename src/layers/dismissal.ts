// What makes an open layer ask to close: Escape, a press outside it, or the focus leaving.

import { all, byDefault, listen, nextTask, type Cleanup } from '../core/dom/events.js';
import { deepActiveElement } from '../core/dom/focus.js';
import { isFocusLost, onFocusLost } from '../core/dom/lost-focus.js';
import { topModal } from '../core/dom/modal.js';
import { closestWhere, contains } from '../core/dom/tree.js';
import { commands } from '../core/input/commands.js';
import type { Reason } from '../core/input/reason.js';
import { openLayers, type StackEntry } from './stack.js';

type Ask = (reason: Reason) => void;

const pageOf = (layer: StackEntry): Document => layer.host.ownerDocument;

function layersAbove(layer: StackEntry): StackEntry[] {
  const open = openLayers().filter((other) => pageOf(other) === pageOf(layer));
  return open.slice(open.indexOf(layer) + 1);
}

/** Whether nothing is in front of it: no layer of ours but those of one role, and no modal dialog of the app's. */
function isInFront(layer: StackEntry, ignoredRole?: string): boolean {
  const modal = topModal(pageOf(layer));
  return (
    layersAbove(layer).every(({ host }) => host.role === ignoredRole) &&
    (!modal || contains(modal, layer.panel) || contains(modal, layer.anchor))
  );
}

/** Hears the keys that are pressed in a layer, and those that nothing else gets because the focus is lost. */
export function onKeyIn(layer: StackEntry, listener: (event: KeyboardEvent) => void): Cleanup {
  const page = pageOf(layer);
  const onKeyDown = (event: KeyboardEvent): unknown =>
    (event.composedPath().includes(layer.panel) || (isFocusLost(page) && isInFront(layer, 'tooltip'))) &&
    listener(event);
  return listen(page, 'keydown', onKeyDown, { capture: true });
}

export function onEscape(layer: StackEntry, ask: Ask): Cleanup {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing || !isInFront(layer)) return;
    byDefault(event, () => {
      // Left to the browser, this would also close the dialog underneath, even one that refuses.
      event.preventDefault();
      if (event.repeat) return;
      const appsPopover = [
        ...layer.host.querySelectorAll<HTMLElement>(':popover-open:not([popover=manual])'),
      ].pop();
      if (appsPopover) appsPopover.hidePopover();
      else ask('keyboard');
    });
  };
  return listen(pageOf(layer), 'keydown', onKeyDown, { capture: true });
}

function isOutside(layer: StackEntry, target: Node | null, toggler?: Element | null): boolean {
  const inside: unknown[] = [toggler, ...[layer, ...layersAbove(layer)].map(({ panel }) => panel)];
  // A button that commands it would open it again with the same click.
  return !closestWhere(target, (node) => inside.includes(node) || commands(node, layer.host));
}

/**
 * For popups: a press or the focus goes anywhere but to it, its toggler, or a layer above it.
 * @param keyTarget What must have the focus for any key to reach the popup.
 */
export function onLeave(
  layer: StackEntry,
  toggler: () => Element | null,
  ask: Ask,
  keyTarget?: Element,
): Cleanup {
  const page = pageOf(layer);
  let hasLeft = false;
  const leaveFor = (target: Node | null, reason: Reason): void => {
    hasLeft = isOutside(layer, target, toggler()) && !layersAbove(layer).some(({ modal }) => modal);
    if (hasLeft) ask(reason);
  };
  const onEvent = (event: Event): void =>
    leaveFor(event.composedPath()[0] as Node, event.type === 'focusin' ? 'keyboard' : 'pointer');
  // An iframe keeps its events to itself. The window's blur is all that shows, before the focus has arrived.
  const onBlur = nextTask(() => {
    const focused = deepActiveElement(page);
    if (focused?.localName === 'iframe') leaveFor(focused, 'pointer');
  });
  return all(
    listen(page, 'pointerdown focusin', onEvent, { capture: true }),
    listen(page.defaultView!, 'blur', onBlur.start),
    onBlur.cancel,
    // A press on the empty page has asked already.
    keyTarget && onFocusLost(keyTarget, () => hasLeft || leaveFor(null, 'virtual')),
  );
}

/** For dialogs: a press that both starts and ends outside, so that dragging a selection out is none. */
export function onClickOutside(layer: StackEntry, ask: Ask): Cleanup {
  let outside = false;
  const missed = (event: PointerEvent): boolean => {
    // A press on the backdrop has the dialog as its target.
    const target = event.composedPath()[0] as Node;
    if (target !== layer.panel) return isOutside(layer, target);
    const { left, right, top, bottom } = layer.panel.getBoundingClientRect();
    return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
  };
  const on = (type: string, listener: (event: PointerEvent) => void): Cleanup =>
    listen(pageOf(layer), type, listener, { capture: true });
  return all(
    on('pointerdown', (event) => (outside = isInFront(layer, 'tooltip') && missed(event))),
    on('pointerup', (event) => (outside &&= missed(event))),
    // Not before the click, which would then land on whatever the dialog had covered.
    on('click', () => {
      if (outside) ask('pointer');
      outside = false;
    }),
  );
}
