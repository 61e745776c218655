import { warn } from '../element/warn.js';
import { rootOf } from './tree.js';

/** The element whose id an attribute holds. Warns if there is none. */
export function referencedElement(element: Element, attribute: string): HTMLElement | null {
  const id = element.getAttribute(attribute);
  if (!id || !element.isConnected) return null;
  const found = rootOf(element).getElementById(id);
  if (!found) warn(element, attribute, 'no element has this id');
  return found;
}

// The random part keeps the ids of two copies of the package, or of a saved page, apart.
const idPrefix = `bare-id-${Math.random().toString(36).slice(2, 7)}-`;
let idCount = 0;

export const isGeneratedId = (id: string): boolean => id.startsWith('bare-id-');

/** An element's id, which it is given if it has none or has a copy of one that we made. */
export function ensureId(element: Element): string {
  const { id } = element;
  if (!id || (isGeneratedId(id) && element.isConnected && rootOf(element).getElementById(id) !== element))
    element.id = idPrefix + idCount++;
  return element.id;
}
