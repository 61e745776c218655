// Ties a field's label and texts to its control. They are the app's nodes, so what the app wrote stays.

import { ensureId } from '../../core/dom/tree.js';
import { setAttribute } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import { findLabels } from '../../core/forms/labels.js';

/** A native control, or a custom one with the same members. */
export type FieldControl = HTMLElement & Partial<Omit<HTMLInputElement, keyof HTMLElement>>;

export function findControl(field: Element): FieldControl | undefined {
  const inside = [...field.querySelectorAll(':not([type=hidden])')];
  // What takes a value comes before what only has a label, such as a button beside an input.
  return (inside.find((element) => 'required' in element) ??
    inside.find((element) => 'labels' in element)) as FieldControl | undefined;
}

const isGenerated = (id: string): boolean => id.startsWith('bare-id-');
const identified = new WeakSet<Element>();

function idOf(element: Element): string {
  // A clone gives up its copy of an id, even when it stands before the original.
  if (!identified.has(element) && isGenerated(element.id)) element.id = '';
  identified.add(element);
  return ensureId(element);
}

/** Writes only a change, since the field observes its own writes too. */
export function change(element: Element, name: string, text: string | null): void {
  if (element.getAttribute(name) !== text) setAttribute(element, name, text);
}

export function tieLabel(field: Element, control: FieldControl): void {
  const label = [...field.querySelectorAll('label')].find((label) => !control.contains(label));
  if (!label) return;
  const id = idOf(control);
  if (label.control === control) return;
  change(label, 'for', id);
  if (control instanceof BareElement) findLabels(control);
}

const describedBy = new WeakMap<Element, string[]>();

/** Lists these texts in the control's `aria-describedby`, after the author's own. */
export function describe(control: Element, texts: Element[]): void {
  const ids = texts.map(idOf);
  const ours = [...ids, ...(describedBy.get(control) ?? [])];
  const authors = (control.getAttribute('aria-describedby')?.match(/\S+/g) ?? []).filter(
    (id) => !ours.includes(id) && !isGenerated(id),
  );
  describedBy.set(control, ids);
  change(control, 'aria-describedby', [...authors, ...ids].join(' ') || null);
}
