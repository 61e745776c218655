// What a press on a slider is, before it moves anything: a finger may be about to scroll the page.

import type { Drag } from '../../core/input/drag.js';

const SLOP = 6;

/** A screen reader's double tap arrives as a press on the centre: without a size on iOS, or pressure on Android. */
export const isFromScreenReader = ({ width, pressure, pointerType }: PointerEvent): boolean =>
  width === 0 || (pressure === 0 && pointerType === 'mouse' && navigator.userAgent.includes('Android'));

/** Starts a mouse's drag at once, and a finger's when it has moved along the slider, or has only tapped. */
export function unlessScrolling(
  slider: Element,
  down: PointerEvent,
  isVertical: boolean,
  start: () => Drag | undefined,
): Drag | undefined {
  if (down.pointerType !== 'touch' || getComputedStyle(slider).touchAction === 'none') return start();
  let started: [Drag | undefined] | undefined;
  return {
    onMove(event) {
      const x = Math.abs(event.clientX - down.clientX);
      const y = Math.abs(event.clientY - down.clientY);
      if (x + y > SLOP && y > x === isVertical) started ??= [start()];
      started?.[0]?.onMove(event);
    },
    onEnd(release) {
      if (release) started ??= [start()];
      started?.[0]?.onEnd();
    },
  };
}
