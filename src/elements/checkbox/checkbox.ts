import { attribute, flag } from '../../core/attributes.js';
import type { Reason } from '../../core/events.js';
import { Toggle } from '../../core/toggle.js';

/**
 * A checkbox. Its content is its label.
 *
 * @tag bare-checkbox
 */
export class BareCheckbox extends Toggle {
  /** Shows it as partly checked, until the user toggles it. */
  @attribute(flag) indeterminate!: boolean;

  /** @internal */
  protected override get ariaState(): string {
    return this.indeterminate ? 'mixed' : super.ariaState;
  }

  /** @internal */
  protected override toggle(checked: boolean, reason: Reason): void {
    this.propose(checked, reason, true, () => {
      this.indeterminate = false;
      this.checked = checked;
    });
  }

  /** @internal */
  protected override sync(): void {
    this.write('role', 'checkbox');
    super.sync();
  }
}
