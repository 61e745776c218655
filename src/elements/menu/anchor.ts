// The ways in which a menu's anchor opens it: a click, a held press, an arrow, or a call for the context menu.

import type { VirtualElement } from '@floating-ui/dom';
import { blockDirection } from '../../core/collections/line.js';
import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import * as hook from '../../core/element/hooks.js';
import { isReserved } from '../../core/input/keys.js';
import type { AnchoredOverlay } from '../../layers/anchored-overlay.js';
import { HoldToOpen, notePress } from '../../layers/drag-to-choose.js';
import { enter, type Menu } from './contract.js';

interface AnchoredMenu extends Menu {
  readonly trigger: 'click' | 'contextmenu';
  readonly [hook.overlay]: AnchoredOverlay;
}

/** A point that moves with an element. */
function pointOn(element: Element, { clientX, clientY }: MouseEvent): VirtualElement {
  const start = element.getBoundingClientRect();
  const getBoundingClientRect = (): DOMRect => {
    const now = element.getBoundingClientRect();
    return new DOMRect(clientX + now.x - start.x, clientY + now.y - start.y);
  };
  return { contextElement: element, getBoundingClientRect };
}

/** @param pointAt Called before it opens as a context menu, with what that is for and where it goes. */
export function listenOnAnchor(
  menu: AnchoredMenu,
  anchor: Element,
  pointAt: (invoker: Element, at: Element | VirtualElement) => void,
): Cleanup {
  const overlay = menu[hook.overlay];
  const hold = new HoldToOpen();

  function openInContext(event: Event, at: Element | VirtualElement): void {
    // Cancelled at once, so that the menu of an anchor further out stays closed.
    if (menu.trigger !== 'contextmenu' || event.defaultPrevented || event.composedPath().includes(menu))
      return;
    event.preventDefault();
    if (event.type === 'contextmenu') notePress(anchor.ownerDocument, event as MouseEvent);
    pointAt(event.target as Element, at);
    menu[enter](event.type === 'keydown' ? 'keyboard' : 'pointer');
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (key === 'ContextMenu' || (key === 'F10' && event.shiftKey))
      openInContext(event, event.target as Element);
    const opens = menu.trigger === 'click' && blockDirection(key) !== 0 && !isReserved(event);
    if (!opens || event.composedPath().includes(menu) || anchor.matches('[aria-disabled=true]')) return;
    byDefault(event, () => {
      event.preventDefault();
      menu[enter]('keyboard', key === 'ArrowUp' ? 'last' : 'first');
    });
  }

  return all(
    overlay.toggleOnClick(anchor, (click) => hold.endsPress(click)),
    listen<PointerEvent>(anchor, 'pointerdown', (down) => {
      if (overlay.isForTrigger(down))
        hold.start(down, overlay, anchor, () => overlay.proposeOpen(true, 'pointer'));
    }),
    () => hold.stop(),
    listen(anchor, 'keydown', onKeyDown),
    listen<MouseEvent>(anchor, 'contextmenu', (event) => openInContext(event, pointOn(anchor, event))),
  );
}
