import type { ReactiveController } from '@lit/reactive-element';
import type { Collection, Item } from '../../core/collections/collection.js';
import { nextTask } from '../../core/dom/events.js';
import { partOf } from '../../core/element/shadow.js';

/** A stretch of a list's content, in CSS pixels from where that starts: the top, or the start of the line. */
interface Span {
  start: number;
  size: number;
}

interface Measures {
  tab: Span;
  /** What the list shows, less its `scroll-padding`. */
  view: Span;
  /** Scrolls the list along its axis. */
  scrollBy(distance: number, behavior: ScrollBehavior): void;
}

const pixels = (length = ''): number => (length.endsWith('px') ? parseFloat(length) : 0);

function measure(list: HTMLElement, tab: Element, isVertical: boolean): Measures {
  const style = getComputedStyle(list);
  const ruler = list.shadowRoot!.querySelector('i')!;
  const [origin, box] = [ruler.getBoundingClientRect(), tab.getBoundingClientRect()];
  const [axis, side, from, to] = isVertical
    ? (['top', 'height', 'Top', 'Bottom'] as const)
    : (['left', 'width', 'Left', 'Right'] as const);
  const sign = !isVertical && style.direction === 'rtl' ? -1 : 1;
  const edge = sign < 0 ? 'right' : axis;
  const shown = pixels(getComputedStyle(ruler)[side]);
  // Rectangles are scaled by zoom and transforms, as in a dialog's entry.
  const scale = origin[side] / shown || 1;
  const scrolled = list[`scroll${from}`];
  const paddings = [pixels(style[`scrollPadding${from}`]), pixels(style[`scrollPadding${to}`])] as const;
  return {
    tab: { start: (sign * (box[edge] - origin[edge])) / scale, size: box[side] / scale },
    view: { start: sign * scrolled + paddings[sign < 0 ? 1 : 0], size: shown - paddings[0] - paddings[1] },
    // Not `scrollIntoView()`, which would scroll the page too.
    scrollBy: (distance, behavior) => list.scrollTo({ [axis]: scrolled + sign * distance, behavior }),
  };
}

/** How far a view must move to show a span. Of one that is too long, it shows the start. */
const distanceTo = (span: Span, view: Span): number =>
  Math.min(span.start - view.start, Math.max(0, span.start + span.size - view.start - view.size));

/** Keeps a list's indicator on its chosen tab, and that tab in view. */
export class Indicator<T extends Item> implements ReactiveController {
  readonly #tabs: Collection<T>;
  readonly #chosen: () => T | undefined;
  readonly #isVertical: () => boolean;
  readonly #placing = nextTask(() => this.#place());
  #observer?: ResizeObserver;
  #placed?: { tab: T; span: Span; viewSize: number };

  constructor(tabs: Collection<T>, chosen: () => T | undefined, isVertical: () => boolean) {
    this.#tabs = tabs;
    this.#chosen = chosen;
    this.#isVertical = isVertical;
    tabs.host.addController(this);
    // All of them: a font or a longer label moves the tabs that follow.
    tabs.addWatcher((tab, change) => {
      if (change === 'arrive') this.#observe(tab);
      if (change === 'leave') this.#observer?.unobserve(tab);
    });
  }

  hostConnected(): void {
    const { host, members } = this.#tabs;
    const view = host.ownerDocument.defaultView;
    this.#observer = view ? new view.ResizeObserver(this.#placing.start) : undefined;
    this.#observer?.observe(host);
    for (const tab of members) this.#observe(tab);
  }

  hostDisconnected(): void {
    this.#placing.cancel();
    this.#observer?.disconnect();
    // A move resets the scroll position, too.
    this.#observer = this.#placed = undefined;
  }

  // Only a new choice is worth a layout at once. The first is left to the observer.
  hostUpdated(): void {
    if (this.#placed && this.#placed.tab !== this.#chosen()) this.#place();
    else if (this.#observer && this.#tabs.host.hasUpdated) this.#placing.start();
  }

  /** Scrolls the list, and nothing else, to a tab. */
  bringIntoView(tab: T): void {
    const measures = measure(this.#tabs.host, tab, this.#isVertical());
    const distance = distanceTo(measures.tab, measures.view);
    if (distance) measures.scrollBy(distance, 'auto');
  }

  #observe(tab: T): void {
    this.#observer?.observe(tab, { box: 'border-box' });
  }

  #place(): void {
    const { host } = this.#tabs;
    const part = partOf(host, 'indicator');
    const tab = this.#chosen();
    const last = this.#placed;
    this.#placed = undefined;
    const measures = tab?.checkVisibility() && measure(host, tab, this.#isVertical());
    part.hidden = !measures || !measures.tab.size;
    if (!tab || !measures || part.hidden) return;

    const { tab: span, view } = measures;
    this.#placed = { tab, span, viewSize: view.size };
    part.style.setProperty('--start', `${span.start}px`);
    part.style.setProperty('--size', `${span.size}px`);
    // A user who has scrolled away from the chosen tab is not pulled back by a change to the others.
    const isLeftBehind =
      last?.tab === tab && last.viewSize === view.size && Math.abs(distanceTo(last.span, view)) >= 1;
    const distance = distanceTo(span, view);
    if (distance && !isLeftBehind) measures.scrollBy(distance, last ? 'auto' : 'instant');
  }
}
