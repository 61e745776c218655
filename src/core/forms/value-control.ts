import type { Reason } from '../dom/events.js';
import { attribute, flag } from '../element/attributes.js';
import { FormControl } from './form-control.js';
import { offer, propose } from './proposal.js';
import { submitImplicitly } from './submission.js';

/**
 * A form control with a value that the user changes and the app can control.
 *
 * @fires {Event} input - It has taken a new value from the user.
 * @fires {Event} change - The user has settled on a value.
 */
export abstract class ValueControl<T extends string | number | boolean | null> extends FormControl {
  /** Only proposes values, and leaves it to the app to set them. */
  @attribute(flag) controlled!: boolean;
  /** The form cannot be submitted while it has no value. */
  @attribute(flag) required!: boolean;
  /** The user cannot change it. It stays focusable, and is submitted. */
  @attribute(flag) readonly!: boolean;
  /** `readonly`, as native controls spell it. */
  @attribute(flag, 'readonly') readOnly!: boolean;

  /** Whether its value is one that the browser restored on Back. A binding keeps that. @internal */
  isRestored?: boolean;

  #default: T | undefined;
  #dirty = false;
  // What the browser assumes, so that an unchecked box need not tell it anything.
  #submitted: string | null = null;
  #saved: unknown = false;

  /** The value that is proposed, reset and restored: `checked` or `value`. @internal */
  protected abstract get current(): T;
  /** @internal */
  protected abstract set current(value: T);

  /** What the app asked for, where that may differ from what is in effect. @internal */
  protected get asked(): T {
    return this.current;
  }

  /** What a reset returns to. @internal */
  protected get initial(): T {
    return this.#default === undefined ? this.asked : this.#default;
  }

  /** @internal */
  protected set initial(value: T) {
    this.#default = value;
    // As in HTML, the value follows its default until something else has set it.
    if (!this.#dirty) this.#reset();
  }

  /** For a default that is in the markup of a child, which the parser may reach after the first render. @internal */
  protected takeLateDefault(value: T): void {
    if (this.#default === null) this.#default = value;
  }

  /** For the public setter of the value. @internal */
  protected markDirty(): void {
    this.#dirty = true;
  }

  protected override firstUpdated(): void {
    this.#keepDefault();
    super.firstUpdated();
  }

  formResetCallback(): void {
    const value = this.inEffect(this.initial);
    const previous = this.current;
    if (!this.controlled) this.#reset();
    else if (value !== previous) offer<T>(this, { value, previous, reason: 'virtual', final: true });
  }

  formStateRestoreCallback(state: unknown, mode: string): void {
    if (mode !== 'restore' || this.controlled) return;
    this.#keepDefault();
    this.current = JSON.parse(state as string) as T;
    this.isRestored = true;
  }

  /** The value that would result from asking for this one. @internal */
  protected inEffect(asked: T): T {
    return asked;
  }

  /** @internal */
  override keyPressed(event: KeyboardEvent): boolean {
    return event.key === 'Enter' && submitImplicitly(this.form);
  }

  /** @internal */
  protected propose(
    value: T,
    reason: Reason,
    final = true,
    take = (): unknown => (this.current = value),
  ): boolean {
    this.#keepDefault();
    return propose(this, { value, previous: this.current, reason, final }, take);
  }

  /** Gives the form its entry, and the browser what it needs to restore the value on Back. @internal */
  protected submit(entry: string | null, current: T): void {
    if (entry === this.#submitted && current === this.#saved) return;
    this.#submitted = entry;
    this.#saved = current;
    this.internals.setFormValue(entry, JSON.stringify(current));
  }

  /** @internal */
  protected override sync(): void {
    super.sync();
    this.write('aria-readonly', this.readonly);
  }

  #keepDefault(): void {
    this.#default = this.initial;
  }

  #reset(): void {
    this.current = this.initial;
    this.#dirty = false;
  }
}
