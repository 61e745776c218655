// What a native control does for a real key, and not for one that a pad made up.

import type { Direction } from '../../core/collections/layout.js';
import { clamp } from '../../core/dom/geometry.js';
import { isRightToLeft, rootOf } from '../../core/dom/tree.js';

export const isVertical = (control: Element): boolean =>
  !getComputedStyle(control).writingMode.startsWith('horizontal');

const isList = (select: HTMLSelectElement): boolean => select.multiple || select.size > 1;

/** Where an arrow leads in a select. A closed one goes sideways, so that walking down a form changes nothing. */
export function nextOption(
  select: HTMLSelectElement,
  { horizontal, sign }: Direction,
): HTMLOptionElement | undefined {
  if (horizontal === isList(select)) return undefined;
  const isForward = sign > 0 !== (horizontal && isRightToLeft(select));
  const options = isForward ? [...select.options] : [...select.options].reverse();
  return options
    .slice(options.findLastIndex(({ selected }) => selected) + 1)
    .find((option) => !option.matches(':disabled') && !option.closest('option[hidden], optgroup[hidden]'));
}

function stepInput(input: HTMLInputElement, { sign }: Direction): void {
  const isRange = input.type === 'range';
  const steps = isRange && !isRightToLeft(input) ? sign : -sign;
  if (input.step.toLowerCase() !== 'any') return input.stepUp(steps);
  // There stepUp() throws. A key moves a range by a hundredth, and a number by one.
  const limit = (text: string, fallback: number): number =>
    isNaN(parseFloat(text)) ? fallback : parseFloat(text);
  const min = limit(input.min, isRange ? 0 : -Infinity);
  const max = limit(input.max, isRange ? 100 : Infinity);
  const value = (input.valueAsNumber || 0) + steps * (isRange ? (max - min) / 100 : 1);
  input.valueAsNumber = clamp(Number(value.toPrecision(15)), min, max);
}

/** Does what an arrow does to a range, a number or a select. Returns false for any other control. */
export function stepNative(control: Element, direction: Direction): boolean {
  if (control.matches('select')) {
    const option = nextOption(control, direction);
    if (!option) return false;
    control.selectedIndex = option.index;
    if (isList(control)) option.scrollIntoView({ block: 'nearest' });
  } else if (control.matches('input:is([type=range], [type=number])')) {
    const input = control as HTMLInputElement;
    const before = input.value;
    stepInput(input, direction);
    if (input.value === before) return input.type === 'range';
  } else return false;
  control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  control.dispatchEvent(new Event('change', { bubbles: true }));
  return true;
}

/** Does what Space does, or Enter on a link. */
export function activate(control: HTMLElement): void {
  const media = control as HTMLMediaElement;
  if (!control.matches('audio[controls], video[controls]')) control.click();
  // A browser may refuse, since a pad's press is no user activation.
  else if (media.paused) media.play().catch(() => undefined);
  else media.pause();
}

const isNamedRadio = (element: Element): element is HTMLInputElement =>
  element.matches('input[type=radio][name]:not([name=""])');

/** Whether both are native radios of one group. */
export const areGrouped = (a: Element, b: Element): boolean =>
  isNamedRadio(a) && isNamedRadio(b) && a.name === b.name && a.form === b.form && rootOf(a) === rootOf(b);
