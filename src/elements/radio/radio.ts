import { Membership } from '../../core/collections/selection.js';
import type { Reason } from '../../core/dom/events.js';
import { closest } from '../../core/dom/tree.js';
import { attribute, flag, observe, text } from '../../core/element/attributes.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { labelable } from '../../core/forms/labelable.js';
import { Control } from '../../core/input/control.js';
import { space, toggleShadow, toggleStyles } from '../checkbox/checkable.js';
import { BareRadioGroup } from './radio-group.js';

/**
 * One choice of a radio group, at any depth inside it. Its content is its label.
 *
 * @tag bare-radio
 * @slot - The label.
 * @csspart control - The circle.
 * @csspart indicator - The dot, inside the control.
 * @csspart label - Around the label.
 */
export class BareRadio extends labelable(Control) {
  /** @internal */
  static override shadow: ShadowNode[] = toggleShadow;

  static override styles = toggleStyles;

  static {
    observe(this, flag, 'hidden');
  }

  /** The group's value while this radio is checked. */
  @attribute(text('on')) value!: string;

  /** @internal */
  readonly membership: Membership<BareRadioGroup> = new Membership(this, () => closest(this, BareRadioGroup));

  /** Whether it is checked now. In markup it selects the radio, where the group has no `value`. */
  @attribute()
  get checked(): boolean {
    return this.membership.checked;
  }

  set checked(checked: boolean) {
    this.membership.checked = checked;
  }

  /** @internal */
  override get group(): BareRadioGroup | undefined {
    return this.membership.owner;
  }

  /** @internal */
  override get activationKeys(): readonly string[] {
    return space;
  }

  /** @internal */
  protected override get tabOrder(): number {
    return !this.group || this.group.tabStop === this ? 0 : -1;
  }

  override formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    this.group?.choicesChanged();
  }

  /** @internal */
  chooseByKey(): void {
    this.focus();
    this.press.clickByKey();
  }

  /** @internal */
  override clicked(event: MouseEvent, reason: Reason): (() => void) | undefined {
    return this.group?.radioClicked(this, event, reason);
  }

  /** @internal */
  override keyPressed(event: KeyboardEvent): boolean {
    return Boolean(this.group?.keyPressed(event));
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    this.membership.attributeChanged(name);
    super.attributeChanged(name);
  }

  /** @internal */
  protected override sync(): void {
    this.write('role', 'radio');
    super.sync();
    this.write('aria-checked', `${this.hasAttribute('checked')}`);
  }
}
