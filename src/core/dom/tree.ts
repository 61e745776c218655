// The flat tree: nodes as they are rendered, through slots and open shadow roots.

export type Root = Document | ShadowRoot;

/** The document or shadow root that a connected node is in. */
export const rootOf = (node: Node): Root => node.getRootNode() as Root;

/** The node that this one is rendered in: its slot, its parent, or its shadow root's host. */
export const renderedParent = (node: Node): Node | null =>
  (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host ?? null;

/** The node itself or its nearest ancestor, if it passes a test. */
export function closestWhere<T extends Node = HTMLElement>(
  node: Node | null | undefined,
  test: (node: Node & Partial<T>) => unknown,
): T | undefined {
  while (node && !test(node as T)) node = renderedParent(node);
  return (node as T | null) ?? undefined;
}

/** The nearest ancestor of a class. */
export const closest = <T extends Element>(node: Node, type: abstract new () => T): T | undefined =>
  closestWhere<T>(renderedParent(node), (parent) => parent instanceof type);

/** Like `Node.contains()`, but through slots and shadow roots. */
export const contains = (ancestor: Node, node: Node | null | undefined): boolean =>
  Boolean(closestWhere(node, (parent) => parent === ancestor));

/** What is rendered directly inside a node: its shadow tree, what its slot holds, or its children. */
export function renderedChildren(node: Node): Iterable<Node> {
  const parent = node as HTMLSlotElement;
  const assigned = parent.assignedNodes?.();
  if (assigned?.length) return assigned;
  // A shadow root is empty until its first render.
  return (parent.shadowRoot?.firstChild ? parent.shadowRoot : parent).childNodes;
}

/** The element that a page points to, looking into open shadow roots. */
export function deepest(
  page: Document,
  pointer: 'activeElement' | 'fullscreenElement' | 'pointerLockElement',
): HTMLElement | null {
  let element = page[pointer];
  while (element?.shadowRoot?.[pointer]) element = element.shadowRoot[pointer];
  return element as HTMLElement | null;
}

export const isElement = (node: Node): node is HTMLElement => node.nodeType === 1;

/** The outermost descendants that pass a test, in the order of rendering. */
export function* descendantsWhere(
  parent: Element,
  test: (element: HTMLElement) => unknown,
): Generator<HTMLElement, undefined> {
  for (const child of renderedChildren(parent)) {
    if (!isElement(child)) continue;
    if (test(child)) yield child;
    else yield* descendantsWhere(child, test);
  }
}

/** Every descendant that passes a test, also those within another. */
export function* allWhere(
  parent: Element,
  test: (element: HTMLElement) => unknown,
): Generator<HTMLElement, undefined> {
  for (const child of renderedChildren(parent)) {
    if (!isElement(child)) continue;
    if (test(child)) yield child;
    yield* allWhere(child, test);
  }
}

export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';
