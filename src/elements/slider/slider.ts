import { css } from '@lit/reactive-element';
import { isRightToLeft } from '../../core/dom/tree.js';
import {
  attribute,
  keyword,
  number,
  output,
  positive,
  read,
  setAttribute,
  text,
} from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { asFunction } from '../../core/element/warn.js';
import { ValueControl } from '../../core/forms/value-control.js';
import type { Drag } from '../../core/input/drag.js';
import { fractionOf, moveBy, readStep, smallStep, snap, valueAt } from './range.js';
import { dragged, moveByKey, moveByPointer, rangeOf } from './thumb.js';
import { isFromScreenReader, unlessScrolling } from './touch.js';

const readValue = number(null);

/**
 * Picks a number from a range.
 *
 * @tag bare-slider
 * @slot track - Your own ticks and marks, inside that part.
 * @slot thumb - Your own content for the handle, inside that part.
 * @csspart track - The length that the thumb's centre travels.
 * @csspart fill - The track from `min` to the value.
 * @csspart thumb - The handle.
 * @cssprop --fraction - The value's place in the range, from 0 to 1. Read it on any part.
 * @fires {ValueChangeEvent<number>} valuechange - The user proposes a value. Cancel it to refuse.
 */
export class BareSlider extends ValueControl<number> {
  static override [hook.shadow]: ShadowNode[] = [
    [
      'div',
      { part: 'track' },
      ['div', { part: 'fill' }],
      ['slot', { name: 'track' }],
      ['slot', { part: 'thumb', name: 'thumb' }],
    ],
  ];

  static override styles = css`
    :host { display: inline-flex; align-items: center; justify-content: center; width: 8em; height: 1.5em;
      touch-action: pan-y pinch-zoom; -webkit-user-select: none; user-select: none; }
    :host([aria-orientation=vertical]) { width: 1.5em; height: 8em; touch-action: pan-x pinch-zoom; }
    [part=track] { position: relative; width: 100%; height: 100%; }
    ::slotted([slot=track]) { position: absolute; inset-block: 0; }
    [part=fill] { width: calc(var(--fraction) * 100%); height: 100%; }
    [part=thumb] { display: block; position: absolute; inset-inline-start: calc(var(--fraction) * 100%); bottom: 50%; translate: -50% 50%; }
    [part=thumb]:is(:dir(rtl), .rtl) { translate: 50% 50%; }
    :host([aria-orientation=vertical]) [part=fill] { position: absolute; bottom: 0; width: 100%; height: calc(var(--fraction) * 100%); }
    :host([aria-orientation=vertical]) [part=thumb] { inset-inline-start: 50%; bottom: calc(var(--fraction) * 100%); }
  `;

  /** The lowest value, from which steps are counted. */
  @attribute(number(0)) declare min: number;
  /** The highest value. */
  @attribute(number(100)) declare max: number;
  /** The distance between allowed values, or `any`. */
  @attribute(readStep) declare step: number | 'any';
  /** What Page Up and Page Down move by. By default, a tenth of the range. */
  @attribute(positive(null)) declare largeStep: number | null;
  /** A vertical slider has `min` at the bottom. */
  @attribute(keyword('horizontal', 'vertical')) declare orientation: 'horizontal' | 'vertical';
  /** What a press on the track does: jump there, move one step toward it, or nothing until it drags. */
  @attribute(keyword('snap', 'step', 'drag')) declare trackClick: 'snap' | 'step' | 'drag';
  /** What is spoken in place of the number. */
  @attribute(text('')) declare valueText: string;

  /** A pointer is dragging it. */
  @output() declare readonly dragging: boolean;

  #formatValue?: (value: number) => string;

  /** The value in effect: what was asked for, within the range and on a step. By default, the middle. */
  @attribute()
  get value(): number {
    return this[hook.inEffect](this[hook.askedValue]);
  }

  set value(value: number | null | undefined) {
    this[hook.formValue].isDirty = true;
    setAttribute(this, 'value', value);
  }

  /** What its native twin has, by which form libraries tell controls apart. */
  get type(): 'range' {
    return 'range';
  }

  // Frameworks assign what a template says.
  set type(_type: string) {}

  /** `value`, as a native range calls it. */
  get valueAsNumber(): number {
    return this.value;
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): number {
    const value = this[hook.formValue].resetValue;
    return isNaN(value) ? this[hook.inEffect](value) : value;
  }

  set defaultValue(value: number) {
    this[hook.formValue].resetValue = readValue(String(value ?? ''), this, 'defaultValue') ?? NaN;
  }

  /** Makes the spoken text from the value, where there is no `value-text`. */
  get formatValue(): ((value: number) => string) | undefined {
    return this.#formatValue;
  }

  set formatValue(format: ((value: number) => string) | undefined) {
    this.#formatValue = asFunction(this, 'formatValue', format);
    this[hook.refresh]();
  }

  /** Raises the value by a number of steps. It fires no event. */
  stepUp(steps = 1): void {
    const range = rangeOf(this);
    this.value = moveBy(range, this.value, smallStep(range) * (Math.trunc(steps) || 0));
  }

  /** Lowers the value by a number of steps. It fires no event. */
  stepDown(steps = 1): void {
    this.stepUp(-steps);
  }

  get [hook.currentValue](): number {
    return this.value;
  }

  set [hook.currentValue](value: number) {
    this.value = isNaN(value) ? null : value;
  }

  /** NaN stands for no value, which is the middle of whatever the range is then. */
  override get [hook.askedValue](): number {
    return read(this, 'value', readValue) ?? NaN;
  }

  override [hook.inEffect](asked: number, range = rangeOf(this)): number {
    return isNaN(asked) ? valueAt(range, 0.5) : snap(range, asked);
  }

  override [hook.keyPressed](event: KeyboardEvent): boolean {
    return moveByKey(this, this, event.key) || super[hook.keyPressed](event);
  }

  override [hook.pointerPressed](down: PointerEvent): Drag | undefined {
    if (this.readonly || !this.#track || isFromScreenReader(down)) return undefined;
    const thumb = this.#track.lastChild as Element;
    const mode = down.composedPath().includes(thumb) ? 'drag' : this.trackClick;
    // No selector sees a direction that comes from CSS.
    thumb.classList.toggle('rtl', isRightToLeft(this));
    return unlessScrolling(this, down, this.orientation === 'vertical', () => {
      // A touch that drags gives no focus by itself. A mouse does, and without the focus ring.
      if (down.pointerType !== 'mouse') this.focus({ preventScroll: true });
      return moveByPointer(this, this, down, mode);
    });
  }

  get #track(): HTMLElement | undefined {
    return this.renderRoot?.firstChild as HTMLElement | undefined;
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'slider');
    super[hook.derive](out);
    const range = rangeOf(this);
    const value = this[hook.inEffect](this[hook.askedValue], range);
    out.write('aria-orientation', this.orientation);
    out.write('aria-valuemin', range.min);
    out.write('aria-valuemax', range.max);
    out.write('aria-valuenow', value);
    out.write('aria-valuetext', this.valueText || this.#formatValue?.(value));
    out.write('dragging', dragged.has(this));
    this[hook.formValue].setEntry(`${value}`, value);
    this[hook.validate]();
    this.#track?.style.setProperty('--fraction', `${fractionOf(range, value)}`);
  }
}
