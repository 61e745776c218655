// Press, drag and release: the one gesture with which people use a native menu or select.

import type { Collection, Item } from '../core/collections/collection.js';
import { listen, type Cleanup } from '../core/dom/events.js';
import type { Point } from '../core/dom/geometry.js';
import { contains } from '../core/dom/tree.js';
import * as hook from '../core/element/hooks.js';
import type { Control } from '../core/input/control.js';
import { followPointer, isPrimaryPress } from '../core/input/drag.js';
import { isFromNestedControl } from '../core/input/press.js';
import { isOutside } from './dismissal.js';
import type { Overlay } from './overlay.js';
import type { StackEntry } from './stack.js';

/** Longer than a click, so that a quick one opens as it always does: on release, and after the app's listeners. */
const HOLD = 250;
const SLOP = 8;

const isFarFrom = (start: Point, { clientX, clientY }: Point): boolean =>
  Math.hypot(clientX - start.clientX, clientY - start.clientY) > SLOP;

/** Where each page's last press began, if it may choose: on a trigger, or on an item of an open list. */
const presses = new WeakMap<Document, Point & { item?: WeakRef<Element> }>();

export function notePress(page: Document, { clientX, clientY }: Point, item?: Element): void {
  presses.set(page, { clientX, clientY, item: item && new WeakRef(item) });
}

/** Opens a list for a mouse that is held on its trigger, or dragged from it. */
export class HoldToOpen {
  #hasOpened = false;
  #cancel?: Cleanup;

  /** For a press on the trigger. */
  start(down: PointerEvent, layer: Overlay, trigger: Element, open: () => void): void {
    this.stop();
    if (down.pointerType === 'touch' || !isPrimaryPress(down) || layer.host.open) return;
    notePress(trigger.ownerDocument, down);
    const openNow = (): void => {
      if (this.#hasOpened || down.defaultPrevented) return;
      this.#hasOpened = true;
      open();
    };
    const timer = setTimeout(openNow, HOLD);
    this.#cancel = followPointer(trigger, down, {
      onMove: (event) => isFarFrom(down, event) && openNow(),
      onEnd: (event) => {
        clearTimeout(timer);
        const target = event?.composedPath()[0] as Node | undefined;
        // As with a button, letting go elsewhere takes the press back.
        if (this.#hasOpened && target && !contains(trigger, target) && isOutside(layer, target))
          layer.proposeOpen(false, 'pointer');
      },
    });
  }

  /** Whether a click only ends the press that has opened the list, and so must not close it again. */
  endsPress(click: MouseEvent): boolean {
    const hasOpened = this.#hasOpened;
    this.#hasOpened = false;
    return hasOpened && click.detail > 0;
  }

  stop(): void {
    this.#hasOpened = false;
    this.#cancel?.();
  }
}

/** Clicks the item on which a pointer is released, if it was dragged there from the trigger or another item. */
export function chooseOnRelease<T extends Item & Control>(layer: StackEntry, items: Collection<T>): Cleanup {
  const page = layer.host.ownerDocument;
  const onEvent = (event: PointerEvent): void => {
    const item = event.composedPath().find((node) => hook.membership in node) as T | undefined;
    const press = presses.get(page);
    if (event.type === 'pointerdown') {
      // A drag from a scrollbar or a text field is for that.
      if (item && isPrimaryPress(event) && !isFromNestedControl(event, item)) notePress(page, event, item);
      else presses.delete(page);
    } else if (event.pointerType !== 'touch' && item && items.isAvailable(item)) {
      // A list may open right under a pointer that has not moved.
      if (press && press.item?.deref() !== item && isFarFrom(press, event))
        item[hook.press].clickBy('pointer');
    }
  };
  return listen(page, 'pointerdown pointerup', onEvent, { capture: true });
}
