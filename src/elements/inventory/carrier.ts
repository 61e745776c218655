// The page's side of a carry: the cells' states, the focus, what is said, and the `move` event.

import type { Announcer } from '../../core/dom/announce.js';
import { all, emit, listen, type Cleanup } from '../../core/dom/events.js';
import { hasFocus } from '../../core/dom/focus.js';
import { onResize } from '../../core/dom/lost-focus.js';
import * as hook from '../../core/element/hooks.js';
import type { Reason } from '../../core/input/reason.js';
import { Carry, type Ground, type Load } from './carry.js';
import {
  areGrouped,
  cellOf,
  currentCell,
  isChangeable,
  nameOfInventory,
  nameOfItem,
  type Cell,
  type Holder,
} from './cells.js';
import { followItem } from './follow.js';
import { texts, type SpokenCell } from './texts.js';

/** What a device adds to a carry, for as long as that lasts. */
export interface Grip {
  readonly reason: Reason;
  /** How to go on, for the user to hear. */
  readonly help?: string;
  /** Called at the lift, and again whenever a render has replaced the lifted cell. */
  hold(from: Cell): Cleanup;
}

const endsOf = (from: Cell, to: Cell): Record<'from' | 'to', { inventory: Holder; value: string }> => ({
  from: { inventory: from.inventory, value: from.value },
  to: { inventory: to.inventory, value: to.value },
});

function spokenCell({ inventory, option }: Cell, from: Cell): SpokenCell {
  const options = inventory[hook.collection].all;
  return {
    name: nameOfItem(option),
    position: options.indexOf(option) + 1,
    count: options.length,
    inventory: inventory === from.inventory ? '' : nameOfInventory(inventory),
  };
}

function showStates({ option }: Cell): void {
  if (cellOf(option)) return option[hook.refresh]();
  // It has left its inventory, which would have taken these away.
  for (const state of ['lifted', 'drop-target', 'refused']) option.removeAttribute(state);
}

/** There is one, since what is carried has the focus. */
class Carrier implements Ground<Cell> {
  readonly carry: Carry<Cell> = new Carry(this);
  readonly current = currentCell;
  #shown?: Load<Cell>;
  #lift?: { grip: Grip; announcer: Announcer; item: string };
  #letGo?: Cleanup;
  #following?: { stop: Cleanup; inventories: Holder[] };
  #isReviewDue = false;
  /** Whether a render has moved the lifted option, which takes the focus from it. */
  #wasMoved = false;

  lift(from: Cell, grip: Grip, announcer: Announcer): void {
    this.carry.cancel();
    if (!this.canLift(from)) return;
    this.#stopFollowing();
    const item = nameOfItem(from.option);
    this.#lift = { grip, announcer, item };
    announcer.say(`${texts.itemLifted(item)} ${grip.help ?? ''}`.trim());
    this.carry.lift(from);
  }

  /** Says where the item is. */
  sayTarget(): void {
    const { from, over = from, isRefused } = this.carry.load ?? {};
    if (over)
      this.#lift!.announcer.say(texts[isRefused ? 'itemRefused' : 'itemOver'](spokenCell(over, from!)));
  }

  /** For any change in an inventory. It waits a microtask, since a render has many steps. */
  noteChange(arrived?: Element): void {
    if (!this.#shown) return;
    this.#wasMoved ||= arrived === this.#shown.from.option;
    if (this.#isReviewDue) return;
    this.#isReviewDue = true;
    queueMicrotask(() => {
      const wasMoved = this.#wasMoved;
      this.#isReviewDue = this.#wasMoved = false;
      this.carry.review();
      const option = this.#shown?.from.option;
      if (wasMoved) option?.focus({ preventScroll: true });
      if (option && !hasFocus(option)) this.carry.cancel();
    });
  }

  noteRemoval(inventory: Holder): void {
    if (this.#following?.inventories.includes(inventory)) this.#stopFollowing();
    this.noteChange();
  }

  canLift(cell: Cell): boolean {
    return !cell.option.empty && isChangeable(cell);
  }

  accepts(from: Cell, to: Cell): boolean {
    const { inventory } = to;
    if (!isChangeable(to) || !areGrouped(from.inventory, inventory)) return false;
    try {
      return typeof inventory.accepts !== 'function' || Boolean(inventory.accepts(endsOf(from, to)));
    } catch (error) {
      reportError(error);
      return false;
    }
  }

  show(load: Load<Cell> | undefined): void {
    const before = this.#shown;
    this.#shown = load;
    const isReplaced = load?.from !== before?.from;
    if (isReplaced) {
      this.#letGo?.();
      this.#letGo = load && this.#hold(load.from);
    }
    for (const cell of [before?.from, before?.over, load?.from, load?.over]) if (cell) showStates(cell);
    // Last, since it runs the app's listeners.
    if (isReplaced) load?.from.option.focus({ preventScroll: true });
  }

  ended(from: Cell, to?: Cell): void {
    const { grip, announcer, item } = this.#lift!;
    this.#lift = undefined;
    if (!to) return announcer.say(texts.itemPutBack(item));
    announcer.say(texts.itemDropped(item, spokenCell(to, from)));
    this.#following = {
      stop: followItem(from, to, grip.reason),
      inventories: [from.inventory, to.inventory],
    };
    const detail = { ...endsOf(from, to), reason: grip.reason };
    emit(to.inventory, 'move', { detail, bubbles: true, composed: true });
  }

  #hold(from: Cell): Cleanup {
    const review = (): void => this.noteChange();
    return all(
      listen(from.option, 'blur', review),
      onResize([from.option], review),
      this.#lift!.grip.hold(from),
    );
  }

  #stopFollowing(): void {
    this.#following?.stop();
    this.#following = undefined;
  }
}

export const carrier = /* @__PURE__ */ new Carrier();
