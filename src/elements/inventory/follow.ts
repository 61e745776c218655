// After a drop the app moves the item, now or later, and the focus goes with it.

import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement, hasFocus } from '../../core/dom/focus.js';
import { isFocusLost } from '../../core/dom/lost-focus.js';
import { observeRendered } from '../../core/dom/observe.js';
import { contains } from '../../core/dom/tree.js';
import type { Reason } from '../../core/input/reason.js';
import { cellIn, choose, currentCell, nameOfItem, type Cell } from './cells.js';

/** Call it before the app hears of the move. It lasts until the user's next action. */
export function followItem(from: Cell, to: Cell, reason: Reason): Cleanup {
  const page = from.inventory.ownerDocument;
  const inventories = [from.inventory, to.inventory];
  const name = nameOfItem(from.option);
  const wasThere = Boolean(cellIn(to.inventory, from.value));

  // An app's values name either its items, and travel with them, or its places, and stay.
  function findItem(): Cell | undefined {
    const arrived = wasThere ? undefined : cellIn(to.inventory, from.value);
    const source = currentCell(from);
    const isStillThere = source && !source.option.empty && nameOfItem(source.option) === name;
    return arrived ?? (isStillThere ? source : (currentCell(to) ?? source));
  }

  function follow(): void {
    if (!isFocusLost(page) && !inventories.some((one) => contains(one, deepActiveElement(page))))
      return stop();
    const cell = findItem();
    if (!cell || hasFocus(cell.option)) return;
    cell.option.focus();
    choose(cell, reason);
  }

  // After the inventory that the item has left has handed the focus to a neighbour.
  const observer = new page.defaultView!.MutationObserver(() => queueMicrotask(follow));
  const stop = all(
    () => observer.disconnect(),
    // On the window, which the key that drops has passed.
    listen<KeyboardEvent>(page.defaultView!, 'keydown pointerdown', (event) => event.repeat || stop(), {
      capture: true,
    }),
  );
  const attributeFilter = ['value', 'label', 'empty', 'aria-label', 'alt'];
  for (const inventory of inventories)
    observeRendered(observer, inventory, { childList: true, characterData: true, attributeFilter }, (node) =>
      node.matches('[role=option]'),
    );
  return stop;
}
