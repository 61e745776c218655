import { contains, descendantsWhere, rootOf } from './tree.js';

/**
 * Observes what is rendered in an element. An observer sees one tree only, so this adds the shadow roots
 * within the element, and the hosts that fill its slots. Call it again after a change.
 * @param skips Names the descendants whose insides do not matter.
 */
export function observeRendered(
  observer: MutationObserver,
  element: Element,
  options: MutationObserverInit,
  skips?: (element: Element) => unknown,
): void {
  const observe = (node: Node): void => observer.observe(node, { subtree: true, ...options });
  const visit = (node: Element): unknown => {
    if (skips?.(node)) return true;
    const { host } = rootOf(node) as ShadowRoot;
    if (node.localName === 'slot' && host && !contains(element, host)) observe(host);
    if (node.shadowRoot) observe(node.shadowRoot);
    return false;
  };
  observe(element);
  Array.from(descendantsWhere(element, visit));
}
