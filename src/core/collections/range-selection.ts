import type { Reason } from '../input/reason.js';
import type { ChosenValues } from './chosen-values.js';
import type { Collection } from './collection.js';
import type { Selectable } from './selection.js';

/** Whether a key asks for all items: Ctrl or Cmd with A, or with the key in its place where the letters are not Latin. */
export const selectsAll = (event: KeyboardEvent): boolean =>
  (event.ctrlKey || event.metaKey) &&
  !event.altKey &&
  !event.shiftKey &&
  (/^[ -~]$/.test(event.key) ? /a/i.test(event.key) : event.code === 'KeyA');

/**
 * The gestures that choose many items at once. A range starts at the anchor, the item of the last plain choice.
 * Only the user moves that, so it does not matter how or when the app sets the values.
 */
export class RangeSelection<T extends Selectable> {
  readonly #items: Collection<T>;
  readonly #selection: ChosenValues<T>;
  readonly #usable: (item: T) => boolean;
  /** With its value, by which it is found again after a render has replaced it. */
  #anchor?: { item: WeakRef<T>; value: string };
  /** What the ranges from this anchor have added, and a shorter one takes back. */
  readonly #added = new Set<string>();

  /** @param usable Whether a range takes an item in. By default, those that the user can get to and operate. */
  constructor(
    items: Collection<T>,
    selection: ChosenValues<T>,
    usable = (item: T): boolean => items.isReachable(item) && !item.hasAttribute('interaction-disabled'),
  ) {
    this.#items = items;
    this.#selection = selection;
    this.#usable = usable;
  }

  /** Starts the next range at an item. Without one, it starts from wherever the user is then. */
  setAnchor(item?: T): void {
    this.#anchor = item && { item: new WeakRef(item), value: item.value };
    this.#added.clear();
  }

  /** A plain click or Space: proposes to choose the item, or to toggle it where several can be chosen. */
  choose(item: T, reason: Reason): void {
    const selection = this.#selection;
    this.setAnchor(item);
    if (selection.takesSeveral || !selection.isChosen(item)) selection.proposeItem(item, reason);
  }

  /**
   * With Shift: proposes the range from the anchor to an item, along with what was chosen before.
   * @param from Where the user was, which becomes the anchor if there is none.
   */
  extendTo(item: T, reason: Reason, from: T = item): void {
    const selection = this.#selection;
    if (!selection.takesSeveral) return this.choose(item, reason);
    const { all } = this.#items;
    const end = all.indexOf(item);
    if (end < 0) return;
    if (this.#anchorIndex < 0) this.setAnchor(all.includes(from) ? from : item);
    const start = this.#anchorIndex;
    const values = new Set(selection.getValues().filter((value) => !this.#added.has(value)));
    for (const one of all.slice(Math.min(start, end), Math.max(start, end) + 1)) {
      if (values.has(one.value) || !this.#usable(one)) continue;
      values.add(one.value);
      this.#added.add(one.value);
    }
    selection.proposeValues([...values], reason);
  }

  /** Proposes every usable item, along with what was chosen before. */
  chooseAll(reason: Reason): void {
    const selection = this.#selection;
    if (!selection.takesSeveral) return;
    const values = this.#items.all.filter(this.#usable).map(({ value }) => value);
    this.#added.clear();
    selection.proposeValues([...selection.getValues(), ...values], reason);
  }

  get #anchorIndex(): number {
    const anchor = this.#anchor;
    if (!anchor) return -1;
    const { all } = this.#items;
    const item = anchor.item.deref();
    const index = item?.value === anchor.value ? all.indexOf(item) : -1;
    return index < 0 ? all.findIndex(({ value }) => value === anchor.value) : index;
  }
}
