// Selection: the container keeps the values that the app asked for, and derives which items are chosen.

import type { Collection, Item } from './collection.js';

export interface Selectable extends Item {
  readonly value: string;
}

/** Chooses one item of a collection, or several, and shows that as their state `checked`. */
export abstract class SelectionModel<T extends Selectable> {
  /** Whether several may be chosen. Call `ask()` after changing it. */
  declare takesSeveral?: boolean;
  /** In the order of their choosing. */
  readonly chosen = new Set<T>();
  declare protected readonly itemList: Collection<T>;
  /** Undefined while the app has asked for nothing, and the items' own `checked` counts. */
  declare askedValues?: Set<string>;

  constructor(items: Collection<T>) {
    this.itemList = items;
    items.addWatcher((item, change) => {
      if (change === 'focus') return;
      const was = this.chosen.has(item);
      // One that leaves keeps its attribute, so that it is still checked after a move.
      if (change === 'leave') this.chosen.delete(item);
      else this.#mark(item, this.#wants(item));
      if (this.chosen.has(item)) this.selectionChanged();
      else if (was) this.findAsked();
    });
  }

  /** Sets the container's value, for an item whose `checked` the app or the user has set. */
  protected abstract askAbout(item: T, checked: boolean): void;
  /** Called when another item is chosen, or a chosen one has changed. */
  protected abstract selectionChanged(): void;

  isChosen(item: T): boolean {
    return this.chosen.has(item);
  }

  /** Takes the values that the app has asked for. Each applies as soon as an item has it. */
  ask(values?: string[]): void {
    this.askedValues = values && new Set(values);
    for (const item of this.chosen) if (!this.askedValues?.has(item.value)) this.#mark(item, false);
    this.findAsked();
  }

  /** Looks for the items of the values that wait. */
  findAsked(): void {
    for (const item of this.itemList.members) {
      if (!this.askedValues || !this.#hasRoom) break;
      if (this.#wants(item)) this.#mark(item, true);
    }
    this.selectionChanged();
  }

  /** Checks or unchecks this very item, even if another has the same value, and sets the container's value. */
  choose(item: T, checked: boolean): void {
    if (!checked && !this.isChosen(item)) return;
    this.setChecked(item, checked);
    this.askAbout(item, checked);
  }

  /** Checks or unchecks an item, and leaves what was asked for as it is. */
  setChecked(item: T, checked: boolean): void {
    this.#mark(item, checked);
    this.selectionChanged();
  }

  get #hasRoom(): boolean {
    return this.takesSeveral || this.chosen.size === 0;
  }

  #wants(item: T): boolean {
    if (!this.askedValues) return item.hasAttribute('checked');
    return this.askedValues.has(item.value) && (this.chosen.has(item) || this.#hasRoom);
  }

  #mark(item: T, checked: boolean): void {
    if (checked && !this.takesSeveral)
      for (const other of this.chosen) if (other !== item) this.#mark(other, false);
    this.chosen[checked ? 'add' : 'delete'](item);
    this.itemList.markChecked(item, checked);
  }
}

/** The values of a selection of several, once an item has been checked or unchecked. Those whose items have yet to arrive stay. */
export function valuesWith<T extends Selectable>(
  selection: SelectionModel<T>,
  item: T,
  checked: boolean,
): string[] {
  const values = selection.askedValues ?? [...selection.chosen].map(({ value }) => value);
  return [...values].filter((value) => value !== item.value).concat(checked ? item.value : []);
}
