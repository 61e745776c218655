import { setAttribute } from '../element/attributes.js';

const PREFIX = 'bare-page-';
/** Until a row has been measured. */
const USUAL_ROW_HEIGHT = 32;
/** By how many rows a page may change before the size that the browser remembers of it misleads. */
const DRIFT = 5;

const skippable = { contain: 'content', contentVisibility: 'auto' };

const pages = new WeakMap<Element, Page>();
let made = 0;
let written: Element | undefined;

export const isPageName = (name: string): boolean => name.startsWith(PREFIX);

/** Whether an item's `slot` is changing only to put it on a page or take it off, which moves it nowhere. */
export const isBeingPaged = (item: Element): boolean => item === written;

export function writeSlot(child: Element, name: string | null): void {
  if (child.getAttribute('slot') === name) return;
  written = child;
  setAttribute(child, 'slot', name);
  written = undefined;
}

/** A run of a long list's children, in a slot that the browser skips while it is out of sight. */
export class Page {
  readonly children = new Set<Element>();
  slot: HTMLSlotElement;
  /** How many rows it shows. */
  rows = 0;
  readonly #shown: () => void;
  #rowsAtFirst?: number;
  #isHeld = false;

  static of(slot: Element | null): Page | undefined {
    return pages.get(slot!);
  }

  /** @param shown Called when it comes into sight. */
  constructor(owner: Document, shown: () => void) {
    const slot = owner.createElement('slot');
    slot.name = PREFIX + ++made;
    slot.role = 'none';
    // The margin is for an item's outline or shadow.
    Object.assign(slot.style, skippable, { overflowClipMargin: '8px' });
    this.#shown = shown;
    this.slot = this.#adopt(slot);
  }

  /** Whether it is laid out even while it is out of sight. */
  set isHeld(isHeld: boolean) {
    if (isHeld === this.#isHeld) return;
    this.#isHeld = isHeld;
    // Firefox lays out what it has skipped only if the containment changes too.
    Object.assign(this.slot.style, isHeld ? { contain: 'layout', contentVisibility: 'visible' } : skippable);
  }

  draw(hasBox: boolean, rowHeight = USUAL_ROW_HEIGHT): void {
    const { rows, slot } = this;
    // Only a new element makes the browser forget the size that it last had.
    if (Math.abs(rows - (this.#rowsAtFirst ??= rows)) > DRIFT) {
      slot.replaceWith((this.slot = this.#adopt(slot.cloneNode() as HTMLSlotElement)));
      this.#rowsAtFirst = rows;
    }
    // Empty pages would all be in sight at once, and have their hidden items styled.
    this.slot.style.display = rows === 0 ? 'none' : hasBox ? 'block' : '';
    this.slot.style.containIntrinsicSize = `auto 0px auto ${rows * rowHeight}px`;
  }

  #adopt(slot: HTMLSlotElement): HTMLSlotElement {
    pages.set(slot, this);
    slot.addEventListener('contentvisibilityautostatechange', (event) => {
      if (!(event as ContentVisibilityAutoStateChangeEvent).skipped && slot.isConnected) this.#shown();
    });
    return slot;
  }
}
