import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { contains } from '../../core/dom/tree.js';
import { attribute, nonNegative, number } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import type { Reason } from '../../core/input/reason.js';
import { AnchoredOverlay } from '../../layers/anchored-overlay.js';
import { placement, type Placement } from '../../layers/placement.js';
import { Popup } from '../../layers/popup.js';
import { layerStack, onStackChange, openLayers } from '../../layers/stack.js';

/** Time for the pointer to cross the gap between the anchor and the tooltip. */
const GRACE = 200;

/** How many tooltips each element is the anchor of. */
const anchors = new WeakMap<EventTarget, number>();

/** Whether an event is for this anchor, and not for one inside it or for a popup that it holds. */
function isFor(anchor: Element, event: Event): boolean {
  const path = event.composedPath() as (Node & Partial<Element>)[];
  return !path
    .slice(0, path.indexOf(anchor))
    .some((node) => anchors.get(node) || node.matches?.('[popover], dialog'));
}

/** Whether a menu, a list or a popover is open from this anchor, where the tooltip would be in the way. */
const isExpanded = (anchor: Element): boolean =>
  openLayers().some(
    (layer) => !(layer.host instanceof BareTooltip) && contains(anchor, layer.anchor ?? layer.host),
  );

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
    onShown: () => this.#shown(),
    closeRequested: (reason) => this.#requestAfter(0, false, reason),
    bind: (anchor) => this.#bind(anchor),
    describe: (anchor, attached) => this[hook.overlay].listIn(anchor, 'aria-describedby', attached),
  });

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'tooltip');
    super[hook.derive](out);
  }

  #shown(): Cleanup {
    const onPointer = (event: PointerEvent): void => this.#onHover(event, event.type === 'pointerenter');
    return all(
      listen(this[hook.overlay].panel, 'pointerenter pointerleave', onPointer),
      onStackChange(() => this.anchor && isExpanded(this.anchor) && this.#requestAfter(0, false, 'virtual')),
    );
  }

  #bind(anchor: Element): Cleanup {
    let isOver = false;
    anchors.set(anchor, (anchors.get(anchor) ?? 0) + 1);
    return all(
      listen<PointerEvent>(anchor, 'pointerover pointerleave', (event) => {
        const wasOver = isOver;
        // Its own panel may be inside the anchor, and speaks for itself.
        if (event.composedPath().includes(this)) return;
        isOver = event.type === 'pointerover' && isFor(anchor, event);
        if (isOver !== wasOver) this.#onHover(event, isOver);
      }),
      listen(anchor, 'pointerdown', () => this.#requestAfter(0, false, 'pointer')),
      listen(anchor, 'focusin focusout', (event) => {
        this.#focused =
          event.type === 'focusin' &&
          isFor(anchor, event) &&
          (event.composedPath()[0] as Element).matches(':focus-visible');
        if (this.#focused || !this.#hovered) this.#requestAfter(0, this.#focused, 'keyboard');
      }),
      () => {
        anchors.set(anchor, anchors.get(anchor)! - 1);
        clearTimeout(this.#timer);
        this.#hovered = this.#focused = false;
      },
    );
  }

  #onHover({ pointerType }: PointerEvent, hovered: boolean): void {
    if (pointerType === 'touch') return;
    this.#hovered = hovered;
    // Someone who is reading one tooltip after another should not wait for each.
    if (hovered) this.#requestAfter(openTooltips().length > 0 ? 0 : this.delay, true, 'pointer');
    else this.#requestAfter(this.open ? GRACE : 0, this.open && this.#focused, 'pointer');
  }

  #requestAfter(delay: number, open: boolean, reason: Reason): void {
    clearTimeout(this.#timer);
    // An anchor that is removed during the delay reports no leaving.
    if (open === this.open || (open && (!this.anchor?.isConnected || isExpanded(this.anchor)))) return;
    if (delay > 0) {
      this.#timer = setTimeout(() => this.#requestAfter(0, open, reason), delay);
      return;
    }
    if (open) for (const other of openTooltips()) other.#requestAfter(0, false, reason);
    this[hook.overlay].proposeOpen(open, reason);
  }
}
