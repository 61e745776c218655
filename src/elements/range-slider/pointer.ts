// Which of the two thumbs a press takes.

import { isRightToLeft } from '../../core/dom/tree.js';
import { capturePointer, type Drag } from '../../core/input/drag.js';
import { fractionOf, valueAt } from '../slider/range.js';
import { fractionAt, moveByPointer, rangeOf } from '../slider/thumb.js';
import { isFromScreenReader, unlessScrolling } from '../slider/touch.js';
import type { Side } from './pair.js';
import { handleOf, sideOf, sides, thumbOf, type RangeSlider } from './thumbs.js';

const pointerFocus = { preventScroll: true, focusVisible: false } as FocusOptions;

export function pressThumbs(slider: RangeSlider, down: PointerEvent): Drag | undefined {
  if (!handleOf(slider, 0) || isFromScreenReader(down)) return undefined;
  // No selector sees a direction that comes from CSS.
  for (const side of sides) handleOf(slider, side)!.classList.toggle('rtl', isRightToLeft(slider));
  const grabbed = sideOf(slider, down);
  return unlessScrolling(slider, down, slider.orientation === 'vertical', () => press(slider, down, grabbed));
}

function press(slider: RangeSlider, down: PointerEvent, grabbed: Side | undefined): Drag | undefined {
  const range = rangeOf(slider);
  const [start, end] = slider.value;
  const at = fractionAt(slider, down);
  const side = grabbed ?? (at > (fractionOf(range, start) + fractionOf(range, end)) / 2 ? 1 : 0);
  const mode = grabbed === undefined ? slider.trackClick : 'drag';
  handleOf(slider, side)!.focus(pointerFocus);
  if (slider.readonly) return undefined;

  const hits = slider.shadowRoot!.elementsFromPoint?.(down.clientX, down.clientY) ?? [];
  const isOnBoth = sides.every((one) => hits.includes(handleOf(slider, one)!));
  const isTie = start === end && (mode === 'drag' || (mode === 'snap' && valueAt(range, at) === start));
  return isOnBoth || isTie
    ? pullApart(slider, down, at)
    : moveByPointer(slider, thumbOf(slider, side), down, mode);
}

/** Where a press is on both thumbs, it takes the one that can follow the pointer away from the other. */
function pullApart(slider: RangeSlider, down: PointerEvent, from: number): Drag {
  let drag: Drag | undefined;
  if (down.pointerType !== 'touch') capturePointer(slider, down);
  const choose = (event: PointerEvent): Drag | undefined => {
    const range = rangeOf(slider);
    const moved = fractionAt(slider, event) - from;
    const side = moved > 0 ? 1 : 0;
    const value = slider.value[side];
    if (!moved || valueAt(range, fractionOf(range, value) + moved) === value) return undefined;
    handleOf(slider, side)!.focus(pointerFocus);
    return moveByPointer(slider, thumbOf(slider, side), down, 'drag');
  };
  return { onMove: (event) => (drag ??= choose(event))?.onMove(event), onEnd: () => drag?.onEnd() };
}
