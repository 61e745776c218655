// Works out `display`, which is what decides whether a testing tool finds an element.

import { declared } from './cascade.js';
import { isShown } from './top-layer.js';
import { isShadowRoot, renderedPath, rootOf } from './tree.js';

/** What a browser's own style sheet says, where test DOMs get it wrong. */
function byDefault(element: Element): string | undefined {
  if (element.hasAttribute('hidden')) return 'none';
  const isDialog = element.localName === 'dialog';
  if (isDialog || element.hasAttribute('popover'))
    return isShown(element) || (isDialog && element.hasAttribute('open')) ? 'block' : 'none';
  return element.localName === 'slot' ? 'contents' : undefined;
}

/** Whether a shadow host's child has no slot, or a slot's fallback content has been replaced. */
function isLeftOut({ parentElement: parent, assignedSlot }: Element): boolean {
  if (parent?.shadowRoot) return !assignedSlot;
  return parent instanceof HTMLSlotElement && parent.assignedNodes().length > 0;
}

/** @param fromDom Gives what the DOM makes of the page's own style sheets. */
function ownDisplay(element: Element, fromDom: () => string): string {
  if (isLeftOut(element)) return 'none';
  const root = rootOf(element);
  const asHost = element.shadowRoot ? declared(element.shadowRoot, element, 'display') : undefined;
  const inRoot = isShadowRoot(root) ? declared(root, element, 'display') : undefined;
  const important = [asHost, inRoot].find((declaration) => declaration?.important);
  const inline = (element as Partial<HTMLElement>).style?.display;
  const settled = important?.value ?? (inline || inRoot?.value);
  if (settled) return settled;

  const fallback = asHost?.value ?? byDefault(element);
  if (fallback && (!asHost || isShadowRoot(root))) return fallback;
  const computed = fromDom();
  return computed && computed !== 'inline' ? computed : (fallback ?? computed);
}

/**
 * Testing Library walks up through `parentElement`, and would miss a hidden box around a slot. So what is
 * slotted into such a box counts as `display: none` itself.
 */
export function displayOf(element: Element, fromDom: (element: Element) => string): string {
  const own = (box: Element): string => ownDisplay(box, () => fromDom(box));
  const path = renderedPath(element.assignedSlot);
  const aroundSlot = path.slice(0, path.indexOf(element.parentElement!));
  return aroundSlot.some((box) => own(box) === 'none') ? 'none' : own(element);
}
