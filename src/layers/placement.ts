import { keyword, type Reader } from '../core/element/attributes.js';

export type Side = 'top' | 'right' | 'bottom' | 'left';

export type Placement = Side | `${Side}-${'start' | 'end'}`;

const placements = ['top', 'right', 'bottom', 'left'].flatMap((side) => [
  side,
  `${side}-start`,
  `${side}-end`,
]);

export const placement = (fallback: Placement): Reader<Placement> =>
  keyword(fallback, ...(placements as Placement[]).filter((other) => other !== fallback));
