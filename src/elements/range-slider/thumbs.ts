// The two thumbs: their elements, and how each proposes the pair.

import { clamp } from '../../core/dom/geometry.js';
import * as hook from '../../core/element/hooks.js';
import type { FormValue } from '../../core/forms/form-value.js';
import type { Reason } from '../../core/input/reason.js';
import { rangeOf, type Slider, type Thumb } from '../slider/thumb.js';
import { limitsOf, type Pair, type Side } from './pair.js';

export interface RangeSlider extends Slider {
  readonly value: Pair;
  readonly minGap: number;
  readonly [hook.formValue]: FormValue<Pair | null>;
  [hook.inEffect](asked: Pair): Pair;
}

export const sides = [0, 1] as const;

/** Undefined until it is connected. */
export const handleOf = (slider: Slider, side: Side): HTMLElement | undefined =>
  slider.renderRoot?.firstElementChild?.children[2 + side] as HTMLElement | undefined;

export const sideOf = (slider: Slider, event: Event): Side | undefined =>
  sides.find((side) => event.composedPath().includes(handleOf(slider, side)!));

/** One thumb for the length of one action. It stops at the other, and proposes the pair. */
export function thumbOf(slider: RangeSlider, side: Side): Thumb {
  const pair = (): Pair => slider.value;
  let proposed: number | undefined;
  const propose = (wanted: number, reason: Reason, final = true): boolean => {
    const value = clamp(wanted, ...limitsOf(rangeOf(slider), slider.minGap, pair(), side));
    const endsDrag = final && proposed !== undefined;
    if (!endsDrag && value === (proposed ?? pair()[side])) return false;
    proposed = value;
    return slider[hook.formValue].proposeValue(
      slider[hook.inEffect](pair().with(side, value) as Pair),
      reason,
      final,
    );
  };
  return {
    get value() {
      return pair()[side];
    },
    [hook.formValue]: { proposeValue: propose },
  };
}
