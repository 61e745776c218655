import type { Container } from '../collections/collection.js';
import { attribute, flag, observe, setAttribute, text } from '../element/attributes.js';
import * as hook from '../element/hooks.js';
import type { HostAttributes } from '../element/host-attributes.js';
import { Control } from '../input/control.js';
import { Labelling, labellingAttributes } from './labels.js';
import { givenMissingMessage } from './texts.js';

/** A control that belongs to a form, with HTML's constraint validation. */
export class FormControl extends Control {
  static formAssociated = true;

  static {
    observe(this, flag, ...labellingAttributes);
  }

  /** Its name in the form's data. */
  @attribute(text('')) declare name: string;

  override readonly [hook.labelling]: Labelling = new Labelling(this);

  #customMessage = '';
  #reported = '';

  /** Its form. The attribute holds the id of a form that is not an ancestor. */
  @attribute()
  get form(): HTMLFormElement | null {
    return this.attachInternals().form;
  }

  // React sets a property wherever there is one, and passes the id.
  set form(id: string | null | undefined) {
    setAttribute(this, 'form', id);
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeListOf<HTMLLabelElement> {
    return this.attachInternals().labels as NodeListOf<HTMLLabelElement>;
  }

  get validity(): ValidityState {
    return this.#validated.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this.#validated.validationMessage : '';
  }

  get willValidate(): boolean {
    return this.attachInternals().willValidate;
  }

  /** Returns whether it is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    return this.#validated.checkValidity();
  }

  /** Like `checkValidity()`, and shows the user what is wrong. */
  reportValidity(): boolean {
    return this.#validated.reportValidity();
  }

  /** Makes it invalid with this message, or valid again with an empty one. */
  setCustomValidity(message: string): void {
    this.#customMessage = String(message);
    this[hook.refresh]();
  }

  /** Outside a document, a container hears nothing from its items, and has to look before it judges. */
  get #validated(): ElementInternals {
    if (!this.isConnected) (this as Partial<Container>)[hook.collection]?.findMembers();
    return this.attachInternals();
  }

  override [hook.derive](out: HostAttributes): void {
    super[hook.derive](out);
    this[hook.labelling].derive(out);
  }

  /**
   * Tells the form what is wrong, if anything.
   * @param missing The message for a required value that is missing.
   * @param anchor What takes the focus and shows the message, if not the host.
   */
  [hook.validate](missing = '', anchor?: HTMLElement, custom = this.#customMessage): void {
    if (!this.#reported && !missing && !custom) return;
    this.#reported = custom || missing;
    this.attachInternals().setValidity(
      { valueMissing: Boolean(missing), customError: Boolean(custom) },
      this.#reported,
      anchor,
    );
  }
}

const missingMessages: Record<string, string> = {};

/** The app's words for a required control without a value, or else the browser's, in the user's language. */
export const missingMessage = (type: 'checkbox' | 'radio' | 'text'): string =>
  givenMissingMessage(type) ||
  (missingMessages[type] ??= Object.assign(document.createElement('input'), {
    required: true,
    name: type,
    type,
  }).validationMessage);
