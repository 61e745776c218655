// What a URL's fragment stands for, by the rules of a page load.

import { emit } from '../../core/dom/events.js';
import { closestWhere, renderedParent, rootOf } from '../../core/dom/tree.js';
import { percentDecode } from './paths.js';
import { BareRoute } from './route.js';

// A view that is only hidden stands for another page, and may use the same names.
const isInView = (element: Element): boolean =>
  !closestWhere(element, (node) => node instanceof BareRoute && !node.active);

function* elementsNamed(root: ParentNode & NonElementParentNode, name: string): Generator<HTMLElement> {
  const first = root.getElementById(name);
  if (first) yield first as HTMLElement;
  for (const element of root.querySelectorAll<HTMLElement>('[id]')) if (element.id === name) yield element;
  for (const link of root.querySelectorAll('a')) if (link.getAttribute('name') === name) yield link;
}

/** The element with the fragment as its id, or the `<a>` with it as its name. */
export function anchorOf(router: Element, { hash }: URL): HTMLElement | undefined {
  if (!hash) return undefined;
  for (const root of new Set([rootOf(router), router.ownerDocument]))
    for (const name of new Set([hash.slice(1), percentDecode(hash.slice(1))]))
      for (const element of elementsNamed(root, name)) if (isInView(element)) return element;
  return undefined;
}

/** Whether the fragment means the top of the page, where no element has its name. */
export const isTop = ({ hash }: URL): boolean => /^#top$/i.test(percentDecode(hash));

/** Opens each `<details>` and `hidden="until-found"` that hides an element. */
export function reveal(anchor: Element): void {
  for (let node: Node | null = anchor; node; node = renderedParent(node)) {
    const element = node as Element;
    if (element.getAttribute?.('hidden')?.toLowerCase() === 'until-found') {
      emit(element, 'beforematch', { bubbles: true });
      element.removeAttribute('hidden');
    }
    if (element.matches?.('details > :not(summary:first-of-type)'))
      element.parentElement!.toggleAttribute('open', true);
  }
}
