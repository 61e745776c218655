// Puts a popover's content after its anchor in the tab order, wherever it is in the markup. The browser does
// that for the `source` of a popover, and then also decides what is a stop within it.

import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement, isTabbable, tabbables } from '../../core/dom/focus.js';
import { contains } from '../../core/dom/tree.js';
import { isTab } from '../../core/input/keys.js';
import type { Overlay } from '../../layers/overlay.js';

function takesSource(page: Document): boolean {
  let isRead = false;
  try {
    page.createElement('div').showPopover({
      get source() {
        isRead = true;
        return undefined;
      },
    });
  } catch {
    // It is no popover, which the browser notices only after reading the options.
  }
  return isRead;
}

export class TabOrder {
  readonly #layer: Overlay;
  #standIn?: HTMLElement;

  constructor(layer: Overlay) {
    this.#layer = layer;
  }

  /** No browser takes a shadow host as the source, so an empty node at the end of its tree stands in. */
  get source(): HTMLElement | undefined {
    const anchor = this.#layer.anchor as HTMLElement | null;
    if (!anchor?.shadowRoot) return anchor ?? undefined;
    this.#standIn ??= anchor.shadowRoot.appendChild(anchor.ownerDocument.createElement('span'));
    this.#standIn.style.position = 'fixed';
    return this.#standIn;
  }

  /** For as long as it is open. */
  follow(): Cleanup {
    const page = this.#layer.host.ownerDocument;
    const standIn = this.#standIn;
    const onTab = takesSource(page)
      ? standIn && this.#passThrough(standIn)
      : (event: KeyboardEvent) => this.#guess(event);
    return all(
      listen<KeyboardEvent>(
        page,
        'keydown',
        (event) => isTab(event) && byDefault(event, () => onTab?.(event)),
        { capture: true },
      ),
      listen(page, 'keyup pointerdown', () => standIn?.removeAttribute('tabindex'), { capture: true }),
      () => {
        standIn?.remove();
        this.#standIn = undefined;
      },
    );
  }

  /** WebKit leads into the panel only from a source that has the focus, and back out to that. */
  #passThrough(standIn: HTMLElement): (event: KeyboardEvent) => void {
    const anchor = this.#layer.anchor as HTMLElement;
    const lastInAnchor = (): HTMLElement =>
      [...tabbables(anchor)].findLast((stop) => stop !== standIn && !contains(this.#layer.panel, stop)) ??
      anchor;
    let isBackward = false;
    standIn.addEventListener('focus', () => isBackward && lastInAnchor().focus());
    return ({ shiftKey }) => {
      isBackward = shiftKey;
      standIn.tabIndex = 0;
      if (!shiftKey && deepActiveElement(anchor.ownerDocument) === lastInAnchor())
        standIn.focus({ preventScroll: true });
    };
  }

  /** For a browser that takes no source. */
  #guess(event: KeyboardEvent): void {
    const layer = this.#layer;
    const anchor = layer.anchor as HTMLElement | null;
    if (!anchor || !isTabbable(anchor)) return;
    const stops = [anchor, ...tabbables(layer.panel)];
    const index = stops.indexOf(deepActiveElement(anchor.ownerDocument)!);
    if (index === (event.shiftKey ? 1 : 0) && stops.length > 1) {
      event.preventDefault();
      stops[1 - index]!.focus();
    } else if (index > 0 && index === stops.length - 1 && !event.shiftKey) {
      // Not cancelled: the browser moves on from the anchor.
      layer.proposeOpen(false, 'keyboard');
      if (!layer.host.open) anchor.focus();
    }
  }
}
