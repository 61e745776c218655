// The keys that a focused element uses, by its role. So the controls need not say, and an app's own widgets count too.

import { closestWhere } from '../core/dom/tree.js';
import { isControl } from '../core/input/is-control.js';
import { isReserved, isTab } from '../core/input/keys.js';

const press = [' ', 'Enter'];
const across = ['ArrowLeft', 'ArrowRight'];
const upDown = ['ArrowUp', 'ArrowDown'];
const ends = ['Home', 'End'];
const pages = ['PageUp', 'PageDown'];
const moves = [across, upDown, ends, pages].flat();
/** Stands for every key that writes a character. */
const TYPEAHEAD = 'typeahead';

const nativeRoles: [selector: string, role: string][] = [
  [
    'button, summary, input:is([type=button], [type=submit], [type=reset], [type=image], [type=file], [type=color])',
    'button',
  ],
  ['[type=checkbox]', 'checkbox'],
  ['[type=radio]', 'radio'],
  ['[type=range]', 'slider'],
  [':any-link', 'link'],
];

const roleOf = (element: Element): string | undefined =>
  element.role ?? nativeRoles.find(([selector]) => element.matches(selector))?.[1];

const around = (element: Element, selector: string): HTMLElement | undefined =>
  closestWhere(element, (node) => node.matches?.(selector));

function isTextField(element: Element): boolean {
  const { localName, type, isContentEditable } = element as HTMLInputElement;
  return localName === 'input'
    ? !/^(button|submit|reset|image|file|color|checkbox|radio|range)$/.test(type)
    : isContentEditable || element.matches('textarea, [role=textbox], [role=searchbox]');
}

/** Whether an element other than the page has more to show by scrolling. */
export function scrolls(element: Element): boolean {
  if (element.matches('html, body')) return false;
  const overflows = element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth;
  return overflows && /auto|scroll/.test(getComputedStyle(element).overflow);
}

function along(container: Element | undefined, fallback: 'horizontal' | 'vertical'): string[] {
  // A group has no `aria-orientation`.
  const orientation =
    container?.ariaOrientation ?? (container as { orientation?: string })?.orientation ?? fallback;
  return orientation === 'vertical' ? upDown : across;
}

function listKeys(list: Element | undefined): string[] {
  // An inventory, which alone has a `group`, is laid out freely, and has no typeahead.
  if (list && 'group' in list) return [...press, ...across, ...upDown, ...ends];
  return [...press, ...along(list, 'vertical'), ...ends, ...pages, TYPEAHEAD];
}

function ownKeys(control: Element): string[] {
  if (control.matches('select')) return [...press, ...moves, TYPEAHEAD];
  if (control.matches('audio[controls], video[controls]')) return [...press, ...moves];
  // Enter in a field submits its form.
  const submit = closestWhere<HTMLInputElement>(control, (node) => node.form) ? ['Enter'] : [];
  switch (roleOf(control)) {
    case 'button':
      // From a combobox's chip, a letter goes on to the input.
      if (control.matches('[part=chip] > *')) return [...press, ...across, 'Backspace', 'Delete', TYPEAHEAD];
      return /^(menu|listbox|true)$/.test(control.ariaHasPopup!) ? [...press, ...upDown] : press;
    case 'link':
      return ['Enter'];
    case 'checkbox':
    case 'switch':
      return control.matches('button') ? press : [' ', ...submit];
    case 'radio':
      return [' ', ...across, ...upDown, ...submit];
    case 'slider':
      // Space goes to a range slider's other thumb.
      if (control.matches('[part~=thumb-start], [part~=thumb-end]')) return [' ', ...moves, ...submit];
      // One that steps through options leaves the other axis free.
      return [...('wrap' in control ? [...across, ...ends] : moves), ...submit];
    case 'spinbutton':
      return [...upDown, ...ends, ...pages, ...submit];
    case 'separator':
      // It moves across its own line.
      return [...(along(control, 'horizontal') === across ? upDown : across), ...ends, 'Enter'];
    case 'tab':
      return [...press, ...along(around(control, '[role=tablist]'), 'horizontal'), ...ends];
    case 'combobox':
      return listKeys(undefined);
    case 'listbox':
    case 'option':
      return listKeys(around(control, '[role=listbox]'));
    case 'tree':
    case 'treeitem':
    case 'menuitem':
    case 'menuitemcheckbox':
    case 'menuitemradio':
      return [...press, ...moves, TYPEAHEAD];
    case 'scrollbar':
      return moves;
  }
  if (around(control, '[role=grid], [role=treegrid]')) return [...press, ...moves];
  return control.localName !== 'canvas' && scrolls(control) ? [' ', ...moves] : [];
}

/** The keys by which a toolbar, or a group of toggles that is one tab stop, moves among its controls. */
function groupKeys(control: Element): string[] {
  const toggles = control.ariaPressed ? around(control, '[role=group]') : undefined;
  const groups = [
    around(control, '[role=toolbar]'),
    toggles && 'orientation' in toggles ? toggles : undefined,
  ];
  return groups.flatMap((group) => (group ? [...along(group, 'horizontal'), ...ends] : []));
}

/** A toast has no role to be known by. */
const isInToast = (element: Element): boolean =>
  Boolean(closestWhere(element, (node) => 'duration' in node && 'kind' in node));

export function usesKey(focused: Element, event: KeyboardEvent): boolean {
  const { key = '' } = event;
  if (isTextField(focused) || (isTab(event) && isControl(focused))) return true;
  if (key === 'Escape' || key === 'F6') return isInToast(focused);
  if ((event.ctrlKey || event.metaKey) && key.toLowerCase() === 'a')
    return Boolean(around(focused, '[aria-multiselectable=true], select[multiple]'));
  const keys = [...ownKeys(focused), ...groupKeys(focused)];
  return keys.includes(key) || (keys.includes(TYPEAHEAD) && [...key].length === 1 && !isReserved(event));
}
