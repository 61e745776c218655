import { warn } from '../element/warn.js';

export type Root = Document | ShadowRoot;

/** The document or shadow root that a connected node is in. */
export const rootOf = (node: Node): Root => node.getRootNode() as Root;

/** The node that this one is rendered in: its slot, its parent, or its shadow root's host. */
export const renderedParent = (node: Node): Node | null =>
  (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host ?? null;

/** The nearest ancestor of a class, looking through shadow roots. */
export function closest<T extends Element>(node: Node, type: abstract new () => T): T | undefined {
  for (let parent = renderedParent(node); parent; parent = renderedParent(parent)) {
    if (parent instanceof type) return parent;
  }
  return undefined;
}

/** Like `Node.contains()`, but through slots and shadow roots. */
export function contains(ancestor: Node, node: Node | null | undefined): boolean {
  while (node && node !== ancestor) node = renderedParent(node);
  return Boolean(node);
}

/** What is rendered directly inside an element: its shadow tree, what its slot holds, or its children. */
function renderedChildren(parent: Element): Iterable<Element> {
  const assigned = (parent as Partial<HTMLSlotElement>).assignedElements?.();
  if (assigned?.length) return assigned;
  // A shadow root is empty until its first render.
  return (parent.shadowRoot?.firstElementChild ? parent.shadowRoot : parent).children;
}

/** The outermost descendants that pass a test, in the order of rendering. */
export function* descendantsWhere(
  parent: Element,
  test: (element: Element) => boolean,
): Generator<Element, undefined> {
  for (const child of renderedChildren(parent)) {
    if (test(child)) yield child;
    else yield* descendantsWhere(child, test);
  }
}

/** The outermost descendants of a class, in the order of rendering. */
export const descendants = <T extends Element>(
  parent: Element,
  type: abstract new () => T,
): Generator<T, undefined> =>
  descendantsWhere(parent, (element) => element instanceof type) as Generator<T, undefined>;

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

/** An element's id, which it is given if it has none or has a copy of one that we made. */
export function ensureId(element: Element): string {
  const { id } = element;
  if (
    !id ||
    (id.startsWith('bare-id-') && element.isConnected && rootOf(element).getElementById(id) !== element)
  ) {
    element.id = idPrefix + idCount++;
  }
  return element.id;
}

export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** The focused element, looking into open shadow roots. */
export function deepActiveElement(page: Document): HTMLElement | null {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** Unlike `:focus`, this holds while the window is in the background. */
export const hasFocus = (element: Element): boolean => rootOf(element).activeElement === element;
