import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { attribute, keyword, setAttribute } from '../../core/attributes.js';
import { byDefault, isReserved, type Reason } from '../../core/events.js';
import { missingMessage } from '../../core/form-control.js';
import { descendants, isRightToLeft } from '../../core/tree.js';
import { ValueControl } from '../../core/value-control.js';
import { BareRadio } from '../radio/radio.js';

/**
 * A choice of one among the radios inside it. It owns the value and the events, and is one tab stop.
 *
 * @tag bare-radio-group
 * @slot - The radios, and anything around them.
 * @fires {ValueChangeEvent<string | null>} valuechange - The user proposes a value. Cancel it to refuse.
 */
export class BareRadioGroup extends ValueControl<string | null> {
  static override styles = css`:host { display: block; }`;

  /** How the radios are laid out, for assistive technology and themes. All four arrows work in both. */
  @attribute(keyword('vertical', 'horizontal')) orientation!: 'vertical' | 'horizontal';

  /** The radio that Tab lands on. @internal */
  tabStop?: BareRadio;

  readonly #radios = new Set<BareRadio>();
  #checked?: BareRadio;
  /** The radio that a click will propose. As in HTML, the click's listeners already see it checked. */
  #clicked?: BareRadio;
  #disabledState = '';

  constructor() {
    super();
    this.addEventListener('keydown', (event) => byDefault(event, () => this.#onArrow(event)));
  }

  /** The checked radio's value, or null for none. A value applies as soon as its radio arrives. */
  @attribute()
  get value(): string | null {
    return this.#radios.size ? (this.choice?.value ?? null) : this.getAttribute('value');
  }

  set value(value: string | null | undefined) {
    this.markDirty();
    setAttribute(this, 'value', value);
    if (value == null) this.#check(undefined);
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): string | null {
    return this.initial;
  }

  set defaultValue(value: string | null | undefined) {
    this.initial = value == null ? null : String(value);
  }

  /** @internal */
  get choice(): BareRadio | undefined {
    return this.#clicked ?? this.#checked;
  }

  /** @internal */
  protected get current(): string | null {
    return this.value;
  }

  /** @internal */
  protected set current(value: string | null) {
    this.value = value;
  }

  /** @internal */
  protected override get asked(): string | null {
    return this.getAttribute('value') ?? this.value;
  }

  /** @internal */
  protected override get tabOrder(): null {
    return null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Radios that were upgraded before the group could not find it.
    for (const radio of descendants(this, BareRadio)) if (radio.renderRoot) radio.joinGroup();
  }

  /** Focuses the checked radio, or the first that is enabled. */
  override focus(options?: FocusOptions): void {
    // Nothing in a slot can be focused before the slot is rendered.
    if (this.isConnected) this.performUpdate();
    this.#moveTabStop();
    this.tabStop?.focus(options);
  }

  /** Takes in a radio that is new, or whose `value` or `checked` attribute has changed. @internal */
  join(radio: BareRadio): void {
    this.#radios.add(radio);
    const asked = this.getAttribute('value');
    const chosen = asked === null ? radio.hasAttribute('checked') : asked === radio.value;
    if (!radio.hasUpdated && radio.hasAttribute('checked')) this.takeLateDefault(radio.value);
    if (chosen && (asked === null || !this.#checked || radio === this.#checked)) this.#check(radio);
    else if (radio === this.#checked) this.#check(this.#find(asked));
    else radio.mirror(false);
    this.requestUpdate();
  }

  /** @internal */
  leave(radio: BareRadio): void {
    this.#radios.delete(radio);
    if (radio === this.#checked) {
      // It keeps its attribute, so that it is still checked after a move.
      this.#checked = undefined;
      this.#check(this.#find(this.getAttribute('value')));
    }
    this.requestUpdate();
  }

  /** Checks this very radio, even if another has the same value. @internal */
  choose(radio: BareRadio | undefined): void {
    this.#check(radio);
    this.value = radio?.value;
  }

  /** @internal */
  radioClicked(radio: BareRadio, event: MouseEvent, reason: Reason): (() => void) | undefined {
    if (this.readonly || radio === this.#checked) return undefined;
    if (!this.controlled) this.#showToListeners(radio);
    return () => {
      this.#showToListeners(undefined);
      if (!event.defaultPrevented) this.propose(radio.value, reason, true, () => this.choose(radio));
    };
  }

  /** A click on the group's label leads to the radios. @internal */
  override clicked(event: MouseEvent): (() => void) | undefined {
    return event.composedPath()[0] === this ? () => event.defaultPrevented || this.focus() : undefined;
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'value') this.#check(this.#find(this.getAttribute('value')));
    else super.attributeChanged(name);
  }

  /** @internal */
  protected override sync(): void {
    this.write('role', 'radiogroup');
    super.sync();
    const { choice, required, tabStop } = this;
    this.write('aria-orientation', this.orientation);
    this.write('aria-required', required);
    this.submit(choice && !choice.unfocusable ? choice.value : null, choice?.value ?? null);
    const anchor = tabStop?.isConnected && this.contains(tabStop) ? tabStop : undefined;
    this.validate(required && !choice ? missingMessage('radio') : '', anchor);

    const disabledState = `${this.unfocusable} ${this.inoperable}`;
    if (disabledState === this.#disabledState) return;
    this.#disabledState = disabledState;
    for (const radio of this.#radios) radio.refresh();
    this.requestUpdate();
  }

  // Once for each batch of changes, so that a long list of radios costs no more than its length.
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#moveTabStop();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  #find(value: string | null): BareRadio | undefined {
    if (value === null) return undefined;
    if (this.#checked?.value === value) return this.#checked;
    for (const radio of this.#radios) if (radio.value === value) return radio;
    return undefined;
  }

  #check(radio: BareRadio | undefined): void {
    const previous = this.#checked;
    this.#checked = radio;
    if (previous !== radio) previous?.mirror(false);
    radio?.mirror(true);
    if (this.hasUpdated) this.#moveTabStop();
    this.refresh();
  }

  #showToListeners(radio: BareRadio | undefined): void {
    this.#clicked = radio;
    this.refresh();
  }

  *#reachableRadios(): Generator<BareRadio, undefined> {
    for (const radio of descendants(this, BareRadio)) {
      if (this.#radios.has(radio) && !radio.unfocusable && !this.#hides(radio)) yield radio;
    }
  }

  // By attributes alone: asking the browser what is visible would cost a layout.
  #hides(radio: BareRadio): boolean {
    const hidden = radio.closest('[hidden], [inert]');
    return hidden !== this && this.contains(hidden);
  }

  #moveTabStop(): void {
    const checked = this.#checked;
    const previous = this.tabStop;
    this.tabStop =
      checked && !checked.unfocusable && !this.#hides(checked)
        ? checked
        : this.#reachableRadios().next().value;
    if (this.tabStop === previous) return;
    previous?.refresh();
    this.tabStop?.refresh();
    this.refresh();
  }

  #onArrow(event: KeyboardEvent): void {
    const forward = isRightToLeft(this) ? 'ArrowLeft' : 'ArrowRight';
    if (!event.key.startsWith('Arrow') || isReserved(event)) return;
    const radios = [...this.#reachableRadios()].filter((radio) =>
      radio.checkVisibility({ visibilityProperty: true }),
    );
    const index = radios.findIndex((radio) => radio.matches(':focus'));
    if (index < 0) return;
    event.preventDefault();
    const step = event.key === forward || event.key === 'ArrowDown' ? 1 : -1;
    const next = radios.at((index + step) % radios.length)!;
    if (next !== radios[index]) next.chooseByKey();
  }
}
