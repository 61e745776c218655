// `:focus-visible` does not match after a mouse was used, since a browser knows nothing of the pad.

import { deepActiveElement } from '../../core/dom/focus.js';
import { rootOf } from '../../core/dom/tree.js';
import { deviceInUse } from '../../core/input/device.js';

const MARK = 'data-pad-focus';

const marked = new WeakMap<Document, Element[]>();

/** Marks the focused element while a pad is in use, and its shadow hosts as `within`, for their parts. */
export function markPadFocus(page: Document): void {
  const chain: Element[] = [];
  let element: Element | null = deviceInUse(page) === 'gamepad' ? deepActiveElement(page) : null;
  for (; element && element !== page.body; element = (rootOf(element) as ShadowRoot).host)
    chain.push(element);
  for (const old of marked.get(page) ?? []) if (!chain.includes(old)) old.removeAttribute(MARK);
  marked.set(page, chain);
  chain.forEach((one, depth) => {
    const value = depth > 0 ? 'within' : '';
    if (one.getAttribute(MARK) !== value) one.setAttribute(MARK, value);
  });
}
