import type { ReactiveController } from '@lit/reactive-element';
import type { ChosenValues } from '../../core/collections/chosen-values.js';
import type { Cleanup } from '../../core/dom/events.js';
import { hasFocus, isVisible } from '../../core/dom/focus.js';
import { onResize } from '../../core/dom/lost-focus.js';
import type { Cursor } from '../select/cursor.js';
import type { BareOption } from '../select/option.js';

/** How far to scroll for a span to be within a view. One that is too long shows its start. */
const overhang = (start: number, size: number, viewStart: number, viewSize: number): number =>
  Math.min(start - viewStart, Math.max(start + size - viewStart - viewSize, 0));

/** As in HTML, a listbox scrolls to what the app chooses. The page stays where it is. */
export class ChoiceInView implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #selection: ChosenValues<BareOption>;
  readonly #cursor: Cursor;
  #value: string | null = null;
  #stopWaiting?: Cleanup;

  constructor(host: HTMLElement, selection: ChosenValues<BareOption>, cursor: Cursor) {
    this.#host = host;
    this.#selection = selection;
    this.#cursor = cursor;
  }

  hostDisconnected(): void {
    this.#stopWaiting?.();
    this.#value = null;
  }

  hostUpdated(): void {
    const host = this.#host;
    const { chosenItem, takesSeveral } = this.#selection;
    const value = chosenItem && host.isConnected ? this.#selection.getValue() : null;
    if (value === this.#value) return;
    this.#value = value;
    this.#stopWaiting?.();
    if (value === null) return;
    if (hasFocus(host)) {
      // Among several, the first is seldom where the user is.
      if (takesSeveral || chosenItem === this.#cursor.active.item) return;
      this.#cursor.enter();
    }
    // This waits for a layout that is due anyway, and for a hidden list to show.
    this.#stopWaiting = onResize([host], () => isVisible(host) && this.#scroll());
  }

  #scroll(): void {
    const host = this.#host;
    const option = this.#cursor.firstChosen;
    this.#stopWaiting?.();
    if (!option) return;
    this.#cursor.list.prepare(option);
    const view = host.getBoundingClientRect();
    const { left, top, width, height } = option.getBoundingClientRect();
    // A transform, as of a dialog that is opening, scales rectangles and not what is scrolled.
    const scale = view.width / host.offsetWidth || 1;
    host.scrollTop += overhang((top - view.top) / scale, height / scale, host.clientTop, host.clientHeight);
    host.scrollLeft += overhang((left - view.left) / scale, width / scale, host.clientLeft, host.clientWidth);
  }
}
