/** An inner node that never changes its shape: a tag, its attributes and its children. */
export type ShadowNode = [tag: string, attributes?: Record<string, string>, ...children: ShadowNode[]];

function build(parent: ParentNode, nodes: ShadowNode[]): ParentNode {
  for (const [tag, attributes = {}, ...children] of nodes) {
    const element = parent.appendChild(document.createElement(tag));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    build(element, children);
  }
  return parent;
}

const built = new WeakMap<ShadowNode[], Node>();

/** A fresh copy of a shadow tree, which is built once. */
export function stamp(nodes: ShadowNode[]): Node {
  if (!built.has(nodes)) built.set(nodes, build(new DocumentFragment(), nodes));
  return built.get(nodes)!.cloneNode(true);
}

/** One of an element's parts. Null until it is connected. */
export const partOf = (host: Element, name: string): HTMLElement =>
  host.shadowRoot?.querySelector(`[part~=${name}]`) ?? null!;
