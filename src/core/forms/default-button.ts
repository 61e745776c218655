export interface Submitter extends HTMLElement {
  type: string;
  form: HTMLFormElement | null;
}

// A field named "elements" or "reset" hides the form's own member.
export const formMember = <K extends keyof HTMLFormElement>(
  form: HTMLFormElement,
  key: K,
): HTMLFormElement[K] => Reflect.get(HTMLFormElement.prototype, key, form);

export function defaultButton(form: HTMLFormElement): Submitter | undefined {
  return [...formMember(form, 'elements')].find(
    (element): element is Submitter => (element as Submitter).type === 'submit',
  );
}

/** Does what Enter does on a native checkbox: clicks the form's default button, if there is one. */
export function submitImplicitly(form: HTMLFormElement | null): boolean {
  const button = form && defaultButton(form);
  button?.click();
  return Boolean(button);
}
