import { clamp } from '../../core/dom/geometry.js';

/** Layout rounds to whole pixels, and scroll offsets do not. */
const TOLERANCE = 1;

export type AxisName = 'x' | 'y';

/** A viewport's scrolling along one axis. Offsets count from the top, or from the side where the text starts. */
export interface Axis {
  name: AxisName;
  /** -1 where offsets grow to the left. */
  sign: 1 | -1;
  /** The offset at which the browser's scroll position is 0. */
  origin: number;
  /** How far it is past that origin. New content does not change this. */
  position: number;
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

/** Whether the text, and whether the browser's scrolling, starts at the right or the bottom. */
function flowOf(viewport: Element, name: AxisName): [text: boolean, scrolling: boolean] {
  const { writingMode, direction, display, flexDirection, flexWrap } = getComputedStyle(viewport);
  const isInline = (name === 'x') === writingMode.startsWith('horizontal');
  const text = isInline
    ? (direction === 'rtl') !== (writingMode === 'sideways-lr')
    : writingMode.endsWith('rl');
  const isMain = isInline === flexDirection.startsWith('row');
  const isReversed = display.endsWith('flex') && (isMain ? flexDirection : flexWrap).endsWith('reverse');
  return [text, text !== isReversed];
}

export function scrollAxisTo(
  viewport: Element,
  { name, sign, origin }: Axis,
  offset: number,
  behavior?: ScrollBehavior,
): void {
  viewport.scrollTo({ [name === 'x' ? 'left' : 'top']: (offset - origin) * sign, behavior });
}

export function measureAxis(viewport: Element, name: AxisName, enabled: boolean): Axis {
  const [scrolled, page, length] =
    name === 'x'
      ? [viewport.scrollLeft, viewport.clientWidth, viewport.scrollWidth]
      : [viewport.scrollTop, viewport.clientHeight, viewport.scrollHeight];
  const maxOffset = enabled ? length - page : 0;
  const [textIsBackward, scrollsBackward] = flowOf(viewport, name);
  const sign = name === 'x' && textIsBackward ? -1 : 1;
  const origin = scrollsBackward === sign < 0 ? 0 : maxOffset;
  const offset = clamp(origin + scrolled * sign, 0, maxOffset);
  return {
    name,
    sign,
    origin,
    position: offset - origin,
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
