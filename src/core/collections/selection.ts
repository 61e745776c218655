// Selection: the container keeps the values that the app asked for, and derives which items are chosen.

import type { Change, Collection, Item } from './collection.js';

export interface Selectable extends Item {
  readonly value: string;
}

/** What a selection needs of its container. */
export interface SelectionOwner<T> {
  /** Sets the container's value, for an item whose `checked` the app or the user has set. */
  request(values: string[]): void;
  /** Called when another item is chosen, or a chosen one has changed. */
  changed(): void;
  /** Called for an item that arrives with `checked` in its markup. */
  markedInMarkup?(item: T): void;
}

/** Chooses one item of a collection, or several, and shows that as their state `checked`. */
export class SelectionModel<T extends Selectable> {
  /** Whether several may be chosen. Call `ask()` after changing it. */
  multiple = false;
  readonly #items: Collection<T>;
  readonly #owner: SelectionOwner<T>;
  readonly #chosen = new Set<T>();
  /** Null while the app has asked for nothing, and the items' own `checked` counts. */
  #asked: Set<string> | null = null;
  #preview?: T;

  constructor(items: Collection<T>, owner: SelectionOwner<T>) {
    this.#items = items;
    this.#owner = owner;
    items.watch((item, change) => change === 'focus' || this.#follow(item, change));
  }

  /** The chosen item, or the first of several. */
  get first(): T | undefined {
    return this.#preview ?? (this.multiple ? this.all : [...this.#chosen])[0];
  }

  /** The chosen items, in their order. */
  get all(): T[] {
    return this.#items.all.filter((item) => this.#chosen.has(item));
  }

  /** Whether a value that was asked for still waits for its item. */
  get isWaiting(): boolean {
    return new Set([...this.#chosen].map(({ value }) => value)).size < (this.#asked?.size ?? 0);
  }

  has(item: T): boolean {
    return this.#preview ? item === this.#preview : this.#chosen.has(item);
  }

  /** Takes the values that the app has asked for. Each applies as soon as an item has it. */
  ask(values: string[] | null): void {
    this.#asked = values && new Set(values);
    for (const item of this.#chosen) if (!this.#asked?.has(item.value)) this.#mark(item, false);
    this.match();
  }

  /** Looks for the items of the values that wait. */
  match(): void {
    for (const item of this.#items.members) {
      if (!this.#asked || !this.#hasRoom) break;
      if (this.#wants(item)) this.#mark(item, true);
    }
    this.#owner.changed();
  }

  /** The values that checking or unchecking an item would give. Those whose items have yet to arrive stay. */
  valuesWith(item: T, checked: boolean): string[] {
    const now = this.multiple ? (this.#asked ?? this.all.map(({ value }) => value)) : [];
    return [...[...now].filter((value) => value !== item.value), ...(checked ? [item.value] : [])];
  }

  /** Checks or unchecks this very item, even if another has the same value, and sets the container's value. */
  choose(item: T, checked = true): void {
    if (!checked && !this.has(item)) return;
    const values = this.valuesWith(item, checked);
    this.set(item, checked);
    this.#owner.request(values);
  }

  /** Checks or unchecks an item, and leaves what was asked for as it is. */
  set(item: T, checked: boolean): void {
    this.#mark(item, checked);
    this.#owner.changed();
  }

  /** Passes an item off as the chosen one, to a click's listeners, as HTML does with a radio. */
  preview(item: T | undefined): void {
    this.#preview = item;
    this.#owner.changed();
  }

  get #hasRoom(): boolean {
    return this.multiple || this.#chosen.size === 0;
  }

  #wants(item: T): boolean {
    if (!this.#asked) return item.hasAttribute('checked');
    return this.#asked.has(item.value) && (this.#chosen.has(item) || this.#hasRoom);
  }

  #follow(item: T, change: Change): void {
    const was = this.#chosen.has(item);
    const isNew = /^(join|move)$/.test(change) && !item.hasUpdated;
    if (isNew && item.hasAttribute('checked')) this.#owner.markedInMarkup?.(item);
    // One that leaves keeps its attribute, so that it is still checked after a move.
    if (change === 'leave') this.#chosen.delete(item);
    else this.#mark(item, this.#wants(item));
    if (this.#chosen.has(item)) this.#owner.changed();
    else if (was) this.match();
  }

  #mark(item: T, checked: boolean): void {
    if (checked && !this.multiple)
      for (const other of this.#chosen) if (other !== item) this.#mark(other, false);
    this.#chosen[checked ? 'add' : 'delete'](item);
    this.#items.mark(item, 'checked', checked);
  }
}
