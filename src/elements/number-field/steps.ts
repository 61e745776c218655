// The arithmetic of a number field, whose range may be open at either end.

import { clamp } from '../../core/dom/geometry.js';
import { roundLike, tidy } from '../slider/range.js';

export interface Scale {
  min: number;
  /** Never below `min`. */
  max: number;
  /** The distance between allowed values. Null allows any. */
  step: number | null;
  /** An allowed value, from which steps are counted. */
  base: number;
}

const stepsTo = ({ base, step }: Scale, value: number): number =>
  isFinite(value) ? tidy(roundLike(value - base, value, base) / step!) : value;

export const isOnStep = (scale: Scale, value: number): boolean =>
  !scale.step || Number.isInteger(stepsTo(scale, value));

/** The allowed value that is some amount away. From between two steps, reaching the next counts as one. */
export function moveBy(scale: Scale, value: number, amount: number): number {
  const { min, max, step, base } = scale;
  if (!step) return clamp(isFinite(amount) ? roundLike(value + amount, value, amount) : amount, min, max);
  const from = Math[amount > 0 ? 'floor' : 'ceil'](stepsTo(scale, value));
  const count = Math.sign(amount) * Math.max(1, Math.round(Math.abs(amount) / step));
  const steps = clamp(from + count, Math.ceil(stepsTo(scale, min)), Math.floor(stepsTo(scale, max)));
  return roundLike(base + steps * step, base, step);
}

/** Where stepping leads, if anywhere. An empty field starts from 0, and no step goes against its direction. */
export function stepFrom(scale: Scale, value: number | null, amount: number): number | undefined {
  const next = moveBy(scale, value ?? 0, amount);
  return amount && isFinite(next) && (value === null || (next - value) * amount > 0) ? next : undefined;
}
