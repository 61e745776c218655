// Membership: an item belongs to the nearest container for its class above it in the flat tree. Items
// report to their container, so that one more or less costs a constant. Only slots make it search.

import type { ReactiveController } from '@lit/reactive-element';
import { isVisible } from '../dom/focus.js';
import { renderedText } from '../dom/text.js';
import { closestWhere, contains, isElement, renderedChildren, rootOf } from '../dom/tree.js';
import type { BareElement } from '../element/element.js';
import * as hook from '../element/hooks.js';

export interface Item extends BareElement {
  readonly [hook.membership]: Membership;
  readonly [hook.unfocusable]?: boolean;
}

export interface Container extends HTMLElement {
  readonly [hook.collection]: Pick<Collection<Item>, 'itemClass' | 'tell' | 'findMembers'>;
}

/** The attributes of an item that its container depends on, besides the item's own. */
export const itemAttributes = ['hidden', 'inert', 'slot'];

/** `arrive` (also again, after a move), `leave`, `focus`, or an attribute's name. */
export type Change = 'arrive' | 'leave' | 'focus' | (string & {});

/** An item's tie to its container, which it knows by the interface `Owner` alone. */
export class Membership<Owner extends Container = Container> implements ReactiveController {
  /** The container that it has joined. */
  declare joined?: Owner;
  readonly #item: Item;

  constructor(item: Item) {
    this.#item = item;
    item.addController(this);
  }

  /** The container, for a public member. Outside a document, nothing tells an item where it has been put. */
  get owner(): Owner | undefined {
    if (!this.#item.isConnected) this.findOwner();
    return this.joined;
  }

  hostConnected(): void {
    this.findOwner();
  }

  hostDisconnected(): void {
    this.findOwner();
  }

  /** Looks for the container anew. */
  findOwner(): void {
    const item = this.#item;
    const previous = this.joined;
    // By way of the container's child, since asking for that one's slot makes the browser assign all of them.
    this.joined = closestWhere(item, ({ parentNode }) => {
      const items = (parentNode as Partial<Owner> | null)?.[hook.collection];
      return items && item instanceof items.itemClass;
    })?.parentNode as Owner | undefined;
    if (previous !== this.joined) previous?.[hook.collection].tell(item, 'leave');
    this.tell('arrive');
    // Its first connection refreshes it anyway.
    if (item.hasUpdated) item[hook.refresh]();
  }

  tell(change: Change): void {
    if (change === 'slot') this.findOwner();
    else this.joined?.[hook.collection].tell(this.#item, change);
  }
}

/** The items of a container. */
export class Collection<T extends Item> implements ReactiveController {
  declare readonly host: BareElement;
  /** In the order of their arrival. */
  readonly members = new Set<T>();
  declare readonly itemClass: abstract new () => T;
  readonly #watchers: ((item: T, change: Change) => void)[] = [];
  readonly #slots = new Set<Element>();
  #ordered?: T[];
  #marking?: string;

  constructor(host: BareElement, type: abstract new () => T) {
    this.host = host;
    this.itemClass = type;
    host.addController(this);
    // From a slot that is new, and so has no listener of ours yet.
    host.addEventListener('slotchange', this);
  }

  /** The items in the order of rendering. The list is kept until one of them moves. */
  get all(): readonly T[] {
    if (!this.host.isConnected) this.findMembers();
    // One that no slot has taken yet is a member without a place.
    if (this.#ordered?.length !== this.members.size)
      this.#ordered = [...this.#walk()].filter((item) => this.members.has(item));
    return this.#ordered;
  }

  /** The first item that passes a test, without listing the others. */
  firstWhere(test: (item: T) => boolean): T | undefined {
    for (const item of this.#ordered ?? this.#walk()) if (this.members.has(item) && test(item)) return item;
    return undefined;
  }

  /** Whether it is neither disabled nor hidden. Judged by attributes: what is visible would cost a layout. */
  readonly isAvailable = (item: T): boolean =>
    this.members.has(item) &&
    !item[hook.unfocusable] &&
    !closestWhere(item, (node) => node.hidden || node.inert || node.parentNode === this.host)?.matches(
      '[hidden], [inert]',
    );

  /** Whether the user can get to it now. */
  readonly isReachable = (item: T): boolean => this.isAvailable(item) && isVisible(item);

  /** A watcher hears of each change, so what costs it more than a constant must wait for the host's update. */
  addWatcher(watcher: (item: T, change: Change) => void): void {
    this.#watchers.push(watcher);
  }

  /** The app may set `checked` too. Watchers hear only of the app's changes. */
  markChecked(item: T, checked: boolean): void {
    this.#marking = 'checked';
    item.toggleAttribute('checked', checked);
    this.#marking = undefined;
  }

  tell(member: Item, change: Change): void {
    const item = member as T;
    if (change === this.#marking) return;
    if (change === 'leave') this.members.delete(item);
    if (change === 'arrive') this.members.add(item);
    if (change === 'leave' || change === 'arrive') this.#ordered = undefined;
    for (const watcher of this.#watchers) watcher(item, change);
    if (change !== 'focus') this.host.requestUpdate();
  }

  /** Finds the items that could not report: upgraded first, slotted anew, or outside any document. */
  findMembers(): void {
    this.#forgetSlots();
    const found = new Set(this.#walk());
    for (const item of new Set([...this.members, ...found])) {
      // One that is about to be connected for the first time will report then.
      if ((found.has(item) && this.members.has(item)) || (item.isConnected && !item.renderRoot)) continue;
      item[hook.membership].findOwner();
      item[hook.refresh]();
    }
  }

  hostConnected(): void {
    this.findMembers();
  }

  hostDisconnected(): void {
    this.#forgetSlots();
  }

  handleEvent({ target, currentTarget }: Event): void {
    if (currentTarget === this.host && this.#slots.has(target as Element)) return;
    this.#ordered = undefined;
    // The slot of something inside the host only orders what is ours already.
    if (!contains(this.host, (rootOf(target as Node) as ShadowRoot).host)) this.findMembers();
    this.host.requestUpdate();
  }

  #forgetSlots(): void {
    this.#ordered = undefined;
    for (const slot of this.#slots) slot.removeEventListener('slotchange', this);
    this.#slots.clear();
  }

  /** Passes over nested containers, and the shadow trees of the host and its items, which are the kit's own. */
  *#walk(nodes: Iterable<Node> = this.host.children): Generator<T, undefined> {
    for (const node of nodes) {
      if (!isElement(node)) continue;
      if (node instanceof this.itemClass) {
        yield node;
        if (node.firstElementChild) yield* this.#walk(node.children);
      } else if ((node as Partial<Container>)[hook.collection]?.itemClass !== this.itemClass) {
        // A slot that is removed, or is in another tree, tells only its own listeners.
        if (node.localName === 'slot' && this.host.isConnected) {
          this.#slots.add(node);
          node.addEventListener('slotchange', this);
        }
        yield* this.#walk(renderedChildren(node));
      }
    }
  }
}

/** An item's text, for typeahead and for showing a choice. A container within it, such as a submenu, is left out. */
export const itemText = (item: Element): string =>
  item.getAttribute('label') || renderedText(item, (node) => hook.collection in node);
