import { clamp } from '../../core/dom/geometry.js';

/** Layout rounds to whole pixels, and scroll offsets do not. */
const TOLERANCE = 1;

export type AxisName = 'x' | 'y';

/** A viewport's scrolling along one axis. Offsets count from the start, whichever side that is. */
export interface Axis {
  overflows: boolean;
  atStart: boolean;
  atEnd: boolean;
  offset: number;
  maxOffset: number;
  /** The viewport's length. */
  page: number;
  /** How far it has scrolled, from 0 to 1. */
  fraction: number;
  /** How much of the content shows, from 0 to 1. */
  visible: number;
}

export function measureAxis(viewport: Element, name: AxisName, enabled: boolean): Axis {
  const [position, page, length] =
    name === 'x'
      ? [viewport.scrollLeft, viewport.clientWidth, viewport.scrollWidth]
      : [viewport.scrollTop, viewport.clientHeight, viewport.scrollHeight];
  const maxOffset = enabled ? length - page : 0;
  // Right-to-left, scrollLeft runs from 0 downward.
  const offset = clamp(name === 'x' ? Math.abs(position) : position, 0, maxOffset);
  return {
    overflows: maxOffset > 0,
    atStart: offset < TOLERANCE,
    atEnd: maxOffset - offset <= TOLERANCE,
    offset,
    maxOffset,
    page,
    fraction: maxOffset ? offset / maxOffset : 0,
    visible: length ? page / length : 1,
  };
}
