// Which arrow keys a focused control needs for itself.

import type { Direction } from '../../core/collections/layout.js';
import { caretCanMove, caretMayMove } from '../../core/dom/caret.js';
import { isVertical, nextOption } from './native.js';

const textField = ':is(input, textarea, [contenteditable]):read-write';

function numberKeeps(field: HTMLInputElement, { horizontal, sign }: Direction, canType: boolean): boolean {
  if (horizontal) return canType && caretMayMove(field, sign);
  const value = parseFloat(field.ariaValueNow ?? field.value);
  return sign > 0
    ? !(value <= parseFloat(field.ariaValueMin ?? field.min))
    : !(value >= parseFloat(field.ariaValueMax ?? field.max));
}

function radiosRunAcross(radio: Element): boolean {
  const group = radio.closest('[role=radiogroup]');
  const stated = group?.getAttribute('orientation');
  const [first, second] = [...(group?.querySelectorAll('[role=radio]') ?? [])].map((one) =>
    one.getBoundingClientRect(),
  );
  if (stated || !first || !second) return group?.ariaOrientation === 'horizontal';
  return Math.abs(second.x - first.x) > Math.abs(second.y - first.y);
}

/**
 * True if the control keeps this arrow, and false if it must give up one that it would use.
 * Undefined for anything else, which keeps an arrow by cancelling it.
 * @param canType The key is a real one, which moves a caret.
 */
export function keepsArrow(control: Element, direction: Direction, canType: boolean): boolean | undefined {
  const { horizontal, sign } = direction;
  if (control.matches('[role^=menuitem], [role=combobox][aria-expanded=true]')) return true;
  if (control.matches('input[type=range]')) return horizontal !== isVertical(control);
  if (control.matches('input:is([type=number], [role=spinbutton]):read-write'))
    return numberKeeps(control as HTMLInputElement, direction, canType);
  if (control.matches('select')) return Boolean(nextOption(control, direction));
  if (control.matches(textField)) {
    return horizontal || caretCanMove(control, sign);
  }
  if (control.matches('[aria-haspopup], [type=radio], [aria-disabled=true]')) return false;
  if (control.role === 'slider') return horizontal === (control.ariaOrientation !== 'vertical');
  return control.role === 'radio' ? horizontal === radiosRunAcross(control) : undefined;
}
