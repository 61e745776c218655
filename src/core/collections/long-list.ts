// A browser takes about a second to style and lay out 10,000 options, and as long with `content-visibility` on each.
// So a long list's children are dealt out to slots of a few dozen, its pages, and the browser skips each page that is
// out of sight. The app's nodes stay where they are, and only gain a `slot`.

import type { ReactiveController } from '@lit/reactive-element';
import { closestWhere, descendantsWhere, isElement } from '../dom/tree.js';
import type { Collection, Item } from './collection.js';
import { isPageName, Page, writeSlot } from './page.js';

/** From this many items on a list has pages, until it has fewer than half of them. */
const LONG = 200;
const ITEMS_PER_PAGE = 50;

/** Keeps the browser from laying out the items that are out of sight. They are in the host's default slot. */
export class LongList<T extends Item> implements ReactiveController {
  readonly #items: Collection<T>;
  readonly #isShown: (item: T) => boolean;
  readonly #pages = new Set<Page>();
  readonly #pageOf = new Map<Element, Page>();
  /** Set while it has pages. */
  #observer?: MutationObserver;
  #held: Page[] = [];
  #rowHeight?: number;
  #isStacked = true;
  #hasArrivals = false;

  /** @param isShown Whether an item takes room, for a host that hides some by other means than `hidden`. */
  constructor(items: Collection<T>, isShown: (item: T) => boolean = () => true) {
    this.#items = items;
    this.#isShown = isShown;
    items.addWatcher((_, change) => (this.#hasArrivals ||= change === 'arrive'));
    items.host.addController(this);
  }

  /** Has an item and its surroundings laid out from now on, for a list that is about to be measured. */
  prepare(item: T | undefined): void {
    this.hostUpdate();
    if (!this.#observer) return;
    const page = this.#pageOf.get(this.#childWith(item)!);
    const held = page ? [this.#beside(page, 'previous'), page, this.#beside(page, 'next')] : [];
    for (const one of this.#held) if (!held.includes(one)) one.isHeld = false;
    this.#held = held.filter((one) => one !== undefined);
    for (const one of this.#held) one.isHeld = true;
    this.#adaptTo(page);
  }

  /** Scrolls an item into view. */
  reveal(item: T | undefined): void {
    this.prepare(item);
    item?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** For when `isShown` has new answers. */
  recount(): void {
    for (const page of this.#pages) this.#count(page);
  }

  hostConnected(): void {
    this.#items.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = this.#rowHeight = undefined;
    for (const page of this.#pages) page.slot.remove();
    for (const child of this.#pageOf.keys()) this.#release(child);
    this.#pages.clear();
    this.#held = [];
  }

  hostUpdate(): void {
    const { host, members } = this.#items;
    if (this.#observer) {
      if (members.size < LONG / 2) this.hostDisconnected();
      else this.#follow(this.#observer.takeRecords());
    } else if (members.size >= LONG && host.isConnected && this.#defaultSlot) {
      this.#start();
    }
    // A clone has the names of its original's pages.
    if (this.#hasArrivals && !this.#observer)
      for (const child of host.children) if (isPageName(child.slot)) writeSlot(child, null);
    this.#hasArrivals = false;
  }

  get #defaultSlot(): HTMLSlotElement | null {
    return this.#items.host.shadowRoot?.querySelector('slot:not([name])') ?? null;
  }

  #start(): void {
    const { host, members } = this.#items;
    // A list that has been showing may be scrolled, and would jump if its pages began with a guess.
    if (host.hasUpdated && members.size < 5 * LONG)
      this.#rowHeight = [...members][0]!.offsetHeight || undefined;
    this.#adaptTo();
    this.#deal(host.firstElementChild!);
    for (const page of this.#pages) this.#count(page);
    this.#observer = new MutationObserver((records) => this.#follow(records));
    this.#observer.observe(host, { childList: true, subtree: true, attributeFilter: ['slot', 'hidden'] });
  }

  /** Each change costs no more than its page. */
  #follow(records: MutationRecord[]): void {
    if (records.length === 0) return;
    const { host } = this.#items;
    const moved = new Set<Element>();
    const changed = new Set<Page | undefined>();
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (target === host)
        for (const node of [...addedNodes, ...removedNodes].filter(isElement)) moved.add(node);
      else if (attributeName === 'slot' && target.parentNode === host) moved.add(target as Element);
      else changed.add(this.#pageOf.get(this.#childWith(target)!));
    }
    for (const child of moved) changed.add(this.#release(child));
    for (const child of moved)
      if (child.parentNode === host && isListed(child) && !this.#pageOf.has(child))
        for (const page of this.#deal(child)) changed.add(page);
    for (const page of changed) if (page) this.#count(page);
    this.#observer!.takeRecords();
  }

  #release(child: Element): Page | undefined {
    const page = this.#pageOf.get(child);
    this.#pageOf.delete(child);
    page?.children.delete(child);
    if (page && child.slot === page.slot.name) writeSlot(child, null);
    return page;
  }

  /** Deals out a child that has no page, along with the page beside it and all others there that have none. */
  #deal(loose: Element): Page[] {
    let page: Page | undefined;
    const gather = (from: Element | null, way: 'previous' | 'next'): Element[] => {
      const found = [];
      for (let child = from; child; child = child[`${way}ElementSibling`]) {
        const own = this.#pageOf.get(child);
        if (own && own !== (page ??= own)) break;
        if (isListed(child)) found.push(child);
      }
      return found;
    };
    const children = [
      ...gather(loose.previousElementSibling, 'previous').reverse(),
      ...gather(loose, 'next'),
    ];
    const sizes = children.map((child) => this.#itemsIn(child).length);
    const pages = [page ?? this.#newPage()];
    let left = sizes.reduce((sum, size) => sum + size, 0);
    let room = ITEMS_PER_PAGE;
    for (const [index, child] of children.entries()) {
      // Not for a few, or adding one item at a time would make a page of each.
      if (room <= 0 && left > ITEMS_PER_PAGE / 2) {
        pages.push(this.#newPage());
        room = ITEMS_PER_PAGE;
      }
      this.#put(child, pages.at(-1)!);
      room -= sizes[index]!;
      left -= sizes[index]!;
    }
    // Last of all, since a browser searches the siblings for each child that joins a slot in the tree.
    const slots = pages.map(({ slot }) => slot);
    if (page) page.slot.after(...slots.slice(1));
    else this.#defaultSlot!.before(...slots);
    return pages;
  }

  #put(child: Element, page: Page): void {
    this.#pageOf.get(child)?.children.delete(child);
    this.#pageOf.set(child, page);
    page.children.add(child);
    writeSlot(child, page.slot.name);
  }

  #newPage(): Page {
    const page = new Page(this.#items.host.ownerDocument, () => this.#rowHeight ?? this.#adaptTo(page));
    this.#pages.add(page);
    return page;
  }

  #count(page: Page): void {
    if (page.children.size === 0) {
      page.slot.remove();
      this.#pages.delete(page);
      return;
    }
    const isShown = (item: T): boolean => !item.hidden && this.#isShown(item);
    let rows = 0;
    for (const child of page.children as Set<HTMLElement>) {
      if (this.#isItem(child)) rows += Number(isShown(child));
      // A heading or a separator counts as a row.
      else if (!child.hidden) rows += 1 + this.#itemsIn(child).filter(isShown).length;
    }
    page.rows = rows;
    page.draw(this.#isStacked, this.#rowHeight);
  }

  /** Learns how the app lays the list out, and from the first page that shows, how high a row is. */
  #adaptTo(page?: Page): void {
    const { display } = getComputedStyle(this.#defaultSlot!.parentElement ?? this.#items.host);
    // In a grid or a flex box, a page's own box would come between the items and their layout.
    const isStacked = !/grid|flex/.test(display);
    const height =
      this.#rowHeight ?? (page?.rows ? page.slot.offsetHeight / page.rows || undefined : undefined);
    if (isStacked === this.#isStacked && height === this.#rowHeight) return;
    this.#isStacked = isStacked;
    this.#rowHeight = height;
    for (const one of this.#pages) one.draw(isStacked, height);
  }

  #beside(page: Page, way: 'previous' | 'next'): Page | undefined {
    return Page.of(page.slot[`${way}ElementSibling`]);
  }

  #childWith(node: Node | undefined): Element | undefined {
    return closestWhere(node, ({ parentNode }) => parentNode === this.#items.host);
  }

  #isItem(element: Element): element is T {
    return element instanceof this.#items.itemClass;
  }

  #itemsIn(child: Element): T[] {
    return this.#isItem(child) ? [child] : ([...descendantsWhere(child, (one) => this.#isItem(one))] as T[]);
  }
}

/** Whether a child is in the list, and not in another slot of the host. */
const isListed = ({ slot }: Element): boolean => !slot || isPageName(slot);
