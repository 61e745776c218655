import { attribute, flag, text } from '../element/attributes.js';
import * as hook from '../element/hooks.js';
import type { HostAttributes } from '../element/host-attributes.js';
import { FormControl } from './form-control.js';
import { FormValue, type ValueHost } from './form-value.js';
import { submitImplicitly } from './default-button.js';

/**
 * A form control with a value that the user changes and the app can control.
 *
 * @fires {Event} input - It has taken a new value from the user.
 * @fires {Event} change - The user has settled on a value.
 */
export abstract class ValueControl<T> extends FormControl implements ValueHost<T> {
  /** Only proposes values, and leaves it to the app to set them. */
  @attribute(flag) declare controlled: boolean;
  /** The form cannot be submitted while it has no value. */
  @attribute(flag) declare required: boolean;
  /** The user cannot change it. It stays focusable, and is submitted. */
  declare readonly: boolean;
  /** `readonly`, as native controls spell it. */
  @attribute(flag, 'readonly') declare readOnly: boolean;

  /** `off` stops the browser from restoring it on Back. */
  @attribute(text('')) declare autocomplete: string;

  readonly [hook.formValue]: FormValue<T> = new FormValue(this);

  abstract get [hook.currentValue](): T;
  abstract set [hook.currentValue](value: T);

  get [hook.askedValue](): T {
    return this[hook.currentValue];
  }

  [hook.inEffect](asked: T): T {
    return asked;
  }

  // React's server writes `defaultValue` and `defaultChecked` as attributes, and hydration sets no property.
  override connectedCallback(): void {
    super.connectedCallback();
    const live = 'defaultChecked' in this ? 'Checked' : 'Value';
    const name = `default${live}`;
    const text = this.getAttribute(name);
    if (text === null) return;
    // Taken once, so that a move or a clone keeps what the user has entered.
    this.removeAttribute(name);
    this[hook.formValue].isDirty ||= this.hasAttribute(live);
    Reflect.set(this, name, live === 'Checked' || text);
  }

  formResetCallback(): void {
    this[hook.formValue].reset();
  }

  formStateRestoreCallback(state: unknown, mode: string): void {
    if (mode === 'restore' && !this.controlled && !/^off$/i.test(this.autocomplete))
      this[hook.formValue].restore(state as string);
    // Chromium has put the old entry back by itself, whether or not the value was taken.
    this[hook.formValue].forgetEntry();
    this[hook.refresh]();
  }

  override [hook.afterUpdate](isFirst: boolean): void {
    if (isFirst) this[hook.formValue].keepDefault();
    super[hook.afterUpdate](isFirst);
  }

  override [hook.keyPressed](event: KeyboardEvent): boolean {
    return event.key === 'Enter' && submitImplicitly(this.form);
  }

  override [hook.derive](out: HostAttributes): void {
    super[hook.derive](out);
    out.write('aria-readonly', this.readonly);
  }
}
