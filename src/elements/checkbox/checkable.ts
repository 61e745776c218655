import { css } from '@lit/reactive-element';
import type { Reason } from '../../core/dom/events.js';
import { attribute, text } from '../../core/element/attributes.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { missingMessage } from '../../core/forms/form-control.js';
import { ValueControl } from '../../core/forms/value-control.js';

export const toggleStyles = css`
  :host { display: inline-flex; align-items: center; }
  slot { display: block; }
`;

export const toggleShadow: ShadowNode[] = [
  ['div', { part: 'control', 'aria-hidden': 'true' }, ['div', { part: 'indicator' }]],
  ['slot', { part: 'label' }],
];

export const space = [' '];

/**
 * What a checkbox and a switch share.
 *
 * @slot - The label.
 * @csspart control - The box or track.
 * @csspart indicator - The mark or knob, inside the control.
 * @csspart label - Around the label.
 * @fires {ValueChangeEvent<boolean>} valuechange - The user proposes a state. Cancel it to refuse.
 */
export class Toggle extends ValueControl<boolean> {
  /** @internal */
  static override shadow: ShadowNode[] = toggleShadow;

  static override styles = toggleStyles;

  /** What the form sends while it is checked. */
  @attribute(text('on')) value!: string;

  /** The state that a click will propose. As in HTML, the click's listeners already see it. */
  #clickedState?: boolean;

  /** Whether it is checked now. */
  @attribute()
  get checked(): boolean {
    return this.#clickedState ?? this.hasAttribute('checked');
  }

  set checked(checked: boolean) {
    this.markDirty();
    if (this.#clickedState !== undefined) this.#clickedState = Boolean(checked);
    this.toggleAttribute('checked', Boolean(checked));
    if (this.#clickedState !== undefined) this.refresh();
  }

  /** What a reset returns to: its state at the first render, unless set. */
  get defaultChecked(): boolean {
    return this.initial;
  }

  set defaultChecked(checked: boolean) {
    this.initial = Boolean(checked);
  }

  /** @internal */
  protected get current(): boolean {
    return this.checked;
  }

  /** @internal */
  protected set current(checked: boolean) {
    this.checked = checked;
  }

  /** @internal */
  override get activationKeys(): readonly string[] {
    return space;
  }

  /** @internal */
  protected get ariaState(): string {
    return `${this.hasAttribute('checked')}`;
  }

  /** @internal */
  override clicked(event: MouseEvent, reason: Reason): (() => void) | undefined {
    if (this.readonly) return undefined;
    const value = !this.checked;
    if (!this.controlled) this.#showToListeners(value);
    return () => {
      const overruled = this.#clickedState === !value;
      this.#showToListeners(undefined);
      if (!event.defaultPrevented && !overruled) this.toggle(value, reason);
    };
  }

  /** @internal */
  protected toggle(value: boolean, reason: Reason): void {
    this.propose(value, reason);
  }

  /** @internal */
  protected override sync(): void {
    super.sync();
    const { checked, required } = this;
    this.write('aria-checked', this.ariaState);
    this.write('aria-required', required);
    this.submit(checked ? this.value : null, checked);
    this.validate(required && !checked ? missingMessage('checkbox') : '');
  }

  #showToListeners(state: boolean | undefined): void {
    this.#clickedState = state;
    this.refresh();
  }
}
