// The callbacks that test DOMs do not call: those for forms, and in happy-dom, those for an upgrade's attributes.

import { formOf, isCustomControl, isDisabled, type FormCallbacks } from './controls.js';
import { afterSetting, wrap } from './patch.js';
import { definePseudoClass } from './selectors.js';
import { rootOf } from './tree.js';

const lastTold = new WeakMap<Element, { form: HTMLFormElement | null; disabled: boolean }>();

function tellChanges(control: FormCallbacks): void {
  if (!isCustomControl(control)) return;
  const before = lastTold.get(control) ?? { form: null, disabled: false };
  const now = { form: formOf(control), disabled: isDisabled(control) };
  lastTold.set(control, now);
  if (now.form !== before.form) control.formAssociatedCallback?.(now.form);
  if (now.disabled !== before.disabled) control.formDisabledCallback?.(now.disabled);
}

function onAttribute(element: Element, name: string): void {
  if (name === 'disabled' || name === 'form') tellChanges(element);
  if (name === 'disabled' && element.localName === 'fieldset')
    element.querySelectorAll('*').forEach(tellChanges);
  if (name === 'id' && element.localName === 'form')
    rootOf(element).querySelectorAll('[form]').forEach(tellChanges);
}

type Callback = (this: Element, ...args: unknown[]) => unknown;

const heardAttributes = new WeakSet<Element>();

function callbacksFor(
  type: CustomElementConstructor & { observedAttributes?: string[] },
): Record<string, Callback> {
  const { connectedCallback, disconnectedCallback, attributeChangedCallback } = type.prototype as Partial<
    Record<string, Callback>
  >;
  return {
    attributeChangedCallback(...args) {
      heardAttributes.add(this);
      return attributeChangedCallback?.apply(this, args);
    },
    connectedCallback() {
      const unheard = heardAttributes.has(this)
        ? []
        : [...this.attributes].map(({ name, value }) => [name, value]);
      heardAttributes.add(this);
      for (const [name, value] of unheard)
        if (type.observedAttributes?.includes(name!)) attributeChangedCallback?.call(this, name, null, value);
      tellChanges(this);
      return connectedCallback?.call(this);
    },
    disconnectedCallback() {
      disconnectedCallback?.call(this);
      tellChanges(this);
    },
  };
}

export function fillCustomElements(): void {
  // A registry reads the callbacks as it defines a class, so ours need be there for only that long.
  wrap(customElements, 'define', (_, define, name, type, options) => {
    const prototype = type.prototype as object;
    const own = Object.getOwnPropertyDescriptors(prototype);
    const callbacks = callbacksFor(type);
    const restore = (): void => {
      for (const key in callbacks) {
        if (own[key]) Object.defineProperty(prototype, key, own[key]);
        else Reflect.deleteProperty(prototype, key);
      }
    };
    Object.assign(prototype, callbacks);
    try {
      define(name, type, options);
    } finally {
      restore();
    }
  });

  for (const method of ['setAttribute', 'removeAttribute', 'toggleAttribute'] as const) {
    wrap(Element.prototype, method, (element, original, ...args) => {
      const result: unknown = Reflect.apply(original, element, args);
      onAttribute(element, args[0]);
      return result;
    });
  }
  afterSetting(HTMLFieldSetElement.prototype, 'disabled', (fieldset) => onAttribute(fieldset, 'disabled'));

  definePseudoClass('defined', (element) => {
    const type = customElements.get(element.localName);
    return type ? element instanceof type : !element.localName.includes('-');
  });
  definePseudoClass(
    'disabled',
    (element) => isDisabled(element) || (isCustomControl(element) ? false : undefined),
  );
  definePseudoClass('enabled', (element) =>
    isDisabled(element) ? false : isCustomControl(element) || undefined,
  );
}
