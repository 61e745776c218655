import { controlsOf, isCustomControl, isDisabled } from './controls.js';
import { formValueOf } from './internals.js';
import { expose } from './patch.js';

function nativeValues(control: HTMLInputElement, submitter?: HTMLElement | null): FormDataEntryValue[] {
  if (control.localName === 'select') {
    const { options } = control as unknown as HTMLSelectElement;
    return [...options].filter(({ selected, disabled }) => selected && !disabled).map(({ value }) => value);
  }
  if (!/^(input|textarea|button)$/.test(control.localName)) return [];
  const { type, value, checked, files } = control;
  if (/^(submit|image|reset|button)$/.test(type)) return control === submitter ? [value] : [];
  if (type === 'checkbox' || type === 'radio') return checked ? [control.getAttribute('value') ?? 'on'] : [];
  if (type !== 'file') return [value];
  return files?.length ? [...files] : [new File([], '', { type: 'application/octet-stream' })];
}

function entriesOf(control: HTMLElement, submitter?: HTMLElement | null): [string, FormDataEntryValue][] {
  if (isDisabled(control)) return [];
  const custom = formValueOf(control);
  if (custom instanceof FormData) return [...custom];
  const name = control.getAttribute('name');
  if (!name) return [];
  if (isCustomControl(control)) return custom === null ? [] : [[name, custom]];
  return nativeValues(control as HTMLInputElement, submitter).map((value) => [name, value]);
}

export function fillFormData(): void {
  // A proxy and not a subclass, so that what the DOM makes is an instance too.
  const FormData = new Proxy(window.FormData, {
    construct(type, args: [HTMLFormElement?, HTMLElement?], newTarget): FormData {
      const formData = Reflect.construct(type, args, newTarget) as FormData;
      const [form, submitter] = args;
      if (!form) return formData;
      const controls = controlsOf(form);
      if (controls.some(isCustomControl)) {
        // Afresh, since the DOM's entries do not tell where the custom ones belong among them.
        for (const name of [...formData.keys()]) formData.delete(name);
        for (const [name, value] of controls.flatMap((control) => entriesOf(control, submitter)))
          formData.append(name, value);
      }
      form.dispatchEvent(Object.assign(new Event('formdata', { bubbles: true }), { formData }));
      return formData;
    },
  });
  expose({ FormData });
}
