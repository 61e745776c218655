// Which elements are a toolbar's controls, and how it takes their place in the tab order and gives it back.

import { isVisible } from '../../core/dom/focus.js';
import { closestWhere, descendantsWhere, rootOf } from '../../core/dom/tree.js';
import { setAttribute } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { Control } from '../../core/input/control.js';

/** A native control, an app's own, or one of the kit's. */
export type ToolbarControl = HTMLElement & Partial<Control>;

const native =
  'a[href], button, input:not([type=hidden]), select, textarea, summary, [contenteditable]:read-write';

interface Loan {
  toolbar: Element;
  /** The `tabindex` that the toolbar wrote, and the author's that was there before. */
  written?: string;
  authors?: string | null;
}

// Not for each toolbar: a control that moves may be taken by the next before the last has noticed.
const loans = new WeakMap<Element, Loan>();

function isControl(element: ToolbarControl): boolean {
  // What its class says, since the toolbar may have overruled that.
  if (hook.tabOrder in element)
    return Reflect.get(Object.getPrototypeOf(element) as object, hook.tabOrder, element) !== null;
  if (loans.has(element) && element.localName !== 'a') return true;
  if (element.matches('[tabindex]:not([tabindex^="-"])')) return true;
  // The buttons of a number field, say, are for the pointer alone.
  if (hook.refresh in ((rootOf(element) as ShadowRoot).host ?? {}) && element.tabIndex < 0) return false;
  return element.matches(`${native}, [tabindex][role]`);
}

/** Layers and toolbars within a toolbar have their own keys. */
const isApart = (element: Element): boolean =>
  hook.overlay in element || element.matches('[popover], dialog, [role=toolbar]');

/** Whether nothing inside an element concerns the toolbar. */
export const isLeaf = (element: Element): boolean => isApart(element) || isControl(element as HTMLElement);

export const controlsIn = (toolbar: Element): ToolbarControl[] =>
  [...descendantsWhere(toolbar, isLeaf)].filter((element) => !isApart(element));

/** Whether it is neither disabled nor hidden, judged by attributes alone. */
export const isAvailable = (control: ToolbarControl, toolbar: Element): boolean =>
  !control[hook.unfocusable] &&
  !control.matches(':disabled') &&
  closestWhere(control, (node) => node === toolbar || node.hidden || node.inert) === toolbar;

export const isReachable = (control: ToolbarControl, toolbar: Element): boolean =>
  isAvailable(control, toolbar) && isVisible(control);

/** Tab passes over a native radio while another of its name is checked, whatever its `tabindex`. */
export const standInFor = (
  control: HTMLElement,
  controls: readonly HTMLElement[],
): HTMLElement | undefined => {
  const { type, name, form } = control as HTMLInputElement;
  const isChecked = (other: HTMLInputElement): boolean =>
    other.matches('input[type=radio]:checked:enabled') && other.name === name && other.form === form;
  return type === 'radio' && name ? (controls as HTMLInputElement[]).find(isChecked) : undefined;
};

export function takeTabOrder(control: ToolbarControl, toolbar: Element, order: 0 | -1): void {
  const loan = loans.get(control) ?? { toolbar };
  loans.set(control, Object.assign(loan, { toolbar }));
  // The kit's controls write it themselves, so that a clone, a morph and `disabled` do the right thing.
  if (
    hook.tabOrder in control &&
    !(Object.hasOwn(control, hook.tabOrder) && control[hook.tabOrder] === order)
  )
    Object.defineProperty(control, hook.tabOrder, { value: order, configurable: true });
  const text = `${order}`;
  if (control.getAttribute('tabindex') !== text) control[hook.refresh]?.();
  const found = control.getAttribute('tabindex');
  if (found === text || (found === null && control[hook.unfocusable])) return;
  if (found !== loan.written) loan.authors = found;
  control.setAttribute('tabindex', (loan.written = text));
}

export function giveBackTabOrder(control: ToolbarControl, toolbar: Element): void {
  const loan = loans.get(control);
  if (loan?.toolbar !== toolbar) return;
  loans.delete(control);
  if (control.getAttribute('tabindex') === loan.written) setAttribute(control, 'tabindex', loan.authors);
  Reflect.deleteProperty(control, hook.tabOrder);
  control[hook.refresh]?.();
}
