export const isElement = (node: unknown): node is Element =>
  (node as Node | null)?.nodeType === Node.ELEMENT_NODE;

export const isShadowRoot = (node: unknown): node is ShadowRoot => node instanceof ShadowRoot;

export const rootOf = (node: Node): Document | ShadowRoot => node.getRootNode() as Document | ShadowRoot;

/** happy-dom puts a proxy around a form or select, and its methods get the bare element as `this`. */
export const isSame = (a: Element | null, b: Element): boolean => a?.attributes === b.attributes;

/** The element that an id names, in the tree that a node is in. */
export const byId = (node: Node, id: string): HTMLElement | null =>
  node.isConnected ? rootOf(node).getElementById(id) : null;

/** An element, then each that it is rendered in, through slots and shadow roots. */
export function renderedPath(element: Element | null | undefined): Element[] {
  if (!element) return [];
  const { parentNode } = element;
  const parent = element.assignedSlot ?? (isShadowRoot(parentNode) ? parentNode.host : element.parentElement);
  return [element, ...renderedPath(parent)];
}

/** What is rendered inside an element, in order. */
export function renderedDescendants(parent: Element): HTMLElement[] {
  const assigned = parent instanceof HTMLSlotElement && parent.assignedNodes().length > 0;
  const children = assigned ? parent.assignedElements() : [...(parent.shadowRoot ?? parent).children];
  return children.flatMap((child) => [child as HTMLElement, ...renderedDescendants(child)]);
}

function canSee(viewer: Node, root: ShadowRoot): boolean {
  const own = rootOf(viewer);
  return own === root || (isShadowRoot(own) && canSee(own.host, root));
}

/** A node as another sees it: the host stands for whatever is in a shadow tree that the viewer is outside of. */
export function retarget(node: Node, viewer: Node): Node {
  const root = rootOf(node);
  return isShadowRoot(root) && !canSee(viewer, root) ? retarget(root.host, viewer) : node;
}

export function focusedElement(page: Document): HTMLElement | null {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element === page.body ? null : (element as HTMLElement | null);
}
