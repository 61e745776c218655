// Lets `matches()`, `closest()` and `querySelector()` take the pseudo-classes that are filled in.

import { wrap } from './patch.js';
import { hasOwnPseudoClass, isForDom, matches } from './selectors.js';

const isOurs = (selector: string): boolean => !isForDom() && hasOwnPseudoClass(selector);

/** An array that can pass for a `NodeList` or an `HTMLCollection`. */
export const asList = <T>(items: T[]): T[] =>
  Object.defineProperty(items, 'item', { value: (index: number) => items[index] ?? null });

const search = (scope: ParentNode, selector: string): Element[] =>
  [...scope.querySelectorAll('*')].filter((element) => matches(element, selector, { scope }));

/** happy-dom gives each window subclasses, which not all of its nodes belong to. */
function queryOwner(node: object): ParentNode {
  const prototype = Reflect.getPrototypeOf(node)!;
  return 'querySelector' in prototype ? queryOwner(prototype) : (node as ParentNode);
}

export function fillQueries(): void {
  wrap(Element.prototype, 'matches', (element, original, selector) =>
    isOurs(selector) ? matches(element, selector, { scope: element }) : original(selector),
  );
  wrap(Element.prototype, 'closest', (scope, original, selector) => {
    if (!isOurs(selector)) return original(selector);
    let element: Element | null = scope;
    while (element && !matches(element, selector, { scope })) element = element.parentElement;
    return element;
  });
  for (const prototype of [Element.prototype, document, ShadowRoot.prototype].map(queryOwner)) {
    wrap(prototype, 'querySelector', (scope, original, selector) =>
      isOurs(selector) ? (search(scope, selector)[0] ?? null) : original(selector),
    );
    wrap(prototype, 'querySelectorAll', (scope, original, selector) =>
      isOurs(selector) ? asList(search(scope, selector)) : original(selector),
    );
  }
}
