import { css } from '@lit/reactive-element';
import { Membership } from '../../core/collections/selection.js';
import { tidyText } from '../../core/collections/typeahead.js';
import type { Reason } from '../../core/dom/events.js';
import { closest } from '../../core/dom/tree.js';
import { attribute, flag, observe, setAttribute, state } from '../../core/element/attributes.js';
import { Control } from '../../core/input/control.js';
import { BareSelect } from './select.js';

/**
 * One choice of a select, at any depth inside it.
 *
 * @tag bare-option
 * @slot - What the list shows.
 */
export class BareOption extends Control {
  static override styles = css`:host { display: block; }`;

  static {
    observe(this, flag, 'hidden');
  }

  /** The keyboard or the pointer is on it, so that Enter would choose it. */
  @state() readonly active!: boolean;

  /** @internal */
  readonly membership: Membership<BareSelect> = new Membership(this, () => closest(this, BareSelect));

  /** The select's value while this option is checked. By default, its text. */
  @attribute()
  get value(): string {
    return this.getAttribute('value') ?? tidyText(this.textContent);
  }

  set value(value: string | null | undefined) {
    setAttribute(this, 'value', value);
  }

  /** What the closed select shows, and typeahead matches. By default, its text. */
  @attribute()
  get label(): string {
    return this.getAttribute('label') || tidyText(this.textContent);
  }

  set label(label: string | null | undefined) {
    setAttribute(this, 'label', label);
  }

  /** Whether it is the chosen one. In markup it selects the option, where the select has no `value`. */
  @attribute()
  get checked(): boolean {
    return this.membership.checked;
  }

  set checked(checked: boolean) {
    this.membership.checked = checked;
  }

  /** @internal */
  override get group(): BareSelect | undefined {
    return this.membership.owner;
  }

  /** The focus stays on the select. @internal */
  protected override get tabOrder(): null {
    return null;
  }

  /** @internal */
  override clicked(event: MouseEvent, reason: Reason): () => void {
    return () => event.defaultPrevented || this.group?.commit(this, reason);
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    this.membership.attributeChanged(name);
    super.attributeChanged(name);
  }

  /** @internal */
  protected override sync(): void {
    this.write('role', 'option');
    super.sync();
    this.write('aria-selected', `${this.hasAttribute('checked')}`);
    this.write('active', this.group?.activeOption === this);
  }
}
