import { byDefault } from '../../core/dom/events.js';
import { followTexts } from '../../core/dom/texts.js';
import {
  attribute,
  flag,
  keyword,
  nonNegative,
  number,
  observe,
  output,
  positive,
  read,
  setAttribute,
  text,
} from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { asFunction } from '../../core/element/warn.js';
import { FormControl } from '../../core/forms/form-control.js';
import { ValueControl } from '../../core/forms/value-control.js';
import type { Drag } from '../../core/input/drag.js';
import { isReserved } from '../../core/input/keys.js';
import { fractionOf, readStep } from '../slider/range.js';
import { dragged, moveByKey, rangeOf } from '../slider/thumb.js';
import { fitPair, limitsOf, readPair, type Pair, type Side } from './pair.js';
import { pressThumbs } from './pointer.js';
import { rangeShadow, rangeStyles } from './shadow.js';
import { rangeSliderTexts } from './texts.js';
import { handleOf, sideOf, sides, thumbOf } from './thumbs.js';

const asText = (value: unknown): string => (Array.isArray(value) ? value.join(' ') : String(value));

/**
 * Picks two numbers from a range, such as the lowest and the highest price.
 *
 * @tag bare-range-slider
 * @slot track - Your own ticks and marks, inside that part.
 * @slot thumb-start - Your own content for the lower handle, inside that part.
 * @slot thumb-end - Your own content for the upper handle, inside that part.
 * @csspart track - The length that the thumbs' centres travel.
 * @csspart fill - The track between the thumbs.
 * @csspart thumb - Both handles.
 * @csspart thumb-start - The lower handle.
 * @csspart thumb-end - The upper handle.
 * @cssprop --start - The lower value's place in the range, from 0 to 1. Read it on any part.
 * @cssprop --end - The upper value's place in the range, from 0 to 1. Read it on any part.
 * @cssprop --fraction - On a thumb, its own place in the range.
 * @fires {ValueChangeEvent<[number, number]>} valuechange - The user proposes a pair. Cancel it to refuse.
 */
export class BareRangeSlider extends ValueControl<[number, number] | null> {
  static override [hook.shadow] = rangeShadow;
  static override styles = rangeStyles;

  static {
    observe(this, flag, 'aria-invalid');
  }

  /** The lowest value, from which steps are counted. */
  @attribute(number(0)) declare min: number;
  /** The highest value. */
  @attribute(number(100)) declare max: number;
  /** The distance between allowed values, or `any`. */
  @attribute(readStep) declare step: number | 'any';
  /** What Page Up and Page Down move by. By default, a tenth of the range. */
  @attribute(positive(null)) declare largeStep: number | null;
  /** The least distance between the two values. */
  @attribute(nonNegative(0)) declare minGap: number;
  /** A vertical slider has `min` at the bottom. */
  @attribute(keyword('horizontal', 'vertical')) declare orientation: 'horizontal' | 'vertical';
  /** What a press on the track does to the nearer thumb: jump there, move one step toward it, or nothing until it drags. */
  @attribute(keyword('snap', 'step', 'drag')) declare trackClick: 'snap' | 'step' | 'drag';
  /** Names the lower thumb. By default, "Minimum". */
  @attribute(text('')) declare startLabel: string;
  /** Names the upper thumb. By default, "Maximum". */
  @attribute(text('')) declare endLabel: string;
  /** What is spoken in place of the number, on either thumb. */
  @attribute(text('')) declare valueText: string;

  /** A pointer is dragging a thumb. */
  @output() declare readonly dragging: boolean;

  // As with a container, a label around it would have its thumbs' values in its text.
  readonly [hook.collection] = undefined;

  #formatValue?: (value: number) => string;
  #pair?: Pair;
  #entry?: { key: string; data: FormData };

