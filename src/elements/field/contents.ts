// Finds a field's control and label in the flat tree, and notices when they change.

import { observeRendered } from '../../core/dom/observe.js';
import { contains, descendantsWhere } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';
import type { FieldControl } from './wiring.js';

export interface Contents {
  control?: FieldControl;
  label?: HTMLLabelElement;
}

/** @param isField Whatever is in a nested field is that one's. */
export function contentsOf(field: Element, isField: (element: Element) => boolean): Contents {
  const find = (test: (element: HTMLElement) => boolean): HTMLElement | undefined => {
    for (const element of descendantsWhere(field, (node) => isField(node) || test(node)))
      if (!isField(element)) return element;
    return undefined;
  };
  const has = (member: string) => (element: Element) =>
    member in element && !element.matches('[type=hidden]');
  // What takes a value comes before what only has a label, such as a button beside an input.
  const control: FieldControl | undefined = find(has('required')) ?? find(has('labels'));
  const label = find((element) => element.localName === 'label' && !(control && contains(control, element)));
  return { control, label: label as HTMLLabelElement | undefined };
}

const awaited = new WeakMap<Element, Set<string>>();

/** Makes the observer see what is rendered in the field now, and updates the field when a wrapper is upgraded. */
export function observeContents(observer: MutationObserver, field: BareElement): void {
  const tags = awaited.get(field) ?? new Set();
  awaited.set(field, tags);
  // Weak, since the tag may never be defined.
  const reference = new WeakRef(field);
  observeRendered(observer, field, { childList: true, attributes: true, characterData: true }, (element) => {
    const tag = element.localName;
    if (tag.includes('-') && !tags.has(tag) && !element.matches(':defined')) {
      tags.add(tag);
      updateOnceDefined(tag, reference);
    }
    // A control's insides are its own, and the field's observer would wake at each step of a drag.
    return 'required' in element;
  });
}

function updateOnceDefined(tag: string, field: WeakRef<BareElement>): void {
  void customElements.whenDefined(tag).then(() => field.deref()?.requestUpdate());
}
