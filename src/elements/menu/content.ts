// What a menu holds besides its items: links in them, and fields and other controls anywhere.

import { blockDirection } from '../../core/collections/line.js';
import { caretCanMove } from '../../core/dom/caret.js';
import { isTabbable } from '../../core/dom/focus.js';
import { closestWhere, descendantsWhere, isElement } from '../../core/dom/tree.js';
import * as hook from '../../core/element/hooks.js';

const isItem = (element: Partial<Element>): boolean => Boolean(element.role?.startsWith('menuitem'));

const isSubmenu = (element: Element): boolean => hook.collection in element && element.role === 'menu';

/** The link that an item stands for. */
export function linkIn(item: Element): HTMLElement | undefined {
  const found = descendantsWhere(item, (node) => isSubmenu(node) || node.matches('a[href]'));
  return [...found].find((node) => !isSubmenu(node));
}

/** The controls that arrows stop at, as they do at items. */
export function controlsIn(menu: Element): HTMLElement[] {
  const isControl = (node: HTMLElement): boolean =>
    !isItem(node) && isTabbable(node) && !(node.localName === 'a' && closestWhere<HTMLElement>(node, isItem));
  return [...descendantsWhere(menu, (node) => isSubmenu(node) || isControl(node))].filter(
    (node) => !isSubmenu(node),
  );
}

/** Whether a press is on such a control. */
export function isForControl(event: Event, menu: Element): boolean {
  const path = event.composedPath();
  const onLabel = path.some((node) => (node as Element).localName === 'label');
  const innermost = path.find((node) => isElement(node as Node) && isSubmenu(node as Element)) ?? menu;
  return onLabel || controlsIn(innermost as Element).some((control) => path.includes(control));
}

export const isEditable = (element: Element | null): boolean => Boolean(element?.matches(':read-write'));

/** A control has every key but Up and Down, and text of several lines has those too while its caret can move. */
export function keepsKey(control: Element, key: string): boolean {
  const sign = blockDirection(key);
  if (!sign) return true;
  if (control.ariaExpanded === 'true' || (control as HTMLElement).isContentEditable) return true;
  return caretCanMove(control, sign);
}
