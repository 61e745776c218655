import { all, byDefault, isTab, listen, type Cleanup } from '../../core/dom/events.js';
import { focusAutofocus, isTabbable, tabbables } from '../../core/dom/focus.js';
import { deepActiveElement } from '../../core/dom/tree.js';
import { attribute, number } from '../../core/element/attributes.js';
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
  @attribute(placement('bottom')) placement!: Placement;
  /** Its distance from the anchor, in pixels. */
  @attribute(number(8)) offset!: number;

  /** @internal */
  protected get gap(): number {
    return this.offset;
  }

  /** @internal */
  override shown(): Cleanup {
    const { overlay } = this;
    const unfollow = super.shown();
    focusAutofocus(overlay.panel);
    return all(
      unfollow,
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

  /** @internal */
  protected bind(anchor: Element): Cleanup {
    return this.toggleOnClick(anchor, () => isButton(anchor));
  }

  /** @internal */
  protected describe(anchor: Element, attached: boolean): void {
    if (isButton(anchor)) this.describeTrigger(anchor, attached);
  }

  /** @internal */
  protected override sync(): void {
    this.write('role', 'dialog');
    this.write('aria-labelledby', this.anchorAsLabel);
    super.sync();
  }

  /** Puts its content after the anchor in the tab order, wherever it is in the markup. */
  #onTab(event: KeyboardEvent): void {
    const anchor = this.anchor as HTMLElement | null;
    if (!anchor || !isTabbable(anchor)) return;
    const stops = [anchor, ...tabbables(this.overlay.panel)];
    const index = stops.indexOf(deepActiveElement(this.ownerDocument)!);
    if (index === (event.shiftKey ? 1 : 0) && stops.length > 1) {
      event.preventDefault();
      stops[1 - index]!.focus();
    } else if (index > 0 && index === stops.length - 1 && !event.shiftKey) {
      // Not cancelled: the browser moves on from the anchor.
      this.overlay.request(false, 'keyboard');
      if (!this.open) anchor.focus();
    }
  }
}
