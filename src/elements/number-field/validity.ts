import { missingMessage } from '../../core/forms/form-control.js';
import type { Notation } from './notation.js';
import { isOnStep, type Scale } from './steps.js';
import { numberFieldTexts } from './texts.js';

type Fault = [flag: keyof ValidityStateFlags, message: string];

/** What is wrong with a number, if anything. NaN stands for text that is none. */
export function faultOf(
  value: number | null,
  required: boolean,
  scale: Scale,
  notation: Notation,
): Fault | undefined {
  const { min, max, step } = scale;
  if (value === null) return required ? ['valueMissing', missingMessage('text')] : undefined;
  if (isNaN(value)) return ['badInput', numberFieldTexts.numberInvalid(notation.format(1234.5))];
  if (value < min) return ['rangeUnderflow', numberFieldTexts.numberTooLow(notation.format(min))];
  if (value > max) return ['rangeOverflow', numberFieldTexts.numberTooHigh(notation.format(max))];
  return isOnStep(scale, value)
    ? undefined
    : ['stepMismatch', numberFieldTexts.numberOffStep(notation.format(step!))];
}
