// With no sizes or positions, all that these can report is that an element has gained or lost its box.

import { hasBox } from './layout.js';
import { expose } from './patch.js';

abstract class BoxObserver {
  readonly #callback: (entries: object[], observer: this) => void;
  /** Whether each had a box when it was last reported. */
  readonly #targets = new Map<Element, boolean | undefined>();
  readonly #changes = new MutationObserver(() => this.#report());

  constructor(callback: (entries: object[], observer: BoxObserver) => void) {
    this.#callback = callback;
  }

  protected abstract describe(rect: DOMRect, shown: boolean): object;

  observe(target: Element): void {
    if (this.#targets.size === 0)
      this.#changes.observe(target.ownerDocument, { subtree: true, childList: true, attributes: true });
    this.#targets.set(target, undefined);
    void Promise.resolve().then(() => this.#report());
  }

  unobserve(target: Element): void {
    this.#targets.delete(target);
    if (this.#targets.size === 0) this.disconnect();
  }

  disconnect(): void {
    this.#targets.clear();
    this.#changes.disconnect();
  }

  #report(): void {
    const entries = [];
    for (const [target, wasShown] of this.#targets) {
      const shown = hasBox(target);
      if (shown === wasShown) continue;
      this.#targets.set(target, shown);
      entries.push({ target, ...this.describe(target.getBoundingClientRect(), shown) });
    }
    if (entries.length > 0) this.#callback(entries, this);
  }
}

class ResizeObserver extends BoxObserver {
  protected describe(contentRect: DOMRect): object {
    const size = [{ inlineSize: contentRect.width, blockSize: contentRect.height }];
    return { contentRect, borderBoxSize: size, contentBoxSize: size, devicePixelContentBoxSize: size };
  }
}

class IntersectionObserver extends BoxObserver {
  takeRecords(): never[] {
    return [];
  }

  protected describe(rect: DOMRect, isIntersecting: boolean): object {
    const rects = { boundingClientRect: rect, intersectionRect: rect, rootBounds: null };
    return { ...rects, isIntersecting, intersectionRatio: Number(isIntersecting), time: performance.now() };
  }
}

export function fillObservers(): void {
  expose({ ResizeObserver, IntersectionObserver });
}
