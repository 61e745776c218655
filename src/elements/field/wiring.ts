// Ties a field's label and texts to its control. They are the app's nodes, so what the app wrote stays.

import { byDefault } from '../../core/dom/events.js';
import { ensureId, isGeneratedId } from '../../core/dom/ids.js';
import { renderedText, tidyText } from '../../core/dom/text.js';
import { rootOf } from '../../core/dom/tree.js';
import { setAttribute } from '../../core/element/attributes.js';
import { labellingOf } from '../../core/forms/labels.js';

/** A native control, or a custom one with the same members. */
export type FieldControl = HTMLElement & Partial<Omit<HTMLInputElement, keyof HTMLElement>>;

const identified = new WeakSet<Element>();

function idOf(element: Element): string {
  // A clone gives up its copy of an id, even when it stands before the original.
  if (!identified.has(element) && isGeneratedId(element.id)) element.id = '';
  identified.add(element);
  return ensureId(element);
}

/** Writes only a change, since the field observes its own writes too. */
export function change(element: Element, name: string, text: string | null): void {
  if (element.getAttribute(name) !== text) setAttribute(element, name, text);
}

const copies = new WeakMap<Element, Record<string, string | null>>();

/** No id crosses a shadow root, so a text that is in another tree is copied. */
function copyText(control: Element, name: string, text: string | null): void {
  const copied = copies.get(control) ?? {};
  if (control.hasAttribute(name) && control.getAttribute(name) !== copied[name]) return;
  copies.set(control, { ...copied, [name]: text });
  change(control, name, text);
}

export function tieLabel(control: FieldControl, label: HTMLLabelElement | undefined): void {
  const isApart = label && rootOf(label) !== rootOf(control);
  const needsCopy = isApart && !control.labels?.length;
  copyText(control, 'aria-label', needsCopy ? renderedText(label, (node) => node === control) : null);
  if (!label || isApart) return;
  // A label around its control needs no id, and a morph would replace a control that had one of ours.
  if (!label.hasAttribute('for') && label.control === control) return;
  const id = idOf(control);
  if (label.control === control) return;
  change(label, 'for', id);
  labellingOf(control)?.findLabels();
}

/** Does for a label in another tree than its control what the browser does for one in the same. */
export function passOnClick(event: Event, label: HTMLLabelElement, control: FieldControl): void {
  const path = event.composedPath() as Partial<Element>[];
  const within = path.slice(0, Math.max(path.indexOf(label), 0));
  const isForIt = within.some((node) => node === control || node.matches?.('a[href], button'));
  if (rootOf(label) === rootOf(control) || !path.includes(label) || isForIt) return;
  byDefault(event, () => {
    control.focus();
    if (control.role !== 'combobox') control.click();
  });
}

const describedBy = new WeakMap<Element, string[]>();

/** Lists these texts in the control's `aria-describedby`, after the author's own. */
export function describe(control: Element, texts: Element[]): void {
  const areApart = texts.some((text) => rootOf(text) !== rootOf(control));
  const words = areApart ? tidyText(texts.map((text) => renderedText(text)).join(' ')) : '';
  copyText(control, 'aria-description', words || null);

  const ids = areApart ? [] : texts.map(idOf);
  const ours = [...ids, ...(describedBy.get(control) ?? [])];
  const authors = (control.getAttribute('aria-describedby')?.match(/\S+/g) ?? []).filter(
    (id) => !ours.includes(id) && !isGeneratedId(id),
  );
  describedBy.set(control, ids);
  change(control, 'aria-describedby', [...authors, ...ids].join(' ') || null);
}
