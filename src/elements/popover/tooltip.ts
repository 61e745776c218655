import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { attribute, nonNegative, number } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import type { Reason } from '../../core/input/reason.js';
import { AnchoredOverlay } from '../../layers/anchored-overlay.js';
import { placement, type Placement } from '../../layers/placement.js';
import { Popup } from '../../layers/popup.js';
import { layerStack } from '../../layers/stack.js';

/** Time for the pointer to cross the gap between the anchor and the tooltip. */
const GRACE = 200;

const openTooltips = (): BareTooltip[] => layerStack().filter((layer) => layer instanceof BareTooltip);

/**
 * Describes its anchor, while that is hovered or has the keyboard's focus.
 *
 * @tag bare-tooltip
 * @slot - The text.
 * @csspart arrow - Points at the anchor, once a theme gives it a size.
 */
export class BareTooltip extends Popup {
  /** Where it goes if there is room. */
  @attribute(placement('top')) declare placement: Placement;
  /** Its distance from the anchor, in pixels. */
  @attribute(number(8)) declare offset: number;
  /** How long the pointer must rest on the anchor, in milliseconds. Focus shows it at once. */
  @attribute(nonNegative(500)) declare delay: number;

  #timer?: ReturnType<typeof setTimeout>;
  #hovered = false;
  #focused = false;

  readonly [hook.overlay]: AnchoredOverlay = new AnchoredOverlay(this, {
    gap: () => this.offset,
    shown: () =>
      listen<PointerEvent>(this[hook.overlay].panel, 'pointerenter pointerleave', (event) =>
        this.#onPointer(event),
      ),
    escaped: () => this.#requestAfter(0, false, 'keyboard'),
    bind: (anchor) => this.#bind(anchor),
    describe: (anchor, attached) => this[hook.overlay].listIn(anchor, 'aria-describedby', attached),
  });

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'tooltip');
    super[hook.derive](out);
  }

  #bind(anchor: Element): Cleanup {
    return all(
      listen<PointerEvent>(anchor, 'pointerenter pointerleave', (event) => this.#onPointer(event)),
      listen(anchor, 'pointerdown', () => this.#requestAfter(0, false, 'pointer')),
      listen(anchor, 'focusin focusout', (event) => {
        this.#focused =
          event.type === 'focusin' && (event.composedPath()[0] as Element).matches(':focus-visible');
        if (this.#focused || !this.#hovered) this.#requestAfter(0, this.#focused, 'keyboard');
      }),
      () => {
        clearTimeout(this.#timer);
        this.#hovered = this.#focused = false;
      },
    );
  }

  #onPointer({ type, pointerType }: PointerEvent): void {
    if (pointerType === 'touch') return;
    this.#hovered = type === 'pointerenter';
    // Someone who is reading one tooltip after another should not wait for each.
    if (this.#hovered) this.#requestAfter(openTooltips().length > 0 ? 0 : this.delay, true, 'pointer');
    else this.#requestAfter(this.open ? GRACE : 0, this.open && this.#focused, 'pointer');
  }

  #requestAfter(delay: number, open: boolean, reason: Reason): void {
    clearTimeout(this.#timer);
    // An anchor that is removed during the delay reports no leaving.
    if (open === this.open || (open && !this.anchor?.isConnected)) return;
    if (delay > 0) {
      this.#timer = setTimeout(() => this.#requestAfter(0, open, reason), delay);
      return;
    }
    if (open) for (const other of openTooltips()) other.#requestAfter(0, false, reason);
    this[hook.overlay].request(open, reason);
  }
}
