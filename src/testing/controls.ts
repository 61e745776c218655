// How HTML ties controls, native or custom, to forms and fieldsets.

import { byId, isSame, rootOf } from './tree.js';

const listed = ['button', 'fieldset', 'input', 'object', 'output', 'select', 'textarea'];

export const isCustomControl = (element: Element): boolean =>
  Boolean((element.constructor as { formAssociated?: boolean }).formAssociated);

const isListed = (element: Element): boolean =>
  isCustomControl(element) || listed.includes(element.localName);

// Not `closest()`, which in happy-dom can give the form without its proxy.
const formAround = ({ parentElement: parent }: Element): Element | null =>
  !parent || parent.localName === 'form' ? parent : formAround(parent);

export function formOf(control: Element): HTMLFormElement | null {
  const id = control.getAttribute('form');
  const form = id !== null && control.isConnected ? byId(control, id) : formAround(control);
  return form?.localName === 'form' ? (form as HTMLFormElement) : null;
}

/** A form's controls, in the order of the tree. */
export const controlsOf = (form: HTMLFormElement): HTMLElement[] =>
  [...rootOf(form).querySelectorAll<HTMLElement>('*')].filter(
    (element) => isListed(element) && isSame(formOf(element), form),
  );

export const isSubmitButton = ({ localName, type }: Element & { type?: string }): boolean =>
  (localName === 'button' || localName === 'input') && (type === 'submit' || type === 'image');

export function isDisabled(control: Element): boolean {
  if (!isListed(control)) return false;
  for (let child = control, parent; (parent = child.parentElement); child = parent) {
    if (parent.localName !== 'fieldset' || !parent.hasAttribute('disabled')) continue;
    if (child !== [...parent.children].find(({ localName }) => localName === 'legend')) return true;
  }
  return control.hasAttribute('disabled');
}

export interface FormCallbacks extends Element {
  formAssociatedCallback?(form: HTMLFormElement | null): void;
  formDisabledCallback?(disabled: boolean): void;
  formResetCallback?(): void;
}
