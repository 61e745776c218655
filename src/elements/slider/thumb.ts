// How keys and pointers move one thumb, of a slider or of a range slider.

import { fractionsWithin, type Point } from '../../core/dom/geometry.js';
import { isRightToLeft } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { FormValue } from '../../core/forms/form-value.js';
import { capturePointer, type Drag } from '../../core/input/drag.js';
import type { Reason } from '../../core/input/reason.js';
import { fractionOf, halfSpan, moveBy, smallStep, valueAt, type NumberRange } from './range.js';

/** The first node of its shadow tree is the track. */
export interface Slider extends BareElement {
  min: number;
  max: number;
  step: number | 'any';
  largeStep: number | null;
  orientation: 'horizontal' | 'vertical';
  trackClick: 'snap' | 'step' | 'drag';
  readonly: boolean;
}

/** A slider with one thumb is its own. */
export interface Thumb {
  readonly value: number;
  readonly [hook.formValue]: Pick<FormValue<number>, 'proposeValue'>;
}

/** The sliders that a pointer is dragging. */
export const dragged = new WeakSet<Slider>();

export const rangeOf = ({ min, max, step }: Slider): NumberRange => ({
  min,
  max: Math.max(min, max),
  step: step === 'any' ? null : step,
});

/** Where a point is along the track, from 0 at `min` to 1 at `max`. */
export function fractionAt(slider: Slider, point: Point): number {
  const [x, y] = fractionsWithin(slider.renderRoot.firstChild as Element, point);
  if (slider.orientation === 'vertical') return 1 - y;
  return isRightToLeft(slider) ? 1 - x : x;
}

function proposeMove(slider: Slider, thumb: Thumb, amount: number, reason: Reason): void {
  const value = moveBy(rangeOf(slider), thumb.value, amount);
  if (!slider.readonly && value !== thumb.value) thumb[hook.formValue].proposeValue(value, reason);
}

/** Returns whether the key is one that moves a thumb. */
export function moveByKey(slider: Slider, thumb: Thumb, key: string): boolean {
  const range = rangeOf(slider);
  const step = smallStep(range);
  // A tenth of the range, unless the app says.
  const page = slider.largeStep ?? halfSpan(range) / 5;
  const right = slider.orientation !== 'vertical' && isRightToLeft(slider) ? -step : step;
  const amount = {
    ArrowUp: step,
    ArrowDown: -step,
    ArrowRight: right,
    ArrowLeft: -right,
    PageUp: page,
    PageDown: -page,
    End: Infinity,
    Home: -Infinity,
  }[key];
  if (amount) proposeMove(slider, thumb, amount, 'keyboard');
  return Boolean(amount);
}

export function moveByPointer(
  slider: Slider,
  thumb: Thumb,
  down: PointerEvent,
  mode: Slider['trackClick'],
): Drag | undefined {
  const offset = fractionAt(slider, down) - fractionOf(rangeOf(slider), thumb.value);
  if (mode === 'step') {
    proposeMove(slider, thumb, Math.sign(offset) * smallStep(rangeOf(slider)), 'pointer');
    return undefined;
  }
  let proposed: number | undefined;
  const move = (event: PointerEvent): void => {
    // Dragging keeps the distance at which the thumb was grabbed, so that it does not jump.
    const value = valueAt(rangeOf(slider), fractionAt(slider, event) - (mode === 'drag' ? offset : 0));
    if (slider.readonly || value === (proposed ?? thumb.value)) return;
    proposed = value;
    thumb[hook.formValue].proposeValue(value, 'pointer', false);
  };
  if (down.pointerType !== 'touch') capturePointer(slider, down);
  dragged.add(slider);
  if (mode === 'snap') move(down);
  return {
    onMove: move,
    onEnd() {
      dragged.delete(slider);
      slider[hook.refresh]();
      if (proposed !== undefined) thumb[hook.formValue].proposeValue(proposed, 'pointer');
    },
  };
}
