// For containers whose items take the focus themselves.

import type { ReactiveController } from '@lit/reactive-element';
import { all, listen, type Cleanup } from '../dom/events.js';
import { hasFocus, isVisible } from '../dom/focus.js';
import { isFocusLost, onFocusLost, onResize } from '../dom/lost-focus.js';
import * as hook from '../element/hooks.js';
import type { Collection, Item } from './collection.js';
import { neighbour } from './line.js';

/** When the focused item is moved, it gets the focus back. When it is removed, hidden or disabled, its neighbour does. */
export function keepFocus<T extends Item>(items: Collection<T>): void {
  let focused: { item: T; order: readonly T[]; hasMoved?: boolean; stop: Cleanup } | undefined;

  function forget(): void {
    focused?.stop();
    focused = undefined;
  }

  function rescue(): void {
    if (!focused) return;
    const { item, order, hasMoved } = focused;
    const isReachable = items.isReachable(item);
    if (isReachable && hasFocus(item)) return;
    forget();
    // The focus has gone somewhere on purpose, or the user has pressed on the empty page.
    if (!(hasFocus(item) || isFocusLost(item.ownerDocument)) || (isReachable && !hasMoved)) return;
    (isReachable ? item : neighbour(items.all, order, item, items.isReachable))?.focus();
  }

  // A render has many steps, and the item may be back by their end.
  const rescueSoon = (): void => queueMicrotask(rescue);

  items.watch((item, change) => {
    if (change === 'focus') {
      forget();
      const onBlur = (event: FocusEvent): unknown => event.relatedTarget && forget();
      focused = {
        item,
        order: items.all,
        stop: all(onFocusLost(item, rescueSoon), listen(item, 'blur', onBlur)),
      };
    } else if (item === focused?.item) {
      focused.hasMoved ||= change === 'move' || change === 'join';
      rescueSoon();
    }
  });
}

const tabStops = new WeakSet<Element>();

export const isTabStop = (item: Element): boolean => tabStops.has(item);

/** Makes a container one tab stop: the item that it prefers, or else the first that is available. */
export class TabStop<T extends Item> implements ReactiveController {
  item?: T;
  readonly #items: Collection<T>;
  readonly #preferred: () => T | undefined;
  /** Whether CSS has been seen to hide an item, so that attributes do not tell what Tab can reach. */
  #mustLook = false;
  #stopWatching?: Cleanup;

  constructor(items: Collection<T>, preferred: () => T | undefined) {
    this.#items = items;
    this.#preferred = preferred;
    items.host.addController(this);
    // At once, since it may be on its way to being another container's.
    items.watch((item, change) => {
      if (change !== 'leave' || item !== this.item) return;
      tabStops.delete(item);
      this.item = undefined;
    });
  }

  // Once for each batch of changes, so that a long list costs no more than its length.
  hostUpdate(): void {
    this.update();
  }

  hostConnected(): void {
    this.#items.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /** For Tab on an item. After a refused arrow, the focus is not on the tab stop, and Tab must still leave. */
  leaveFrom(item: T): void {
    if (item === this.item) return;
    this.update(item);
    item.addEventListener('blur', () => this.update(), { once: true });
  }

  update(preferred = this.#preferred()): void {
    const items = this.#items;
    const { host } = items;
    const pick = (usable: (item: T) => boolean): T | undefined =>
      preferred && usable(preferred) ? preferred : items.find(usable);
    const previous = this.item;
    const item = (this.item = (this.#mustLook && pick(items.isReachable)) || pick(items.isAvailable));
    if (item !== previous) {
      this.hostDisconnected();
      tabStops.delete(previous!);
      if (item) tabStops.add(item);
      for (const element of [previous, item, host]) element?.[hook.refresh]();
    }
    // Nothing else tells that CSS or a wrapper has hidden it, which would take the container out of the tab order.
    if (item && host.isConnected && items.members.size > 1) {
      this.#stopWatching ??= onResize([host, item, preferred ?? item], () => {
        this.#mustLook ||= !isVisible(item);
        this.update();
      });
    }
  }
}
