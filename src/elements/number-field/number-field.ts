import { followTexts } from '../../core/dom/texts.js';
import { attribute, number, positive, read, setAttribute } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { warn } from '../../core/element/warn.js';
import { ValueControl } from '../../core/forms/value-control.js';
import type { Drag } from '../../core/input/drag.js';
import { readStep } from '../slider/range.js';
import { Editor } from './editor.js';
import { followLanguage } from './language.js';
import { readFormat } from './notation.js';
import { numberFieldShadow, numberFieldStyles } from './shadow.js';
import { StepButtons } from './step-buttons.js';
import { stepFrom } from './steps.js';
import { faultOf } from './validity.js';

const readValue = number(null);

/**
 * A number to type or to step, shown and read in the language of the nearest `lang`. It wraps your own `<input>`.
 *
 * @tag bare-number-field
 * @slot - Your `<input>`, with no `type` and no `name`.
 * @slot decrement - Your own content for that button.
 * @slot increment - Your own content for that button.
 * @csspart decrement - The button that steps down. It is `:disabled` at `min`.
 * @csspart increment - The button that steps up. It is `:disabled` at `max`.
 * @fires {ValueChangeEvent<number | null>} valuechange - The user proposes a value. Cancel it to refuse.
 */
export class BareNumberField extends ValueControl<number | null> {
  static override [hook.shadow] = numberFieldShadow;
  static override styles = numberFieldStyles;

  /** The lowest value, from which steps are counted. */
  @attribute(number(null)) declare min: number | null;
  /** The highest value. */
  @attribute(number(null)) declare max: number | null;
  /** What an arrow or a button moves by. Where it is given and is not `any`, a value between steps is invalid. */
  @attribute(readStep) declare step: number | 'any';
  /** What Page Up and Page Down move by. By default, ten steps. */
  @attribute(positive(null)) declare largeStep: number | null;

  readonly #editor: Editor = new Editor(this);
  readonly #buttons = new StepButtons(this, (sign, reason) =>
    this.#editor.stepBy(this.#editor.steps(sign), reason),
  );
  #customMessage = '';

  constructor() {
    super();
    followTexts(this);
    followLanguage(this);
  }

  /** The number that is shown, rounded as `format` says. Null when it is empty, or its text is no number. */
  @attribute(readValue)
  get value(): number | null {
    return this[hook.inEffect](this[hook.askedValue]);
  }

  set value(value: number | string | null | undefined) {
    this[hook.formValue].isDirty = true;
    setAttribute(this, 'value', Number.isNaN(value) ? null : value);
    // The app may have emptied the input, to be rid of text that is no number.
    this[hook.refresh]();
  }

  /** Options of `Intl.NumberFormat`, such as a currency. The attribute is JSON. */
  @attribute(readFormat)
  get format(): Intl.NumberFormatOptions {
    return read(this, 'format', readFormat);
  }

  set format(format: Intl.NumberFormatOptions | string | null | undefined) {
    // Options are flat, so what is nested, and might be circular, is left out.
    const flat = (key: string, value: unknown): unknown =>
      key && typeof value === 'object' ? undefined : value;
    setAttribute(
      this,
      'format',
      format && typeof format === 'object' ? JSON.stringify(format, flat) : format,
    );
  }

  /** What its native twin has, by which form libraries tell controls apart. */
  get type(): 'number' {
    return 'number';
  }

  // Frameworks assign what a template says.
  set type(_type: string) {}

  /** `value`, with NaN for null. */
  get valueAsNumber(): number {
    return this.value ?? NaN;
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): number | null {
    return this[hook.formValue].resetValue;
  }

  set defaultValue(value: number | string | null | undefined) {
    this[hook.formValue].resetValue = readValue(String(value ?? ''), this, 'defaultValue');
  }

  /** Raises the value by a number of steps. It fires no event. */
  stepUp(steps = 1): void {
    const editor = this.#editor;
    this.value = stepFrom(editor.scale, this.value, editor.steps(Math.trunc(steps) || 0)) ?? this.value;
  }

  /** Lowers the value by a number of steps. It fires no event. */
  stepDown(steps = 1): void {
    this.stepUp(-steps);
  }

  /** Makes it invalid with this message, or valid again with an empty one. */
  override setCustomValidity(message: string): void {
    this.#customMessage = String(message);
    this[hook.refresh]();
  }

  /** Focuses the input. */
  override focus(options?: FocusOptions): void {
    this.#editor.input.focus(options);
  }

  /** Takes the focus from the input. */
  override blur(): void {
    this.#editor.input.element?.blur();
  }

  override formResetCallback(): void {
    super.formResetCallback();
    this.#editor.input.reset();
  }

  get [hook.currentValue](): number | null {
    return this.value;
  }

  set [hook.currentValue](value: number | null) {
    this.value = value;
  }

  override get [hook.askedValue](): number | null {
    return read(this, 'value', readValue);
  }

  override [hook.inEffect](asked: number | null): number | null {
    return asked === null ? null : this.#editor.notation.round(asked);
  }

  override get [hook.tabOrder](): number | null {
    return this.#editor.input.tabOrder;
  }

  override [hook.pointerPressed](down: PointerEvent): Drag | undefined {
    return this.#buttons.hold(down);
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'value') this.#editor.valueSet();
    super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    const editor = this.#editor;
    const { input } = editor;
    const { value, min, max } = this;
    editor.show(value);
    const { pending } = editor;
    const isNumber = pending !== null && !isNaN(pending);
    input.derive(out, {
      role: 'spinbutton',
      // On Back, the browser would put the text back without the value.
      autocomplete: 'off',
      // An iPhone's number pad has no minus sign.
      inputmode: min !== null && min >= 0 && 'decimal',
      'aria-valuemin': min?.toString(),
      'aria-valuemax': max?.toString(),
      'aria-valuenow': isNumber && `${pending}`,
      'aria-valuetext': input.text,
      ...(Number.isNaN(pending) && value === null && { 'aria-invalid': 'true' }),
    });
    if (input.element?.type === 'number') warn(this, 'format', 'its input must not have type="number"');
    if (input.element?.matches('[min], [max], [step]'))
      warn(this, 'max', 'min, max and step go here, and not on its input');
    this[hook.formValue].setEntry(`${value ?? ''}`, value);
    this.#validate(pending);
    this.#buttons.render((sign) => editor.target(editor.steps(sign)) !== undefined);
  }

  #validate(value: number | null): void {
    const { scale, notation, input } = this.#editor;
    const [flag, message] = faultOf(value, this.required, scale, notation) ?? [];
    const custom = this.#customMessage;
    const flags = { ...(flag && { [flag]: true }), customError: Boolean(custom) };
    this.attachInternals().setValidity(flags, custom || message, input.anchor);
  }
}
