import { formOf, isCustomControl, isDisabled } from './controls.js';
import { labelsOf } from './labels.js';
import { expose, replace } from './patch.js';
import { definePseudoClass } from './selectors.js';

type FormValue = string | File | FormData | null;

const flagNames =
  `badInput customError patternMismatch rangeOverflow rangeUnderflow stepMismatch tooLong tooShort
  typeMismatch valueMissing`.split(/\s+/) as (keyof ValidityStateFlags)[];

const attached = new WeakMap<Element, ElementInternals>();
const values = new WeakMap<Element, FormValue>();
const anchors = new WeakMap<Element, HTMLElement | undefined>();

export const internalsOf = (element: Element): ElementInternals | undefined => attached.get(element);

export const formValueOf = (element: Element): FormValue => values.get(element) ?? null;

/** Does what a browser does for a control whose problem it reports, short of showing the message. */
export function focusInvalid(control: HTMLElement): void {
  (anchors.get(control) ?? control).focus();
}

export const fireInvalid = (control: Element): boolean =>
  control.dispatchEvent(new Event('invalid', { cancelable: true }));

class ElementInternals {
  readonly states = new Set<string>();
  readonly #element: HTMLElement;
  readonly #validity = { ...Object.fromEntries(flagNames.map((name) => [name, false])), valid: true };
  #message = '';

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get #control(): HTMLElement {
    if (isCustomControl(this.#element)) return this.#element;
    throw new DOMException('The element is not form-associated.', 'NotSupportedError');
  }

  get shadowRoot(): ShadowRoot | null {
    return this.#element.shadowRoot;
  }

  get form(): HTMLFormElement | null {
    return formOf(this.#control);
  }

  get labels(): HTMLLabelElement[] {
    return labelsOf(this.#control);
  }

  get willValidate(): boolean {
    return !isDisabled(this.#control) && !this.#control.hasAttribute('readonly');
  }

  get validity(): ValidityState {
    return this.#validity as ValidityState;
  }

  get validationMessage(): string {
    return this.#message;
  }

  setFormValue(value: FormValue | undefined): void {
    if (!(value instanceof FormData)) {
      values.set(this.#control, value ?? null);
      return;
    }
    const copy = new FormData();
    for (const [name, entry] of value) copy.append(name, entry);
    values.set(this.#control, copy);
  }

  setValidity(flags: ValidityStateFlags = {}, message = '', anchor?: HTMLElement): void {
    const valid = !flagNames.some((name) => flags[name]);
    if (!valid && !message) throw new TypeError('An invalid control needs a message.');
    anchors.set(this.#control, anchor);
    Object.assign(this.#validity, Object.fromEntries(flagNames.map((name) => [name, Boolean(flags[name])])), {
      valid,
    });
    this.#message = valid ? '' : message;
  }

  checkValidity(): boolean {
    if (!this.willValidate || this.#validity.valid) return true;
    fireInvalid(this.#control);
    return false;
  }

  reportValidity(): boolean {
    if (!this.willValidate || this.#validity.valid) return true;
    if (fireInvalid(this.#control)) focusInvalid(this.#control);
    return false;
  }
}

export function fillInternals(): void {
  expose({ ElementInternals });
  replace(HTMLElement.prototype, {
    attachInternals(): ElementInternals {
      if (attached.has(this) || !customElements.get(this.localName))
        throw new DOMException('Only a custom element has internals, and only once.', 'NotSupportedError');
      attached.set(this, new ElementInternals(this));
      return attached.get(this)!;
    },
  });
  definePseudoClass('state', (element, name) => Boolean(attached.get(element)?.states.has(name)));
}
