import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement, focusFirst, isVisible, tabbables } from '../../core/dom/focus.js';
import { isFocusLost } from '../../core/dom/lost-focus.js';
import { topModal } from '../../core/dom/modal.js';
import { closestWhere, contains } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';
import { isReserved } from '../../core/input/keys.js';
import { shownLayers } from '../../layers/stack.js';
import { BareToast } from './toast.js';

const isF6 = (event: KeyboardEvent): boolean =>
  event.key === 'F6' && !isReserved(event) && !event.defaultPrevented;

const toastAround = (node: Node | null): BareToast | undefined =>
  closestWhere<BareToast>(node, (parent) => parent instanceof BareToast);

/** No event says that what was hovered or focused has gone. So it is remembered, and asked each time. */
const isStillThere = (element?: Element): boolean =>
  Boolean(element?.isConnected && isVisible(element) && toastAround(element)?.open !== false);

/** Follows the user to the toasts and back: the pointer, the focus and F6. */
export class Attention {
  readonly #host: BareElement;
  readonly #shown: () => BareToast[];
  #hovered?: Element;
  #focused?: HTMLElement;
  #origin?: HTMLElement | null;
  /** What had the focus at the last key. An event's `relatedTarget` would name only its shadow host. */
  #keyed?: HTMLElement | null;
  #stop?: Cleanup;

  /** @param shown The open toasts that show, oldest first. */
  constructor(host: BareElement, shown: () => BareToast[]) {
    this.#host = host;
    this.#shown = shown;
  }

  /** Whether the user is at a toast, or cannot see the page. */
  get stopsTime(): boolean {
    const page = this.#host.ownerDocument;
    return page.hidden || isStillThere(this.#hovered) || this.#holds(deepActiveElement(page));
  }

  /** For the toaster, and for each stand-in. Events within one shadow tree may never reach the document. */
  attendTo(toaster: Element): void {
    listen<PointerEvent>(toaster, 'pointerover pointerout', (event) => {
      const target = event.composedPath()[0] as Element;
      // A toast's parts are in its shadow tree, from which a move to another part does not get out.
      this.#hovered = event.type === 'pointerout' ? undefined : (toastAround(target) ?? target);
      this.#host.requestUpdate();
    });
    listen<FocusEvent>(toaster, 'focusin focusout', (event) => {
      const from = event.relatedTarget as HTMLElement | null;
      this.#host.requestUpdate();
      if (event.type === 'focusout') return;
      if (from && !toastAround(from)) this.#origin = contains(from, this.#keyed) ? this.#keyed : from;
      this.#focused = event.composedPath()[0] as HTMLElement;
    });
    listen<KeyboardEvent>(toaster, 'keydown', (event) => {
      if (!isF6(event)) return;
      // Now, so that no toaster takes it by default.
      event.preventDefault();
      if (!event.repeat && !this.#goBack([])) deepActiveElement(toaster.ownerDocument)?.blur();
    });
  }

  start(): void {
    const page = this.#host.ownerDocument;
    this.#stop ??= all(
      listen<KeyboardEvent>(page, 'keydown', (event) => this.#onKeyDown(event), { capture: true }),
      listen(page, 'visibilitychange', () => this.#host.requestUpdate()),
    );
  }

  stop(): void {
    this.#stop?.();
    this.#stop = this.#hovered = this.#focused = this.#origin = this.#keyed = undefined;
  }

  /** Toasts that have moved hear of the pointer anew, but not that it has left their old place. */
  forgetPointer(): void {
    this.#hovered = undefined;
  }

  /** Takes the focus out of a toast that has closed or gone, and puts it back in one that has only moved. */
  keepFocus(hasMoved = false): void {
    const focused = this.#focused;
    if (!focused) return;
    const page = this.#host.ownerDocument;
    const active = deepActiveElement(page);
    const isLost = isFocusLost(page);
    if (this.#holds(active) && !isLost) return;
    this.#focused = undefined;
    // The user may have clicked on nothing.
    if (isLost && isStillThere(focused) && (!hasMoved || focusFirst([focused]))) return;
    if (isLost || contains(toastAround(focused) ?? focused, active)) this.#goBack(this.#stops());
    // A dialog that has taken the focus from a toast may outlive it.
    else
      for (const { openers } of shownLayers())
        if (this.#origin && this.#holds(openers[0])) openers.splice(1, 0, this.#origin);
  }

  #holds(node: Node | null | undefined): boolean {
    return this.#shown().some((toast) => contains(toast, node));
  }

  /** The first control of each toast, newest first. */
  #stops(): (HTMLElement | undefined)[] {
    return this.#shown()
      .map((toast) => tabbables(toast).next().value)
      .reverse();
  }

  #goBack(fallbacks: (HTMLElement | undefined)[]): boolean {
    const modal = topModal(this.#host.ownerDocument);
    if (focusFirst([this.#origin, ...fallbacks], { preventScroll: true })) return true;
    modal?.focus({ preventScroll: true });
    return Boolean(modal);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const page = this.#host.ownerDocument;
    const active = deepActiveElement(page);
    if (this.#holds(active)) return;
    this.#keyed = active;
    if (!isF6(event)) return;
    byDefault(event, () => {
      // Held down, it would go to and fro, or on to the browser's toolbar.
      if (event.repeat || focusFirst(this.#stops())) event.preventDefault();
    });
  }
}
