// For containers that keep the focus themselves, and point at an item.

import type { ReactiveController } from '@lit/reactive-element';
import { Announcer } from '../dom/announce.js';
import type { Cleanup } from '../dom/events.js';
import { isVisible } from '../dom/focus.js';
import { ensureId } from '../dom/ids.js';
import { onResize } from '../dom/lost-focus.js';
import { contains, rootOf } from '../dom/tree.js';
import * as hook from '../element/hooks.js';
import type { HostAttributes } from '../element/host-attributes.js';
import { itemText, type Collection, type Item } from './collection.js';
import { neighbour } from './line.js';

const active = new WeakSet<Element>();

export const isActiveDescendant = (item: Element): boolean => active.has(item);

export class ActiveDescendant<T extends Item> implements ReactiveController {
  readonly #items: Collection<T>;
  #item?: T;
  #order: readonly T[] = [];
  #announcer?: Announcer;
  #stopWatching?: Cleanup;

  constructor(items: Collection<T>) {
    this.#items = items;
    items.host.addController(this);
  }

  get item(): T | undefined {
    return this.#item;
  }

  set item(item: T | undefined) {
    const { host } = this.#items;
    const previous = this.#item;
    if (item === previous) return;
    this.#item = item;
    this.#order = item ? this.#items.all : [];
    this.#stopWatching?.();
    this.#stopWatching = item && onResize([item], () => isVisible(item) || this.#moveOn());
    active.delete(previous!);
    if (item) active.add(item);
    for (const element of [previous, item, host]) element?.[hook.refresh]();

    // An id names an item in the host's own tree, and a reference one in a tree further out.
    const foreign = item && rootOf(item) !== rootOf(host) ? item : null;
    const internals = host.attachInternals();
    internals.ariaActiveDescendantElement = foreign;
    // Nothing reaches one inside a wrapper's shadow root, so that is read out.
    if (foreign && !contains(rootOf(foreign), host))
      (this.#announcer ??= new Announcer(host)).say(itemText(foreign));
  }

  hostUpdate(): void {
    if (this.#item && !this.#items.isAvailable(this.#item)) this.#moveOn();
  }

  derive(out: HostAttributes): void {
    const item = this.#item;
    out.write(
      'aria-activedescendant',
      item?.isConnected && rootOf(item) === rootOf(this.#items.host) && ensureId(item),
    );
  }

  #moveOn(): void {
    this.item = neighbour(this.#items.all, this.#order, this.#item!, this.#items.isReachable);
  }
}
