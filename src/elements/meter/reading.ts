// The arithmetic of HTML's <meter>.

import { clamp } from '../../core/dom/geometry.js';

export type Level = 'good' | 'fair' | 'poor';

export interface Reading {
  value: number;
  min: number;
  max: number;
  low: number;
  high: number;
  optimum: number;
}

/** Brings the numbers in order. `asked` gives null for one that is absent. */
export function readingOf(asked: (name: keyof Reading) => number | null): Reading {
  const min = asked('min') ?? 0;
  const max = Math.max(min, asked('max') ?? 100);
  const low = clamp(asked('low') ?? min, min, max);
  return {
    min,
    max,
    low,
    high: clamp(asked('high') ?? max, low, max),
    optimum: clamp(asked('optimum') ?? min / 2 + max / 2, min, max),
    value: clamp(asked('value') ?? 0, min, max),
  };
}

/** A value on a boundary belongs to the better of its two regions. */
export function levelOf({ value, low, high, optimum }: Reading): Level {
  if (optimum < low) return value <= low ? 'good' : value <= high ? 'fair' : 'poor';
  if (optimum > high) return value >= high ? 'good' : value >= low ? 'fair' : 'poor';
  return value >= low && value <= high ? 'good' : 'fair';
}

// In halves, since the distance between two finite numbers may not be finite.
export const fractionOf = ({ value, min, max }: Reading): number =>
  (value / 2 - min / 2) / (max / 2 - min / 2) || 0;
