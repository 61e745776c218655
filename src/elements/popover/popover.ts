import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement, focusAutofocus, isTabbable, tabbables } from '../../core/dom/focus.js';
import { attribute, number } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { isTab } from '../../core/input/keys.js';
import { AnchoredOverlay } from '../../layers/anchored-overlay.js';
import { onLeave } from '../../layers/dismissal.js';
import { placement, type Placement } from '../../layers/placement.js';
import { Popup } from '../../layers/popup.js';

const isButton = (anchor: Element): boolean => anchor.matches('button, [role=button], input[type=button]');

/**
 * Content that floats beside an anchor. An anchor that is a button toggles it. It closes on Escape, and
 * when a press or the focus goes elsewhere.
 *
 * @tag bare-popover
 * @slot - The content.
 * @csspart arrow - Points at the anchor, once a theme gives it a size.
 */
export class BarePopover extends Popup {
  /** Where it goes if there is room. */
  @attribute(placement('bottom')) declare placement: Placement;
  /** Its distance from the anchor, in pixels. */
  @attribute(number(8)) declare offset: number;

  readonly [hook.overlay]: AnchoredOverlay = new AnchoredOverlay(this, {
    gap: () => this.offset,
    shown: () => this.#shown(),
    bind: (anchor) => this[hook.overlay].toggleOnClick(anchor, () => isButton(anchor)),
    describe: (anchor, attached) => isButton(anchor) && this[hook.overlay].describeTrigger(anchor, attached),
  });

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'dialog');
    out.write('aria-labelledby', this[hook.overlay].anchorAsLabel);
    super[hook.derive](out);
  }

  #shown(): Cleanup {
    const overlay = this[hook.overlay];
    focusAutofocus(overlay.panel);
    return all(
      listen<KeyboardEvent>(
        this.ownerDocument,
        'keydown',
        (event) => isTab(event) && byDefault(event, () => this.#onTab(event)),
      ),
      onLeave(
        overlay,
        () => this.anchor,
        (reason) => overlay.request(false, reason),
      ),
    );
  }

  /** Puts its content after the anchor in the tab order, wherever it is in the markup. */
  #onTab(event: KeyboardEvent): void {
    const anchor = this.anchor as HTMLElement | null;
    if (!anchor || !isTabbable(anchor)) return;
    const stops = [anchor, ...tabbables(this[hook.overlay].panel)];
    const index = stops.indexOf(deepActiveElement(this.ownerDocument)!);
    if (index === (event.shiftKey ? 1 : 0) && stops.length > 1) {
      event.preventDefault();
      stops[1 - index]!.focus();
    } else if (index > 0 && index === stops.length - 1 && !event.shiftKey) {
      // Not cancelled: the browser moves on from the anchor.
      this[hook.overlay].request(false, 'keyboard');
      if (!this.open) anchor.focus();
    }
  }
}
