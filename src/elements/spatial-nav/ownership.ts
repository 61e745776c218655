// Which arrow keys a focused control needs for itself.

import type { Direction } from '../../core/collections/layout.js';

const nativeField = ':is(input, textarea, [contenteditable]):read-write, input[type=range]';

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
 */
export function keepsArrow(control: Element, { horizontal, sign }: Direction): boolean | undefined {
  if (control.matches('[role^=menuitem], [role=combobox][aria-expanded=true]')) return true;
  if (control.matches(nativeField)) {
    const { localName, selectionStart, value } = control as HTMLTextAreaElement;
    return horizontal || (localName === 'textarea' && selectionStart !== (sign > 0 ? value.length : 0));
  }
  if (control.matches('[aria-haspopup], select, [type=radio], [aria-disabled=true]')) return false;
  if (control.role === 'slider') return horizontal === (control.ariaOrientation !== 'vertical');
  return control.role === 'radio' ? horizontal === radiosRunAcross(control) : undefined;
}
