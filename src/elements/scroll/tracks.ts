// What a pointer does on the scrollbars.

import type { Cleanup } from '../../core/dom/events.js';
import { fractionsWithin, type Point } from '../../core/dom/geometry.js';
import { partOf } from '../../core/element/shadow.js';
import { capturePointer, followPointer } from '../../core/input/drag.js';
import { scrollAxisTo, type Axis, type AxisName } from './axis.js';

/** How far along its track a point lies, from 0 to 1. */
function along(host: Element, { name, sign }: Axis, point: Point): number {
  const [x, y] = fractionsWithin(partOf(host, `scrollbar-${name}`), point);
  return name === 'y' ? y : sign < 0 ? 1 - x : x;
}

/** The share of its track that a thumb can move over. From its real size, which a minimum may have raised. */
function travelOf(host: Element, { name }: Axis): number {
  const track = partOf(host, `scrollbar-${name}`);
  const thumb = partOf(host, `thumb-${name}`);
  return 1 - (name === 'x' ? thumb.offsetWidth / track.clientWidth : thumb.offsetHeight / track.clientHeight);
}

export const trackAt = (host: Element, point: Point): AxisName | undefined =>
  (['x', 'y'] as const).find((name) => {
    const track = partOf(host, `scrollbar-${name}`);
    return (
      track.checkVisibility({ visibilityProperty: true }) &&
      fractionsWithin(track, point).every((part) => part > 0 && part < 1)
    );
  });

export function pageToward(host: Element, axis: Axis, point: Point): void {
  const isBefore = along(host, axis, point) < axis.fraction * travelOf(host, axis);
  scrollAxisTo(partOf(host, 'viewport'), axis, axis.offset + (isBefore ? -axis.page : axis.page));
}

/** @param axisNow The content may grow during the drag. */
export function dragThumb(
  host: Element,
  axisNow: () => Axis,
  down: PointerEvent,
  end: () => void,
): Cleanup | undefined {
  const axis = axisNow();
  const thumb = partOf(host, `thumb-${axis.name}`);
  const travel = travelOf(host, axis);
  if (travel <= 0) return undefined;
  const start = along(host, axis, down);
  const move = (event: PointerEvent): void => {
    const fraction = axis.fraction + (along(host, axis, event) - start) / travel;
    scrollAxisTo(partOf(host, 'viewport'), axisNow(), fraction * axisNow().maxOffset, 'instant');
  };
  capturePointer(thumb, down);
  return followPointer(thumb, down, { onMove: move, onEnd: end });
}

/** The tracks are beside the viewport and not in it, so the browser would scroll the page instead. */
export function passWheel(viewport: Element, event: WheelEvent): void {
  const position = (): string => `${viewport.scrollLeft} ${viewport.scrollTop}`;
  const before = position();
  if (!event.ctrlKey) viewport.scrollBy({ left: event.deltaX, top: event.deltaY, behavior: 'instant' });
  if (position() !== before) event.preventDefault();
}
