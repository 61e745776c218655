import { attribute, number } from '../../core/attributes.js';
import { all, type Cleanup } from '../../core/events.js';
import { focusAutofocus } from '../../core/focus.js';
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
}