  constructor() {
    super();
    followTexts(this);
    this.addEventListener('keydown', BareRangeSlider.#onKeyDown, true);
  }

  /** The values in effect: in order, within the range, on a step and `min-gap` apart. By default, the whole range. */
  @attribute(readPair)
  get value(): [number, number] {
    return (this.#pair = this[hook.inEffect](this[hook.askedValue]));
  }

  set value(value: readonly number[] | string | null | undefined) {
    this[hook.formValue].isDirty = true;
    setAttribute(this, 'value', value == null ? null : asText(value));
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): [number, number] {
    return [...(this[hook.formValue].resetValue ?? this[hook.inEffect](null))];
  }

  set defaultValue(value: readonly number[] | string | null | undefined) {
    this[hook.formValue].resetValue = readPair(asText(value ?? ''), this, 'defaultValue');
  }

  /** Makes a thumb's spoken text from its value, where there is no `value-text`. */
  get formatValue(): ((value: number) => string) | undefined {
    return this.#formatValue;
  }

  set formatValue(format: ((value: number) => string) | undefined) {
    this.#formatValue = asFunction(this, 'formatValue', format);
    this[hook.refresh]();
  }

  override focus(options?: FocusOptions): void {
    if (!this.shadowRoot?.activeElement) handleOf(this, 0)?.focus(options);
  }

  override blur(): void {
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
  }

  get [hook.currentValue](): Pair | null {
    return this.value;
  }

  set [hook.currentValue](value: Pair | null) {
    this.value = value;
  }

  /** Null stands for no value, which is the whole of whatever the range is then. */
  override get [hook.askedValue](): Pair | null {
    return read(this, 'value', readPair);
  }

  // Proposals and resets compare values by identity, so an equal pair is the same array.
  override [hook.inEffect](asked: Pair | null): Pair {
    const pair = fitPair(rangeOf(this), this.minGap, asked);
    return this.#pair?.join() === pair.join() ? this.#pair : pair;
  }

  override get [hook.tabOrder](): null {
    return null;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    for (const type of ['pointerdown', 'click']) root.addEventListener(type, BareRangeSlider.#onThumbInput);
    this.addEventListener('mousedown', BareRangeSlider.#onMouseDown);
    return root;
  }

  static #onThumbInput(this: void, event: Event): void {
    const slider = (event.currentTarget as ShadowRoot).host as BareRangeSlider;
    const side = sideOf(slider, event);
    if (side === undefined) return;
    if (event.type !== 'click')
      slider[hook.press].pointerDown(event as PointerEvent, handleOf(slider, side)!);
    // A label around the slider would click it, and so focus the first thumb.
    else if (slider.closest('label')) event.preventDefault();
  }

  // The browser would focus the thumb that is on top, or for the track, nothing.
  static #onMouseDown(this: void, event: MouseEvent): void {
    const slider = event.currentTarget as BareRangeSlider;
    if (slider.pressed || slider.shadowRoot!.activeElement) event.preventDefault();
  }

  static #onKeyDown(this: void, event: KeyboardEvent): void {
    const slider = event.currentTarget as BareRangeSlider;
    const side = sides.find((one) => handleOf(slider, one) === event.composedPath()[0]);
    if (side === undefined || isReserved(event)) return;
    byDefault(event, () => slider.#useKey(event, side) && event.preventDefault());
  }

  #useKey(event: KeyboardEvent, side: Side): boolean {
    if (this[hook.inoperable]) return false;
    if (event.key !== ' ')
      return moveByKey(this, thumbOf(this, side), event.key) || this[hook.keyPressed](event);
    // A gamepad has no Tab, and its arrows along the track move the thumb.
    if (!event.repeat) handleOf(this, side ? 0 : 1)!.focus({ focusVisible: true });
    return true;
  }

  override [hook.clicked](): () => void {
    // The click of a label.
    return () => this.focus();
  }

  override [hook.pointerPressed](down: PointerEvent): Drag | undefined {
    return pressThumbs(this, down);
  }

  get #track(): HTMLElement | undefined {
    return this.renderRoot?.firstChild as HTMLElement | undefined;
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'group');
    // Past `ValueControl`, whose `aria-readonly` belongs on the thumbs.
    FormControl.prototype[hook.derive].call(this, out);
    out.write('dragging', dragged.has(this));
    const pair = this.value;
    this[hook.formValue].setEntry(this.#entriesFor(pair), pair);
    this[hook.validate]('', handleOf(this, 0));
    if (this.#track) for (const side of sides) this.#show(pair, side);
  }

  #entriesFor(pair: Pair): FormData {
    const key = `${pair.join()} ${this.name}`;
    if (this.#entry?.key !== key) {
      this.#entry = { key, data: new FormData() };
      // A list of entries ignores the element's name.
      if (this.name) for (const value of pair) this.#entry.data.append(this.name, `${value}`);
    }
    return this.#entry.data;
  }

  #show(pair: Pair, side: Side): void {
    const range = rangeOf(this);
    const value = pair[side];
    const [lowest, highest] = limitsOf(range, this.minGap, pair, side);
    const handle = handleOf(this, side)!;
    const attributes = {
      tabindex: this[hook.unfocusable] ? null : 0,
      'aria-label': side
        ? this.endLabel || rangeSliderTexts.rangeEnd
        : this.startLabel || rangeSliderTexts.rangeStart,
      'aria-orientation': this.orientation,
      'aria-valuemin': lowest,
      'aria-valuemax': highest,
      'aria-valuenow': value,
      'aria-valuetext': this.valueText || this.#formatValue?.(value),
      'aria-disabled': this[hook.inoperable] || null,
      'aria-readonly': this.readonly || null,
      'aria-invalid': this.getAttribute('aria-invalid'),
    };
    for (const [name, wanted] of Object.entries(attributes))
      if (handle.getAttribute(name) !== (wanted == null ? null : `${wanted}`))
        setAttribute(handle, name, wanted);
    this.#track!.style.setProperty(side ? '--end' : '--start', `${fractionOf(range, value)}`);
  }
}
