// Which of a toolbar's keys the focused control needs for itself.

import { blockDirection, inlineDirection } from '../../core/collections/line.js';
import { caretCanMove, caretMayMove } from '../../core/dom/caret.js';
import * as hook from '../../core/element/hooks.js';
import type { ToolbarControl } from './controls.js';

const buttonLike = /^(button|checkbox|color|file|image|radio|reset|submit)$/;

/** An item of a group. Its group would take the arrows round and round, so the toolbar comes first. */
export const isGroupItem = (control: ToolbarControl): boolean => Boolean(control[hook.group]);

/** One that has no default behaviour for an arrow which could come after the toolbar's. Only the kit's wait for that. */
export const isPlain = (control: ToolbarControl): boolean =>
  !(hook.tabOrder in control) || /^(button|checkbox|switch)$/.test(control.role ?? '');

/** A text field lets an arrow go once the caret is at that end. Not a held arrow, which would overshoot. */
function textFieldKeeps(field: HTMLInputElement, { key, repeat, shiftKey }: KeyboardEvent): boolean {
  const { type, value, selectionStart, selectionEnd } = field;
  if (!key.startsWith('Arrow')) return true;
  const down = blockDirection(key);
  if (down && type !== 'textarea') return type === 'number' || field.hasAttribute('list');
  if (repeat || shiftKey || selectionStart !== selectionEnd) return true;
  if (down) return caretCanMove(field, down);
  const sign = inlineDirection(key, field);
  return selectionStart === null
    ? caretMayMove(field, sign)
    : selectionStart !== (sign > 0 ? value.length : 0);
}

/** For native controls, which use a key without cancelling it. Any other control keeps a key by cancelling it. */
export function keepsKey(control: HTMLElement, event: KeyboardEvent): boolean {
  const { localName, type } = control as HTMLInputElement;
  if (control.matches('[role=combobox][aria-expanded=true]:not(input)')) return true;
  if (localName === 'select') return !inlineDirection(event.key, control);
  if (localName !== 'input' && localName !== 'textarea') return control.isContentEditable;
  if (buttonLike.test(type)) return false;
  // A range, and the fields of a date or time, use every arrow.
  if (/range|date|time|month|week/.test(type)) return true;
  // The keys that a gamepad stands for move no caret.
  return event.isTrusted && textFieldKeeps(control as HTMLInputElement, event);
}
