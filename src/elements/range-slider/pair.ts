// The arithmetic of two values in one range.

import { number, type Reader } from '../../core/element/attributes.js';
import { warn } from '../../core/element/warn.js';
import { moveBy, snap, tidy, type NumberRange } from '../slider/range.js';

export type Pair = [start: number, end: number];

/** The index of a thumb's value in a pair. */
export type Side = 0 | 1;

/** Reads two numbers. A comma may part them, since that is how a server renders an array. */
export const readPair: Reader<Pair | null> = (text, element, name) => {
  if (!text) return null;
  const words = text.match(/[^\s,[\]]+/g) ?? [];
  if (words.length !== 2) {
    warn(element, name, 'expected two numbers');
    return null;
  }
  const pair = words.map((word) => number(null)(word, element, name));
  return pair.every((value) => value !== null) ? (pair as Pair) : null;
};

const inWholeSteps = ({ step }: NumberRange, gap: number): number =>
  step ? Math.ceil(tidy(gap / step)) * step : gap;

/** The allowed pair that is nearest to the given one. The end gives way to the gap first. */
export function fitPair(range: NumberRange, minGap: number, asked: Pair | null): Pair {
  const [low, high] = asked ?? [range.min, range.max];
  const gap = inWholeSteps(range, minGap);
  const highestStart = moveBy(range, snap(range, range.max), -gap);
  const start = Math.min(snap(range, Math.min(low, high)), highestStart);
  return [start, Math.max(snap(range, Math.max(low, high)), moveBy(range, start, gap))];
}

/** The lowest and the highest value of one thumb, while the other stays where it is. */
export function limitsOf(range: NumberRange, minGap: number, [start, end]: Pair, side: Side): Pair {
  const gap = inWholeSteps(range, minGap);
  return side ? [moveBy(range, start, gap), range.max] : [range.min, moveBy(range, end, -gap)];
}
