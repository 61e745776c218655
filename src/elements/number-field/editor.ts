import type { ReactiveController } from '@lit/reactive-element';
import { listen, type Cleanup } from '../../core/dom/events.js';
import { hasFocus } from '../../core/dom/focus.js';
import { clamp } from '../../core/dom/geometry.js';
import { languageOf } from '../../core/dom/text.js';
import { rootOf } from '../../core/dom/tree.js';
import * as hook from '../../core/element/hooks.js';
import { InnerInput, type InputBehaviour } from '../../core/forms/inner-input.js';
import type { ValueControl } from '../../core/forms/value-control.js';
import { isReserved } from '../../core/input/keys.js';
import type { Reason } from '../../core/input/reason.js';
import { tidy } from '../slider/range.js';
import { notationFor, type Notation } from './notation.js';
import { stepFrom, type Scale } from './steps.js';

interface NumberField extends ValueControl<number | null> {
  readonly value: number | null;
  readonly defaultValue: number | null;
  readonly min: number | null;
  readonly max: number | null;
  readonly step: number | 'any';
  readonly largeStep: number | null;
  readonly format: Intl.NumberFormatOptions;
}

/** What the user does with a number field: types, commits and steps. */
export class Editor implements InputBehaviour, ReactiveController {
  readonly input: InnerInput;
  readonly #host: NumberField;
  #shownIn?: Notation;
  #stopAwaitingSubmit?: Cleanup;
  /** The text that is no number, from its being replaced until the next update. */
  #replaced?: string;

  constructor(host: NumberField) {
    this.#host = host;
    this.input = new InnerInput(host, this);
    host.addController(this);
  }

  get notation(): Notation {
    return notationFor(languageOf(this.input.element ?? this.#host), this.#host.format);
  }

  get scale(): Scale {
    const host = this.#host;
    const min = host.min ?? -Infinity;
    // Without the attribute, 12.50 is as good a price as 12.
    const step = host.step !== 'any' && host.hasAttribute('step') ? host.step : null;
    return { min, max: Math.max(min, host.max ?? Infinity), step, base: host.min ?? host.defaultValue ?? 0 };
  }

  /** What committing would make the value, or NaN for text that is no number. */
  get pending(): number | null {
    const { input } = this;
    if (!input.isEdited) return this.#host.value;
    // Text that was begun in one language would be another number in the next.
    const typed = (this.#shownIn ?? this.notation).parse(input.text);
    if (typed === null || isNaN(typed)) return typed;
    const { min, max } = this.scale;
    return this.notation.round(clamp(typed, min, max));
  }

  /** Shows the value, unless the user's text is there. */
  show(value: number | null): void {
    if (this.input.isEdited) return;
    this.#shownIn = this.notation;
    this.input.show(value === null ? '' : this.#shownIn.format(value));
  }

  /** A number from the app replaces the user's text. Vue sets 0 on its way to null, which must not. */
  valueSet(): void {
    const { input } = this;
    if (this.#host.getAttribute('value')) {
      if (this.#host.value === 0 && Number.isNaN(this.pending)) this.#replaced = input.text;
      input.isEdited = false;
      this.#host.requestUpdate();
    } else if (this.#replaced) {
      input.show(this.#replaced);
      input.isEdited = true;
    }
  }

  hostUpdate(): void {
    this.#replaced = undefined;
  }

  /** The distance of a number of steps. */
  steps(count: number): number {
    const { step } = this.#host;
    return tidy(count * (step === 'any' ? 1 : step));
  }

  /** Where the user would get by stepping from what is in the input, if anywhere. */
  target(amount: number): number | undefined {
    const { pending } = this;
    return this.input.isEditable
      ? stepFrom(this.scale, Number.isNaN(pending) ? null : pending, amount)
      : undefined;
  }

  stepBy(amount: number, reason: Reason): void {
    const { input } = this;
    const target = this.target(amount);
    if (target === undefined) return this.#commit(reason);
    input.isEdited = input.isComposing = false;
    this.#propose(this.notation.round(target), reason);
    // A screen reader follows the value of the focused control only.
    this.#host.shadowRoot!.lastChild!.textContent = this.#host.matches(':focus-within') ? '' : input.text;
  }

  edited(): void {
    const host = this.#host;
    // No blur follows autofill.
    if (!hasFocus(this.input.element!)) return this.#commit('virtual');
    // A script, or a tap on a phone, can submit the form while the focus stays here.
    this.#stopAwaitingSubmit ??= listen(
      rootOf(host),
      'submit',
      ({ target }) => target === host.form && this.#commit('virtual'),
      { capture: true },
    );
  }

  keyPressed(event: KeyboardEvent): boolean {
    const { min, max, largeStep } = this.#host;
    if (event.key === 'Enter') this.#commit('keyboard');
    if (isReserved(event) || event.shiftKey) return false;
    const page = largeStep ?? this.steps(10);
    const amount = {
      ArrowUp: this.steps(1),
      ArrowDown: this.steps(-1),
      PageUp: page,
      PageDown: -page,
      Home: min !== null && -Infinity,
      End: max !== null && Infinity,
    }[event.key];
    if (amount) this.stepBy(amount, 'keyboard');
    return Boolean(amount);
  }

  left(reason: Reason): void {
    this.#commit(reason);
  }

  hostDisconnected(): void {
    this.#stopAwaitingSubmit?.();
    this.#stopAwaitingSubmit = undefined;
  }

  #commit(reason: Reason): void {
    const { input, pending } = this;
    this.hostDisconnected();
    if (!input.isEdited) return;
    // Text that is no number stays, for the user to mend.
    input.isEdited = input.isEditable && Number.isNaN(pending);
    this.#propose(input.isEdited ? null : pending, reason);
  }

  #propose(value: number | null, reason: Reason): void {
    const host = this.#host;
    if (this.input.isEditable && value !== host.value) host[hook.formValue].proposeValue(value, reason);
    host[hook.refresh]();
  }
}
