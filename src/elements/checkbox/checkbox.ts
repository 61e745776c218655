import type { Reason } from '../../core/dom/events.js';
import { attribute, flag } from '../../core/element/attributes.js';
import { Toggle } from './checkable.js';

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
