import { clamp } from '../../core/dom/geometry.js';
import { positive, type Reader } from '../../core/element/attributes.js';

export interface NumberRange {
  min: number;
  /** Never below `min`. */
  max: number;
  /** Null allows any value. */
  step: number | null;
}

const readPositive = /* @__PURE__ */ positive(1);

export const readStep: Reader<number | 'any'> = (text, ...rest) =>
  text?.trim().toLowerCase() === 'any' ? 'any' : readPositive(text, ...rest);

/** How many decimal places a number has as people write it: 1e-7 has 7. */
export function decimalPlaces(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [digits, exponent = 0] = `${value}`.split('e');
  return (digits!.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** Drops the last bits, where binary arithmetic errs: 0.1 + 0.2 becomes 0.3. */
export const tidy = (value: number): number =>
  Number.isInteger(value) ? value : Number(value.toPrecision(15));

/** Rounds the result of a sum to the decimal places of its terms. */
export function roundLike(value: number, a: number, b: number): number {
  const places = Math.max(decimalPlaces(a), decimalPlaces(b));
  return (places ? Number(value.toFixed(Math.min(places, 100))) : value) + 0;
}

/** The allowed value nearest to the given one. A tie goes up, as in HTML. */
export function snap({ min, max, step }: NumberRange, value: number): number {
  const within = clamp(value, min, max);
  if (!step) return within;
  const stepsTo = (end: number): number => tidy(roundLike(end - min, end, min) / step);
  const steps = Math.min(Math.round(stepsTo(within)), Math.floor(stepsTo(max)));
  // A step too fine to count in is no constraint.
  return steps > 2 ** 53 ? within : clamp(roundLike(min + steps * step, min, step), min, max);
}

// Halved first, so that the span of the widest range is still finite.
export const halfSpan = ({ min, max }: NumberRange): number => max / 2 - min / 2;

/** The allowed value at a fraction of the way from `min` to `max`. */
export function valueAt(range: NumberRange, fraction: number): number {
  const half = halfSpan(range) * clamp(fraction, 0, 1);
  return snap(range, tidy(range.min + half + half));
}

export function fractionOf(range: NumberRange, value: number): number {
  return halfSpan(range) ? (value / 2 - range.min / 2) / halfSpan(range) : 0;
}

/** What an arrow key moves by: a hundredth of the range where any value is allowed. */
export const smallStep = (range: NumberRange): number => range.step ?? tidy(halfSpan(range) / 50);

/** The allowed value that is some amount away, and at least one step away. */
export function moveBy(range: NumberRange, value: number, amount: number): number {
  const distance = Math.sign(amount) * Math.max(Math.abs(tidy(amount)), range.step ?? 0);
  return snap(range, roundLike(value + distance, value, distance));
}
