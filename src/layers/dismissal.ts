// What makes an open layer ask to close: Escape, a press outside it, or the focus leaving.

import { all, byDefault, listen, type Cleanup, type Reason } from '../core/events.js';
import { topModal } from '../core/modal.js';
import { contains } from '../core/tree.js';
import { openLayers, type Layer } from './stack.js';

type Ask = (reason: Reason) => void;

const pageOf = (layer: Layer): Document => layer.host.ownerDocument;

function layersAbove(layer: Layer): Layer[] {
  const open = openLayers().filter((other) => pageOf(other) === pageOf(layer));
  return open.slice(open.indexOf(layer) + 1);
}

/** Whether nothing is in front of it: no layer of ours, and no modal dialog of the app's. */
function isInFront(layer: Layer): boolean {
  const modal = topModal(pageOf(layer));
  return (
    layersAbove(layer).length === 0 &&
    (!modal || contains(modal, layer.panel) || contains(modal, layer.anchor))
  );
}

export function onEscape(layer: Layer, ask: Ask): Cleanup {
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

function isOutside(layer: Layer, event: Event, toggler: Element | null): boolean {
  const path = event.composedPath() as Partial<HTMLButtonElement>[];
  const inside: unknown[] = [toggler, ...[layer, ...layersAbove(layer)].map(({ panel }) => panel)];
  // A button that commands it would open it again with the same click.
  const commandsIt = (node: Partial<Element>): boolean => node.getAttribute?.('commandfor') === layer.host.id;
  return !path.some((node) => inside.includes(node) || commandsIt(node));
}

/** For popups: a press or the focus goes anywhere but to it, its toggler, or a layer above it. */
export function onLeave(layer: Layer, toggler: () => Element | null, ask: Ask): Cleanup {
  const onEvent = (event: Event): void => {
    if (!isOutside(layer, event, toggler()) || layersAbove(layer).some(({ modal }) => modal)) return;
    ask(event.type === 'focusin' ? 'keyboard' : 'pointer');
  };
  return listen(pageOf(layer), 'pointerdown focusin', onEvent, { capture: true });
}

/** For dialogs: a press that both starts and ends outside, so that dragging a selection out is none. */
export function onClickOutside(layer: Layer, ask: Ask): Cleanup {
  let outside = false;
  const missed = (event: PointerEvent): boolean => {
    // A press on the backdrop has the dialog as its target.
    if (event.composedPath()[0] !== layer.panel) return isOutside(layer, event, null);
    const { left, right, top, bottom } = layer.panel.getBoundingClientRect();
    return event.clientX < left || event.clientX > right || event.clientY < top || event.clientY > bottom;
  };
  const on = (type: string, listener: (event: PointerEvent) => void): Cleanup =>
    listen(pageOf(layer), type, listener, { capture: true });
  return all(
    on('pointerdown', (event) => (outside = isInFront(layer) && missed(event))),
    on('pointerup', (event) => (outside &&= missed(event))),
    // Not before the click, which would then land on whatever the dialog had covered.
    on('click', () => {
      if (outside) ask('pointer');
      outside = false;
    }),
  );
}
