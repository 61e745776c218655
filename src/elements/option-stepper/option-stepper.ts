import { css } from '@lit/reactive-element';
import type { ChoiceContainer } from '../../core/collections/choice.js';
import { ChosenValue } from '../../core/collections/chosen-value.js';
import { Collection, itemText } from '../../core/collections/collection.js';
import { warnOfDuplicates } from '../../core/collections/duplicates.js';
import { distanceAlong, moveAlong, type Line } from '../../core/collections/line.js';
import { attribute, flag, output } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { missingMessage } from '../../core/forms/form-control.js';
import { ValueControl } from '../../core/forms/value-control.js';
import type { Reason } from '../../core/input/reason.js';
import { FirstOption } from '../select/first-option.js';
import { OptionTexts } from '../select/option-texts.js';
import { BareOption } from '../select/option.js';

/**
 * One of a few options, shown one at a time between two arrows. Left and right step through them.
 *
 * @tag bare-option-stepper
 * @slot - The options. They are not shown themselves.
 * @csspart previous - The arrow that steps back. Its sign is the `content` of its `::before`.
 * @csspart value - The chosen option's label. It is as wide as the widest.
 * @csspart next - The arrow that steps on. Its sign is the `content` of its `::before`.
 * @fires {ValueChangeEvent<string | null>} valuechange - The user proposes a value. Cancel it to refuse.
 */
export class BareOptionStepper extends ValueControl<string | null> implements ChoiceContainer<BareOption> {
  static override [hook.shadow]: ShadowNode[] = [
    ['span', { part: 'previous', 'aria-hidden': 'true' }],
    ['span', { part: 'value' }],
    ['span', { part: 'next', 'aria-hidden': 'true' }],
    // Checkers such as axe overlook a slot's own attributes.
    ['span', { hidden: '' }, ['slot']],
  ];

  // Every label is laid out unseen, on a line of its own. The two signs mirror themselves in right-to-left text.
  static override styles = css`
    :host { display: inline-flex; touch-action: manipulation; }
    [part=value] { flex: auto; }
    [part=value]::after { content: attr(data-labels); display: block; height: 0; overflow: hidden; visibility: hidden; white-space: pre; }
    [part=previous]::before { content: '‹'; }
    [part=next]::before { content: '›'; }
  `;

  /** A step past one end goes to the other. */
  @attribute(flag) declare wrap: boolean;

  /** There is no option to step back to. */
  @output() declare readonly atStart: boolean;
  /** There is no option to step on to. */
  @output() declare readonly atEnd: boolean;

  readonly #options = new Collection(this, BareOption);
  readonly #value: ChosenValue<BareOption> = new ChosenValue(this, this.#options, () => this.requestUpdate());
  readonly #first = new FirstOption(this.#options, this.#value);

  readonly [hook.collection] = this.#options;
  readonly [hook.selection] = this.#value;

  constructor() {
    super();
    this.addController(new OptionTexts(this.#options, this.#value));
    warnOfDuplicates(this.#options);
  }

  /** The value of the chosen option, by default the first, or null for none. It applies as soon as its option arrives. */
  @attribute()
  get value(): string | null {
    return this.#value.getValue();
  }

  set value(value: string | null | undefined) {
    this.#first.overrule(value == null);
    this.#value.askForValue(value);
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): string | null {
    return this[hook.formValue].resetValue;
  }

  set defaultValue(value: string | null | undefined) {
    this[hook.formValue].resetValue = value == null ? null : String(value);
  }

  override formResetCallback(): void {
    super.formResetCallback();
    if (this.controlled) return;
    this.#value.finishReset();
    this.#first.reset();
  }

  get [hook.currentValue](): string | null {
    return this.value;
  }

  set [hook.currentValue](value: string | null) {
    this.value = value;
  }

  override get [hook.askedValue](): string | null {
    return this.#first.applies ? null : (this.getAttribute('value') ?? this.value);
  }

  override [hook.inEffect](asked: string | null): string | null {
    return asked ?? this.#first.candidate?.value ?? null;
  }

  override [hook.keyPressed](event: KeyboardEvent): boolean {
    const distance = distanceAlong(this.#line, event.key, this);
    if (distance) this.#choose(this.#toward(distance), 'keyboard');
    return distance !== 0 || super[hook.keyPressed](event);
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): () => void {
    const [origin] = event.composedPath();
    const distance = origin === partOf(this, 'next') ? 1 : origin === partOf(this, 'previous') ? -1 : 0;
    return () => {
      if (event.defaultPrevented) return;
      this.focus({ preventScroll: true });
      this.#choose(this.#toward(distance), reason);
    };
  }

  // Only a script can click one.
  [hook.itemClicked](option: BareOption, event: MouseEvent, reason: Reason): () => unknown {
    return () => event.defaultPrevented || this.#choose(option, reason);
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'value') {
      this.#value.readAttribute();
      this.#first.apply();
    }
    super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    const chosen = this.#value.chosenItem;
    // Assistive technology adjusts a horizontal slider with Left and Right, and a spin button with Up and Down.
    out.write('role', 'slider');
    super[hook.derive](out);
    this.#value.derive(out);
    this[hook.validate](this.required && !chosen?.value ? missingMessage('radio') : '');
    if (!this.isConnected) return;

    const stops = this.#options.all.filter((option) => option === chosen || this.#isStop(option));
    const place = stops.indexOf(chosen!) + 1;
    const isStuck = stops.length === (chosen ? 1 : 0);
    out.write('aria-orientation', 'horizontal');
    out.write('aria-valuemin', Math.min(place, 1));
    out.write('aria-valuemax', stops.length);
    out.write('aria-valuenow', place);
    out.write('aria-valuetext', chosen && itemText(chosen));
    out.write('at-start', isStuck || (!this.wrap && place === 1));
    out.write('at-end', isStuck || (!this.wrap && place === stops.length));
  }

  override [hook.afterUpdate](isFirst: boolean): void {
    super[hook.afterUpdate](isFirst);
    // The options have arrived since it was connected.
    if (isFirst) this[hook.refresh]();
    const chosen = this.#value.chosenItem;
    const shown = partOf(this, 'value');
    const label = chosen ? itemText(chosen) : '';
    if (shown.textContent !== label) shown.textContent = label;
    const labels = this.#options.all
      .filter(({ hidden }) => !hidden)
      .map(itemText)
      .join('\n');
    if (shown.dataset.labels !== labels) shown.dataset.labels = labels;
  }

  /** While the stepper is disabled, so are all its options. They keep their places all the same. */
  readonly #isStop = (option: BareOption): boolean =>
    this[hook.unfocusable]
      ? !option.disabled && !option.hidden
      : this.#options.isAvailable(option) && !option.interactionDisabled;

  get #line(): Line {
    return { orientation: 'horizontal', ends: true, wraps: this.wrap };
  }

  #toward(distance: number): BareOption | undefined {
    return moveAlong(this.#line, this.#options.all, this.#value.chosenItem, distance, this.#isStop);
  }

  #choose(option: BareOption | undefined, reason: Reason): void {
    if (option && option !== this.#value.chosenItem && !this.readonly)
      this.#value.proposeItem(option, reason);
  }
}
