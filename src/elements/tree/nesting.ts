// Which item is under which. Each parent keeps its own children, so that no change or key walks the whole tree.

import type { ReactiveController } from '@lit/reactive-element';
import type { ChoiceContainer } from '../../core/collections/choice.js';
import { Membership, type Change, type Item } from '../../core/collections/collection.js';
import { descendantsWhere, isElement, renderedParent } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';

export const childItems = Symbol();

/** The slot of an item that shows its children. They are put there for the app. */
export const GROUP_SLOT = 'bare-group';

/** A tree or an item. */
export interface Parent<T extends Nested<T>> extends BareElement {
  readonly [childItems]: ChildItems<T>;
}

export interface Nested<T extends Nested<T>> extends Parent<T>, Item {
  readonly open: boolean;
  readonly [hook.membership]: Nesting<T>;
}

export const isParent = (node: Node | null | undefined): boolean => Boolean(node && childItems in node);

const isItem = (node: Node | null | undefined): boolean => isParent(node) && hook.membership in node!;

/** The items directly under a tree or an item, whatever wrappers lie between. */
export class ChildItems<T extends Nested<T>> implements ReactiveController {
  /** In the order of their arrival. */
  readonly members = new Set<T>();
  readonly #parent: Parent<T>;
  #ordered?: T[];
  /** Whether any has been in a wrapper, where a browser miscounts them. */
  #needsNumbers = false;

  constructor(parent: Parent<T>) {
    this.#parent = parent;
    parent.addEventListener('slotchange', this);
  }

  /** In the order of rendering. The list is kept until one of them moves. */
  get all(): readonly T[] {
    if (this.#ordered?.length !== this.members.size) {
      this.#ordered = this.#rendered().filter((item) => this.members.has(item));
      this.#ordered.forEach((item, index) => (item[hook.membership].index = index));
    }
    return this.#ordered;
  }

  add(item: T, isWrapped: boolean): void {
    if (isWrapped && !this.#needsNumbers) this.#parent.addController(this);
    this.#needsNumbers ||= isWrapped;
    const isFirst = this.members.size === 0;
    this.members.add(item);
    this.noteChange();
    if (isFirst) this.#parent[hook.refresh]();
  }

  delete(item: T): void {
    this.members.delete(item);
    this.noteChange();
    if (this.members.size === 0) this.#parent[hook.refresh]();
  }

  noteChange(): void {
    this.#ordered = undefined;
    this.#parent.requestUpdate();
  }

  /** Takes in the items that could not report: those that were here before the parent, or are slotted anew. */
  gather(): void {
    for (const item of this.#rendered())
      if (isItem(item) && item.renderRoot && !this.members.has(item)) item[hook.membership].findOwner();
  }

  handleEvent(): void {
    this.noteChange();
    for (const item of this.members) item[hook.membership].findOwner();
    this.gather();
  }

  hostUpdated(): void {
    const counted = this.all.filter((item) => !item.hidden);
    counted.forEach((item, index) => item[hook.membership].number(index + 1, counted.length));
  }

  #rendered(): T[] {
    const parent = this.#parent;
    // By its tag too, so as not to search below those that are about to be upgraded.
    const ends = (node: Element): boolean => isParent(node) || node.localName === parent.localName;
    const found: Element[] = [];
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (ends(child)) found.push(child);
      else for (const item of descendantsWhere(child, ends)) found.push(item);
    }
    return found as T[];
  }
}

/** An item's tie to its tree, and to the item above it. */
export class Nesting<T extends Nested<T>> extends Membership<ChoiceContainer> {
  /** The item that it is under. */
  declare parentItem?: T;
  /** It is one of these. */
  declare siblings?: ChildItems<T>;
  /** Its place in `siblings.all`, once that has been read. */
  index = 0;
  level = 1;
  /** For assistive technology, where it cannot count for itself. */
  declare position?: readonly [place: number, count: number];
  readonly #item: T;
  /** The parent's own child that it is, or is inside. */
  #entry?: Element;
  #isSlotting = false;

  constructor(item: T) {
    super(item);
    this.#item = item;
    // It takes the place of the plain membership that every choice starts with.
    item.removeController(item[hook.membership]);
  }

  // Not through the slots of the items above: the browser would assign all their children again for each arrival.
  override findOwner(): void {
    const item = this.#item;
    const { joined, siblings, level } = this;
    const entry = (this.#entry = this.#entryOf(item));
    const parent = entry?.parentNode as Parent<T> | undefined;
    this.parentItem = isItem(parent) ? (parent as T) : undefined;
    this.siblings = parent?.[childItems];
    this.keepSlot();

    let above: Node | null | undefined = parent;
    for (this.level = 1; isItem(above); this.level++) above = this.#entryOf(above!)?.parentNode;
    this.joined = above as ChoiceContainer | undefined;

    if (siblings !== this.siblings) {
      this.position = undefined;
      siblings?.delete(item);
    }
    this.siblings?.add(item, entry !== item);
    if (joined !== this.joined) joined?.[hook.collection].tell(item, 'leave');
    this.tell('arrive');
    if (item.hasUpdated) item[hook.refresh]();
    // When only a slot has changed, nothing else tells them.
    if (joined !== this.joined || level !== this.level)
      for (const child of item[childItems].members) child[hook.membership].findOwner();
  }

  override tell(change: Change): void {
    if (change === 'hidden') this.siblings?.noteChange();
    if (!this.#isSlotting) super.tell(change);
  }

  /** Puts it among its parent's children and not in its row, also again after a morph. */
  keepSlot(): void {
    if (this.#entry) this.#slot(this.#entry, isItem(this.#entry.parentNode));
  }

  /** Whether an item above it passes a test. */
  isUnder(test: (item: T) => boolean): boolean {
    const { parentItem } = this;
    return parentItem !== undefined && (test(parentItem) || parentItem[hook.membership].isUnder(test));
  }

  number(place: number, count: number): void {
    if (this.position?.[0] === place && this.position[1] === count) return;
    this.position = [place, count];
    this.#item[hook.refresh]();
  }

  #entryOf(item: Node): Element | undefined {
    for (let node: Node | null = item; node; node = renderedParent(node)) {
      if (!isElement(node)) continue;
      if (isParent(node.parentNode)) return node;
      // Left from where it was before, and no other element has such a slot.
      this.#slot(node, false);
    }
    return undefined;
  }

  #slot(element: Element, isInGroup: boolean): void {
    if (isInGroup === (element.getAttribute('slot') === GROUP_SLOT)) return;
    this.#isSlotting = true;
    if (isInGroup) element.setAttribute('slot', GROUP_SLOT);
    else element.removeAttribute('slot');
    this.#isSlotting = false;
  }
}
