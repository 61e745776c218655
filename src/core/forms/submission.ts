// Only a native button can be a form's submitter or its default button. So one stands in for ours,
// for no longer than the submission takes, and the browser does the rest by its own rules.

import { listen } from '../dom/events.js';
import { rootOf } from '../dom/tree.js';
import { defaultButton, formMember, type Submitter } from './default-button.js';

/** The attributes that the browser reads from a submitter. */
const submitted = /^(name$|value$|form)/;

/** The members by which a page reads a submitter, or shows on it that a request is under way. */
const shared = /^(id$|class|dataset|style|disabled|inner|textC|closest|focus$)|(Attribute|Listener)$/;

function insertStandIn(button: Submitter): HTMLButtonElement {
  const standIn = button.ownerDocument.createElement('button');
  for (const { name, value } of button.attributes)
    if (submitted.test(name)) standIn.setAttribute(name, value);
  standIn.hidden = true;
  // Beside the button, so that its entry has the button's place in the form's data.
  button.before(standIn);
  return standIn;
}

/** Makes a member of the stand-in the button's own, also after the submission. */
function share(standIn: HTMLElement, button: HTMLElement, key: string): void {
  type Members = Record<string, (...args: unknown[]) => unknown>;
  const own = (standIn as unknown as Members)[key];
  const members = button as unknown as Members;
  Object.defineProperty(standIn, key, {
    configurable: true,
    // A method acts on both, since a `submit` listener may still change what the browser is to send.
    get: () =>
      own?.call ? (...args: unknown[]) => (own.call(standIn, ...args), members[key]!(...args)) : members[key],
    set: (value: Members[string]) => (members[key] = value),
  });
}

export function submit(form: HTMLFormElement, button: Submitter): void {
  const standIn = insertStandIn(button);
  for (const key in standIn) if (shared.test(key)) share(standIn, button, key);
  // A framework keeps its props on the node, and looks there for an action that is a function.
  if (!button.hasAttribute('formaction')) for (const key of Object.keys(button)) share(standIn, button, key);
  if (standIn.form === form) formMember(form, 'requestSubmit').call(form, standIn);
  standIn.remove();
}

export function reset(form: HTMLFormElement): void {
  formMember(form, 'reset').call(form);
}

/** Lets Enter in the form's native fields reach a default button of ours. */
export function watchForEnter(form: HTMLFormElement): void {
  form.addEventListener('keypress', offerStandIn, true);
  if (!form.hasAttribute('id')) return;
  // The keys of a field that is tied by its `form` attribute do not pass through the form.
  queueMicrotask(() => {
    for (const field of formMember(form, 'elements')) {
      if (field.hasAttribute('form')) field.addEventListener('keypress', offerStandIn, true);
    }
  });
}

function offerStandIn(event: Event): void {
  const field = event.target as Partial<Submitter>;
  if ((event as KeyboardEvent).key !== 'Enter' || !field.form || !field.matches?.('input, select')) return;
  const button = defaultButton(field.form);
  if (!button?.localName.includes('-')) return;

  const standIn = insertStandIn(button);
  const remove = (): void => {
    stopListening();
    standIn.remove();
  };
  const onClick = (click: Event): void => {
    if (click.target !== standIn) return;
    click.stopImmediatePropagation();
    click.preventDefault();
    remove();
    button.click();
  };
  // As far out as the stand-in can be seen, so that the app hears one click only.
  const root = rootOf(button);
  const stopListening = listen((root as Document).defaultView ?? root, 'click', onClick, { capture: true });
  setTimeout(remove);
}
