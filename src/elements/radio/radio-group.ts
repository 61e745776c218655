import { css } from '@lit/reactive-element';
import type { ChoiceContainer } from '../../core/collections/choice.js';
import { ChosenValue } from '../../core/collections/chosen-value.js';
import { Collection } from '../../core/collections/collection.js';
import { distanceAlong, step } from '../../core/collections/line.js';
import { keepFocus, TabStop } from '../../core/collections/roving-focus.js';
import { byDefault } from '../../core/dom/events.js';
import { attribute, keyword } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { missingMessage } from '../../core/forms/form-control.js';
import { ValueControl } from '../../core/forms/value-control.js';
import { isReserved, isTab } from '../../core/input/keys.js';
import type { Reason } from '../../core/input/reason.js';
import { BareRadio } from './radio.js';

/**
 * A choice of one among the radios inside it. It owns the value and the events, and is one tab stop.
 *
 * @tag bare-radio-group
 * @slot - The radios, and anything around them.
 * @fires {ValueChangeEvent<string | null>} valuechange - The user proposes a value. Cancel it to refuse.
 */
export class BareRadioGroup extends ValueControl<string | null> implements ChoiceContainer<BareRadio> {
  static override styles = css`:host { display: block; }`;

  /** How the radios are laid out, for assistive technology and themes. All four arrows work in both. */
  @attribute(keyword('vertical', 'horizontal')) declare orientation: 'vertical' | 'horizontal';

  readonly #radios = new Collection(this, BareRadio);
  readonly #value: ChosenValue<BareRadio> = new ChosenValue(this, this.#radios, () =>
    this.#checked ? this.#tabStop.update() : this.requestUpdate(),
  );
  readonly #tabStop = new TabStop(this.#radios, () => this.#checked);

  readonly [hook.collection] = this.#radios;
  readonly [hook.selection] = this.#value.selection;

  constructor() {
    super();
    keepFocus(this.#radios);
    this.addEventListener('keydown', (event) => this.#onKeyDown(event), true);
  }

  /** The value of the checked radio, or null for none. A value applies as soon as its radio arrives. */
  @attribute()
  get value(): string | null {
    return this.#value.get();
  }

  set value(value: string | null | undefined) {
    this.#value.set(value);
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): string | null {
    return this[hook.formValue].default;
  }

  set defaultValue(value: string | null | undefined) {
    this[hook.formValue].default = value == null ? null : String(value);
  }

  /** Focuses the checked radio, or the first that is enabled. */
  override focus(options?: FocusOptions): void {
    this.#tabStop.update();
    this.#tabStop.item?.focus(options);
  }

  override formResetCallback(): void {
    super.formResetCallback();
    this.#value.finishReset();
  }

  get [hook.currentValue](): string | null {
    return this.value;
  }

  set [hook.currentValue](value: string | null) {
    this.value = value;
  }

  override get [hook.askedValue](): string | null {
    return this.getAttribute('value') ?? this.value;
  }

  override get [hook.tabOrder](): null {
    return null;
  }

  [hook.itemClicked](radio: BareRadio, event: MouseEvent, reason: Reason): (() => void) | undefined {
    if (this.readonly || radio === this.#checked) return undefined;
    if (!this.controlled) this[hook.selection].preview(radio);
    return () => {
      this[hook.selection].preview(undefined);
      if (!event.defaultPrevented) this.#value.propose(radio, reason);
    };
  }

  // A click on the group's label leads to the radios.
  override [hook.clicked](event: MouseEvent): (() => unknown) | undefined {
    return event.composedPath()[0] === this ? () => event.defaultPrevented || this.focus() : undefined;
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'value') this.#value.read();
    else super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'radiogroup');
    super[hook.derive](out);
    this.#value.derive(out);
    out.write('aria-orientation', this.orientation);
    const { item } = this.#tabStop;
    const anchor = item && this.contains(item) ? item : undefined;
    this[hook.validate](this.required && !this.#checked ? missingMessage('radio') : '', anchor);
  }

  get #checked(): BareRadio | undefined {
    return this[hook.selection].first;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const radios = this.#radios;
    const from = event.composedPath()[0] as BareRadio;
    if (!radios.members.has(from) || isReserved(event)) return;
    if (isTab(event)) return this.#tabStop.leaveFrom(from);
    const distance = distanceAlong({}, event.key, this);
    if (!distance) return;
    byDefault(event, () => {
      event.preventDefault();
      const next = step(radios.all, from, distance, radios.isReachable, true)!;
      if (next === from) return;
      next.focus();
      next[hook.press].click('keyboard');
    });
  }
}
