// Moves values between a store and any kind of control. Controls are known by their properties alone.

import { formValueOf } from '../../core/forms/form-value.js';
import { asText } from './lookup.js';

export type ModelElement = HTMLInputElement & Pick<HTMLSelectElement, 'options'> & Record<string, unknown>;

export const isCustom = (element: Element): boolean => element.localName.includes('-');

/** The property that holds what the user chose. */
function propertyOf(element: ModelElement): string {
  if (element.localName === 'input') return /^(checkbox|radio)$/.test(element.type) ? 'checked' : 'value';
  if ('defaultValues' in element && element.multiple !== false) return 'values';
  const property = ['checked', 'value', 'open'].find((name) => name in element);
  if (!property) throw new Error('it has no checked, value or open to bind');
  return property;
}

/** Whether it stands for its value. A `bare-radio` leaves that to its group, and binds as a boolean. */
const isRadio = (element: ModelElement): boolean => element.type === 'radio' && element.hasAttribute('type');

const isList = (element: ModelElement): boolean => element.localName === 'select' && element.multiple;

/** What a key that now holds `current` should hold, to agree with the control. */
export function readControl(element: ModelElement, current: unknown, numeric: boolean): unknown {
  const convert = (text: unknown): unknown =>
    numeric && asText(text).trim() && isFinite(Number(text)) ? Number(text) : text;
  const { type, value, checked } = element;
  const property = propertyOf(element);
  if (property === 'values') return (element.values as string[]).map(convert);
  if (isList(element))
    return [...element.options].filter(({ selected }) => selected).map((option) => convert(option.value));
  if (type === 'number' || type === 'range') return (value ?? '') === '' ? null : Number(value);
  if (isRadio(element)) return checked ? convert(value) : asText(current) === value ? null : current;
  if (property === 'checked' && Array.isArray(current)) {
    const others = (current as unknown[]).filter((item) => asText(item) !== value);
    return checked ? [...others, convert(value)] : others;
  }
  return property === 'value' ? convert(value) : element[property];
}

function assign(element: ModelElement, value: unknown): void {
  const property = propertyOf(element);
  const includes = (text: string): boolean => [value ?? []].flat().map(asText).includes(text);
  if (isList(element)) {
    for (const option of element.options) option.selected = includes(option.value);
  } else if (property === 'values') {
    element.values = [value ?? []].flat();
  } else if (property !== 'value') {
    element[property] = isRadio(element) || Array.isArray(value) ? includes(element.value) : !!value;
  } else if (isCustom(element)) {
    Reflect.set(element, property, value);
  } else {
    const { selectionStart, selectionEnd } = element;
    const isAtEnd = selectionStart === element.value.length;
    element.value = asText(value);
    // The app has rewritten the text, and the caret would jump to its end.
    if (selectionStart != null && !isAtEnd && element.matches(':focus'))
      element.setSelectionRange(selectionStart, selectionEnd);
  }
}

const written = new WeakSet<Element>();

/**
 * Shows a value in the control, and returns false if it keeps one that Back has restored. A custom control
 * resets to the value in its markup, or else to the first one written, whether or not it happened to render
 * before its binding was made.
 */
export function writeControl(element: ModelElement, value: unknown): boolean {
  const property = propertyOf(element);
  const reset = `default${property[0]!.toUpperCase()}${property.slice(1)}`;
  const isFirst = isCustom(element) && reset in element && !written.has(element);
  const isRestored = isFirst && Boolean(formValueOf(element)?.isRestored);
  const shown = element[property];
  // A restored value is written to the attribute, and then cannot be told from markup.
  const hasMarkup = isFirst && !isRestored && element.matches(`[${property}], :has([checked])`);
  const inMarkup = hasMarkup ? element[reset] : undefined;
  written.add(element);
  assign(element, value);
  if (isFirst) Reflect.set(element, reset, inMarkup ?? (property === 'checked' ? element.checked : value));
  if (isRestored) element[property] = shown;
  return !isRestored;
}
