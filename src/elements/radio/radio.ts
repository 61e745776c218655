import type { TemplateResult } from 'lit';
import { attribute, flag, observe, text } from '../../core/attributes.js';
import { Control } from '../../core/control.js';
import type { Reason } from '../../core/events.js';
import { space, toggleStyles, toggleTemplate } from '../../core/toggle.js';
import { closest } from '../../core/tree.js';
import { BareRadioGroup } from '../radio-group/radio-group.js';

/**
 * One choice of a radio group, at any depth inside it. Its content is its label.
 *
 * @tag bare-radio
 * @slot - The label.
 * @csspart control - The circle.
 * @csspart indicator - The dot, inside the control.
 * @csspart label - Around the label.
 */
export class BareRadio extends Control {
  static override styles = toggleStyles;

  static {
    observe(this, flag, 'hidden');
  }

  /** The group's value while this radio is checked. */
  @attribute(text('on')) value!: string;

  #group?: BareRadioGroup;
  #mirroring = false;

  /** Whether it is checked now. In markup it selects the radio, where the group has no `value`. */
  @attribute()
  get checked(): boolean {
    return this.#group ? this.#group.choice === this : this.hasAttribute('checked');
  }

  set checked(checked: boolean) {
    if (!this.#group) this.toggleAttribute('checked', Boolean(checked));
    else if (checked) this.#group.choose(this);
    else if (this.checked) this.#group.choose(undefined);
  }

  /** @internal */
  override get unfocusable(): boolean {
    return super.unfocusable || Boolean(this.#group?.unfocusable);
  }

  /** @internal */
  override get inoperable(): boolean {
    return super.inoperable || Boolean(this.#group?.inoperable);
  }

  /** @internal */
  override get activationKeys(): readonly string[] {
    return space;
  }

  /** @internal */
  protected override get tabOrder(): number {
    return !this.#group || this.#group.tabStop === this ? 0 : -1;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.joinGroup();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const group = this.#group;
    this.#group = undefined;
    group?.leave(this);
  }

  override formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    this.#group?.refresh();
    this.#group?.requestUpdate();
  }

  /** @internal */
  joinGroup(): void {
    if (this.#group) return;
    this.#group = closest(this, BareRadioGroup);
    this.#group?.join(this);
    this.refresh();
  }

  /** Shows whether the group has chosen it. @internal */
  mirror(checked: boolean): void {
    this.#mirroring = true;
    this.toggleAttribute('checked', checked);
    this.#mirroring = false;
  }

  /** @internal */
  chooseByKey(): void {
    this.focus();
    this.press.clickByKey();
  }

  /** @internal */
  override clicked(event: MouseEvent, reason: Reason): (() => void) | undefined {
    return this.#group?.radioClicked(this, event, reason);
  }

  /** @internal */
  override keyPressed(event: KeyboardEvent): boolean {
    return Boolean(this.#group?.keyPressed(event));
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (!this.#mirroring && (name === 'checked' || name === 'value')) this.#group?.join(this);
    else if (name === 'hidden') this.#group?.requestUpdate();
    super.attributeChanged(name);
  }

  /** @internal */
  protected override sync(): void {
    this.write('role', 'radio');
    super.sync();
    this.write('aria-checked', `${this.hasAttribute('checked')}`);
  }

  protected override render(): TemplateResult {
    return toggleTemplate;
  }
}
