import { attribute, setAttribute, text } from '../element/attributes.js';
import { Control } from '../input/control.js';
import { labelable } from './labelable.js';

/** A control that belongs to a form, with HTML's constraint validation. */
export class FormControl extends labelable(Control) {
  /** Its name in the form's data. */
  @attribute(text('')) name!: string;

  #customMessage = '';
  #reported = '';

  /** Its form. The attribute holds the id of a form that is not an ancestor. */
  @attribute()
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  // React sets a property wherever there is one, and passes the id.
  set form(id: string | null | undefined) {
    setAttribute(this, 'form', id);
  }

  get validity(): ValidityState {
    return this.internals.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this.internals.validationMessage : '';
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Returns whether it is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** Like `checkValidity()`, and shows the user what is wrong. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** Makes it invalid with this message, or valid again with an empty one. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message);
    this.refresh();
  }

  /**
   * Tells the form what is wrong, if anything.
   * @param missing The message for a required value that is missing.
   * @param anchor What takes the focus and shows the message, if not the host.
   * @internal
   */
  protected validate(missing = '', anchor?: HTMLElement, custom = this.#customMessage): void {
    if (!this.#reported && !missing && !custom) return;
    this.#reported = custom || missing;
    this.internals.setValidity(
      { valueMissing: Boolean(missing), customError: Boolean(custom) },
      this.#reported,
      anchor,
    );
  }
}

const missingMessages: Record<string, string> = {};

/** The browser's own words for a required control without a value, in the user's language. */
export function missingMessage(twin: 'checkbox' | 'radio' | 'select'): string {
  return (missingMessages[twin] ??= Object.assign(
    document.createElement(twin === 'select' ? twin : 'input'),
    { required: true, name: twin },
    twin === 'select' ? {} : { type: twin },
  ).validationMessage);
}
