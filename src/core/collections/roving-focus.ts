// For containers whose items take the focus themselves.

import type { ReactiveController } from '@lit/reactive-element';
import { all, listen, type Cleanup } from '../dom/events.js';
import { hasFocus } from '../dom/focus.js';
import { isFocusLost, onFocusLost, onResize } from '../dom/lost-focus.js';
import * as hook from '../element/hooks.js';
import type { Collection, Item } from './collection.js';
import { neighbour } from './line.js';

/** When the focused item is moved, it gets the focus back. When it is removed, hidden or disabled, its neighbour does. */
export function keepFocus<T extends Item>(items: Collection<T>): void {
  let focused: T | undefined;
  let order: readonly T[];
  let hasMoved: boolean;
  let stop: Cleanup | undefined;

  function forget(): void {
    stop?.();
    focused = undefined;
    order = [];
  }

  // In a microtask: a render has many steps, and the item may be back by their end.
  const rescue = (): void =>
    queueMicrotask(() => {
      const item = focused;
      if (!item) return;
      const isReachable = items.isReachable(item);
      if (isReachable && hasFocus(item)) return;
      const next = isReachable ? hasMoved && item : neighbour(items.all, order, item, items.isReachable);
      forget();
      // Unless the focus has gone somewhere on purpose.
      if (next && (hasFocus(item) || isFocusLost(item.ownerDocument))) next.focus();
    });

  items.addWatcher((item, change) => {
    if (change === 'focus') {
      forget();
      focused = item;
      order = items.all;
      hasMoved = false;
      stop = all(
        onFocusLost(item, rescue),
        listen<FocusEvent>(item, 'blur', (event) => event.relatedTarget && forget()),
      );
    } else if (item === focused) {
      hasMoved ||= change === 'arrive';
      rescue();
    }
  });
}

/** Makes a container one tab stop: the item that it prefers, or else the first that is available. */
export class TabStop<T extends Item> implements ReactiveController {
  declare holder?: T;
  readonly #items: Collection<T>;
  readonly #preferred: () => T | undefined;
  /** Whether any item has been seen on the screen. Until then attributes decide, which costs no layout. */
  #mustLook?: boolean;
  #stopWatching?: Cleanup;

  constructor(items: Collection<T>, preferred: () => T | undefined) {
    this.#items = items;
    this.#preferred = preferred;
    items.host.addController(this);
  }

  // Once for each batch of changes, so that a long list costs no more than its length.
  hostUpdate(): void {
    this.reassign();
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /** For Tab on an item. After a refused arrow, the focus is not on the tab stop, and Tab must still leave. */
  leaveFrom(item: T): void {
    if (item === this.holder) return;
    this.reassign(item);
    item.addEventListener('blur', () => this.reassign(), { once: true });
  }

  reassign(preferred = this.#preferred()): void {
    const items = this.#items;
    const { host } = items;
    const pick = (usable: (item: T) => boolean): T | undefined =>
      preferred && usable(preferred) ? preferred : items.firstWhere(usable);
    const previous = this.holder;
    const item = (this.holder = (this.#mustLook && pick(items.isReachable)) || pick(items.isAvailable));
    if (item !== previous) {
      this.hostDisconnected();

      for (const element of [previous, item, host]) element?.[hook.refresh]();
    }
    // Nothing else tells that CSS or a wrapper has hidden it, which would take the container out of the tab order.
    if (item && host.isConnected && items.members.size > 1) {
      this.#stopWatching ??= onResize([host, item, preferred ?? item], () => {
        // Not while they are all hidden, or each change would search them all.
        this.#mustLook = Boolean(items.firstWhere(items.isReachable));
        this.reassign();
      });
    }
  }
}
