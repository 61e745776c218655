import { all, type Cleanup } from '../../core/dom/events.js';
import { focusAutofocus } from '../../core/dom/focus.js';
import { attribute, number } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { AnchoredOverlay } from '../../layers/anchored-overlay.js';
import { onLeave } from '../../layers/dismissal.js';
import { placement, type Placement } from '../../layers/placement.js';
import { Popup } from '../../layers/popup.js';
import { TabOrder } from './tab-order.js';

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
    source: () => this.#tabOrder.source,
    onShown: () => this.#shown(),
    isTrigger: isButton,
    bind: (anchor) => this[hook.overlay].toggleOnClick(anchor),
    describe: (anchor, attached) => isButton(anchor) && this[hook.overlay].describeTrigger(anchor, attached),
  });

  readonly #tabOrder: TabOrder = new TabOrder(this[hook.overlay]);

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'dialog');
    out.write('aria-labelledby', this[hook.overlay].anchorAsLabel);
    super[hook.derive](out);
  }

  #shown(): Cleanup {
    const overlay = this[hook.overlay];
    focusAutofocus(overlay.panel);
    return all(
      this.#tabOrder.follow(),
      onLeave(
        overlay,
        () => this.anchor,
        (reason) => overlay.proposeOpen(false, reason),
      ),
    );
  }
}
