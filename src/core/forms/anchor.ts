/** Where the browser shows a control's validation message. It refuses a node that is slotted in from outside. */
export function asAnchor<T extends Node>(control: Element, inner: T | undefined): T | undefined {
  let node: Node | undefined = inner;
  while (node && node !== control) node = node.parentNode ?? (node as ShadowRoot).host;
  return node && inner;
}
