import type { Item } from '../../core/collections/collection.js';
import type { SelectionModel } from '../../core/collections/selection.js';
import { attribute, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { fitSpace } from '../../core/element/textless.js';
import { missingMessage } from '../../core/forms/form-control.js';
import { ValueControl } from '../../core/forms/value-control.js';
import type { Control } from '../../core/input/control.js';
import type { Reason } from '../../core/input/reason.js';
import { checkableShadow, checkableStyles, space } from './shadow.js';

/** What a checkbox knows of its group. */
export interface CheckableGroup extends Control {
  readonly [hook.selection]: Pick<SelectionModel<Checkable & Item>, 'choose'>;
}

/**
 * What a checkbox and a switch share.
 *
 * @slot - The label.
 * @slot indicator - Your own mark or knob, inside that part.
 * @csspart control - The box or track.
 * @csspart indicator - The mark or knob, inside the control.
 * @csspart label - Around the label.
 * @fires {ValueChangeEvent<boolean>} valuechange - The user proposes a state. Cancel it to refuse.
 */
export abstract class Checkable extends ValueControl<boolean> {
  static override [hook.shadow]: ShadowNode[] = checkableShadow;

  static override styles = checkableStyles;

  /** What the form sends while it is checked. */
  @attribute(text('on')) declare value: string;

  /** The state that a click will propose. As in HTML, the click's listeners already see it. */
  #clickedState?: boolean;

  /** Whether it is checked now. */
  @attribute()
  get checked(): boolean {
    return this.#clickedState ?? this.hasAttribute('checked');
  }

  set checked(checked: boolean) {
    this[hook.formValue].isDirty = true;
    if (this.#clickedState !== undefined) this.#clickedState = Boolean(checked);
    (this[hook.group] as CheckableGroup | undefined)?.[hook.selection].choose(
      this as this & Item,
      Boolean(checked),
    );
    this.toggleAttribute('checked', Boolean(checked));
    if (this.#clickedState !== undefined) this[hook.refresh]();
  }

  /** What its native twin has, by which form libraries tell controls apart. */
  get type(): 'checkbox' {
    return 'checkbox';
  }

  // Frameworks assign what a template says.
  set type(_type: string) {}

  /** What a reset returns to: its state at the first render, unless set. */
  get defaultChecked(): boolean {
    return this[hook.formValue].resetValue;
  }

  set defaultChecked(checked: boolean) {
    this[hook.formValue].resetValue = Boolean(checked);
  }

  get [hook.currentValue](): boolean {
    return this.checked;
  }

  set [hook.currentValue](checked: boolean) {
    this.checked = checked;
  }

  override get [hook.activationKeys](): readonly string[] {
    return space;
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): (() => void) | undefined {
    if (this.readonly) return undefined;
    const value = !this.checked;
    const wasMixed = this.#isMixed;
    if (!this.controlled) this.#showToListeners(value);
    return () => {
      const overruled = this.#clickedState === !value;
      this.#showToListeners(undefined);
      if (event.defaultPrevented) {
        if (!this.controlled) this.toggleAttribute('indeterminate', wasMixed);
      } else if (!overruled) {
        this[hook.formValue].proposeValue(value, reason, true, () => {
          if (wasMixed) this.removeAttribute('indeterminate');
          this.checked = value;
        });
      }
    };
  }

  override [hook.derive](out: HostAttributes): void {
    super[hook.derive](out);
    const { checked, required } = this;
    out.write('aria-checked', this.#isMixed ? 'mixed' : `${this.hasAttribute('checked')}`);
    out.write('aria-required', required);
    this[hook.formValue].setEntry(checked ? this.value : null, checked);
    this[hook.validate](required && !checked ? missingMessage('checkbox') : '');
    fitSpace(this);
  }

  /** Only a checkbox has this. */
  get #isMixed(): boolean {
    return Boolean((this as { indeterminate?: boolean }).indeterminate);
  }

  #showToListeners(state: boolean | undefined): void {
    this.#clickedState = state;
    this[hook.refresh]();
  }
}
