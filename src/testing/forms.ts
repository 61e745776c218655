// Makes a form list, validate and reset its custom controls.

import { controlsOf, isCustomControl, isDisabled, isSubmitButton, type FormCallbacks } from './controls.js';
import { fireInvalid, focusInvalid, internalsOf } from './internals.js';
import { replace, wrap, wrapGetter } from './patch.js';
import { asList } from './queries.js';
import { definePseudoClass } from './selectors.js';
import { isSame } from './tree.js';

type Validated = Partial<Pick<HTMLInputElement, 'willValidate' | 'validity'>>;

/** Undefined for what is not validated. */
function isValid(element: Element): boolean | undefined {
  if (element.localName === 'form')
    return controlsOf(element as HTMLFormElement).every((control) => isValid(control) !== false);
  const source = isCustomControl(element) ? internalsOf(element) : (element as Validated);
  return source?.willValidate && !isDisabled(element) ? source.validity?.valid : undefined;
}

function validate(form: HTMLFormElement, reports: boolean): boolean {
  const invalid = controlsOf(form).filter((control) => isValid(control) === false);
  const [first] = invalid.filter(fireInvalid);
  if (reports && first) focusInvalid(first);
  return invalid.length === 0;
}

function requestSubmit(form: HTMLFormElement, submitter: HTMLButtonElement | null): void {
  if (submitter && !isSubmitButton(submitter)) throw new TypeError('The submitter is not a submit button.');
  if (submitter && !isSame(submitter.form, form))
    throw new DOMException('The submitter does not belong to this form.', 'NotFoundError');
  if (!form.isConnected) return;
  const validates = !form.hasAttribute('novalidate') && !submitter?.hasAttribute('formnovalidate');
  if (validates && !validate(form, true)) return;
  if (!form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter }))) return;

  const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  if (method?.toLowerCase() !== 'dialog') HTMLFormElement.prototype.submit.call(form);
  else form.closest('dialog')?.close(submitter?.getAttribute('value') ?? undefined);
}

function reset(form: HTMLFormElement, resetNativeControls: () => void): void {
  let event: Event | undefined;
  const keep = (seen: Event): void => void (event = seen);
  form.addEventListener('reset', keep, true);
  resetNativeControls();
  form.removeEventListener('reset', keep, true);
  if (event?.defaultPrevented) return;
  for (const control of controlsOf(form).filter(isCustomControl))
    (control as FormCallbacks).formResetCallback?.();
}

function collection(controls: HTMLElement[], native: HTMLFormControlsCollection): HTMLElement[] {
  const namesOf = (control: Element): string[] =>
    [control.id, control.getAttribute('name') ?? ''].filter(Boolean);
  const namedItem = (name: string): unknown => {
    const named = controls.filter((control) => namesOf(control).includes(name));
    if (!named.some(isCustomControl)) return native.namedItem(name);
    return named.length > 1 ? asList(named) : named[0];
  };
  const list = Object.defineProperty(asList(controls), 'namedItem', { value: namedItem });
  for (const name of controls.flatMap(namesOf))
    if (!Object.hasOwn(list, name)) Object.defineProperty(list, name, { get: () => namedItem(name) });
  return list;
}

/** What jsdom keeps on an object under a symbol: a node's `impl`, or the `wrapper` of that. */
function linked<T>(object: object | undefined, name: 'impl' | 'wrapper'): T | undefined {
  const symbol = Object.getOwnPropertySymbols(object ?? {}).find(({ description }) => description === name);
  return symbol && (Reflect.get(object!, symbol) as T);
}

/** In jsdom, a native button reaches its form behind the public methods. This leads it through them. */
function routeNativeButtons(): void {
  const implementation = linked<object>(document.createElement('form'), 'impl');
  if (!implementation) return;
  const call = (impl: object, method: 'requestSubmit' | 'reset', submitter?: HTMLElement): void => {
    const form = linked<HTMLFormElement>(impl, 'wrapper')!;
    if (form.isConnected) (Reflect.getPrototypeOf(form) as HTMLFormElement)[method].call(form, submitter);
  };
  replace(Reflect.getPrototypeOf(implementation)!, {
    _doRequestSubmit(submitter?: object): void {
      call(this, 'requestSubmit', linked(submitter, 'wrapper'));
    },
    _doReset(): void {
      call(this, 'reset');
    },
  });
}

export function fillForms(): void {
  replace(HTMLFormElement.prototype, {
    checkValidity(): boolean {
      return validate(this, false);
    },
    reportValidity(): boolean {
      return validate(this, true);
    },
    requestSubmit(submitter: HTMLButtonElement | null = null): void {
      requestSubmit(this, submitter);
    },
  });
  wrap(HTMLFormElement.prototype, 'reset', reset);
  wrapGetter(HTMLFormElement.prototype, 'elements', (form, native) => {
    const controls = controlsOf(form);
    return controls.some(isCustomControl) ? collection(controls, native) : native;
  });
  routeNativeButtons();
  definePseudoClass('valid', isValid);
  definePseudoClass('invalid', (element) => (isValid(element) === undefined ? undefined : !isValid(element)));
}
