import { css } from '@lit/reactive-element';
import type { ChoiceContainer } from '../../core/collections/choice.js';
import { ChosenValue } from '../../core/collections/chosen-value.js';
import { Collection } from '../../core/collections/collection.js';
import { blockDirection, inlineDirection, step } from '../../core/collections/line.js';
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

  readonly [hook.collection] = new Collection(this, BareRadio);
  readonly [hook.selection]: ChosenValue<BareRadio> = new ChosenValue(this, this[hook.collection], () =>
    this.#checked ? this[hook.tabStop].reassign() : this.requestUpdate(),
  );
  readonly [hook.tabStop]: TabStop<BareRadio> = new TabStop(this[hook.collection], () => this.#checked);

  /** Whether a radio has come inside something else, such as a label. */
  #isWrapped?: boolean;

  constructor() {
    super();
    this[hook.collection].addWatcher((radio) => (this.#isWrapped ||= (radio.parentNode ?? this) !== this));
    keepFocus(this[hook.collection]);
    this.addEventListener('keydown', (event) => this.#onKeyDown(event), true);
  }

  /** The value of the checked radio, or null for none. A value applies as soon as its radio arrives. */
  @attribute()
  get value(): string | null {
    return this[hook.selection].getValue();
  }

  set value(value: string | null | undefined) {
    this[hook.selection].askForValue(value);
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): string | null {
    return this[hook.formValue].resetValue;
  }

  set defaultValue(value: string | null | undefined) {
    this[hook.formValue].resetValue = value == null ? null : String(value);
  }

  /** Focuses the checked radio, or the first that is enabled. */
  override focus(options?: FocusOptions): void {
    this[hook.tabStop].reassign();
    this[hook.tabStop].holder?.focus(options);
  }

  override formResetCallback(): void {
    super.formResetCallback();
    this[hook.selection].finishReset();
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
      this[hook.selection].preview();
      if (!event.defaultPrevented) this[hook.selection].proposeItem(radio, reason);
    };
  }

  // A click on the group's label leads to the radios.
  override [hook.clicked](event: MouseEvent): (() => unknown) | undefined {
    return event.composedPath()[0] === this ? () => event.defaultPrevented || this.focus() : undefined;
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'value') this[hook.selection].readAttribute();
    else super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'radiogroup');
    super[hook.derive](out);
    this[hook.selection].derive(out);
    out.write('aria-orientation', this.orientation);
    const { holder: item } = this[hook.tabStop];
    const anchor = item && this.contains(item) ? item : undefined;
    this[hook.validate](this.required && !this.#checked ? missingMessage('radio') : '', anchor);
  }

  // Firefox counts only siblings, so each radio in a label would be "1 of 1".
  override [hook.afterUpdate](isFirst: boolean): void {
    super[hook.afterUpdate](isFirst);
    if (!this.#isWrapped) return;
    this[hook.collection].all
      .filter((radio) => !radio.hidden && !radio.parentElement?.hidden)
      .forEach((radio, index, { length }) =>
        Object.assign(radio.attachInternals(), { ariaPosInSet: index + 1, ariaSetSize: length }),
      );
  }

  get #checked(): BareRadio | undefined {
    return this[hook.selection].chosenItem;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const radios = this[hook.collection];
    const from = event.composedPath()[0] as BareRadio;
    if (!radios.members.has(from) || isReserved(event)) return;
    if (isTab(event)) return this[hook.tabStop].leaveFrom(from);
    const distance = blockDirection(event.key) || inlineDirection(event.key, this);
    if (!distance) return;
    byDefault(event, () => {
      event.preventDefault();
      const next = step(radios.all, from, distance, radios.isReachable, true)!;
      if (next === from) return;
      next.focus();
      next[hook.press].clickBy('keyboard');
    });
  }
}
