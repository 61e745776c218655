import * as hook from '../element/hooks.js';
import type { Reason } from '../input/reason.js';
import { offer, propose } from './proposal.js';

/** What a control tells its `FormValue`. */
export interface ValueHost<T> extends HTMLElement {
  readonly controlled: boolean;
  /** The value that is proposed, reset and restored: `checked` or `value`. */
  [hook.currentValue]: T;
  /** What the app asked for, where that may differ from what is in effect. */
  readonly [hook.askedValue]: T;
  /** The value that would result from asking for this one. */
  [hook.inEffect](asked: T): T;
}

/** A control's value as its form sees it: the entry, the default, and restoring on Back. */
export class FormValue<T> {
  /** Whether the value has been set, after which it no longer follows its default. */
  isDirty = false;
  /** Whether the value is one that the browser restored on Back. A binding keeps that. */
  isRestored = false;

  readonly #host: ValueHost<T>;
  #default: T | undefined;
  // What the browser assumes, so that an unchecked box need not tell it anything.
  #entry: string | FormData | null = null;
  #saved: unknown = false;

  constructor(host: ValueHost<T>) {
    this.#host = host;
  }

  /** What a reset returns to. */
  get resetValue(): T {
    return this.#default === undefined ? this.#host[hook.askedValue] : this.#default;
  }

  set resetValue(value: T) {
    this.#default = value;
    // As in HTML, the value follows its default until something else has set it.
    if (!this.isDirty) this.#takeDefault();
  }

  /** Fixes the default, which until then is whatever the app has asked for. */
  keepDefault(): void {
    this.#default = this.resetValue;
  }

  /** For a default that is in the markup of a child, which the parser may reach after the first render. */
  takeLateDefault(value: T): void {
    if (this.#default === null) this.#default = value;
  }

  proposeValue(
    value: T,
    reason: Reason,
    final = true,
    take = (): unknown => (this.#host[hook.currentValue] = value),
  ): boolean {
    this.keepDefault();
    return propose(this.#host, { value, previous: this.#host[hook.currentValue], reason, final }, take);
  }

  /** Gives the form its entry, and the browser what it needs to restore the value on Back. */
  setEntry(entry: string | FormData | null, current: T): void {
    if (entry === this.#entry && current === this.#saved) return;
    this.#entry = entry;
    this.#saved = current;
    this.#host.attachInternals().setFormValue(entry, JSON.stringify(current));
  }

  /** Makes the next `setEntry()` tell the form, whatever it was told last. */
  forgetEntry(): void {
    this.#saved = undefined;
  }

  reset(): void {
    const host = this.#host;
    const value = host[hook.inEffect](this.resetValue);
    const previous = host[hook.currentValue];
    if (!host.controlled) this.#takeDefault();
    else if (value !== previous) offer(host, { value, previous, reason: 'virtual', final: true });
  }

  restore(saved: string): void {
    this.keepDefault();
    this.#host[hook.currentValue] = JSON.parse(saved) as T;
    this.isRestored = true;
  }

  #takeDefault(): void {
    this.#host[hook.currentValue] = this.resetValue;
    this.isDirty = false;
  }
}

/** Undefined for anything but the kit's own controls. */
export const formValueOf = (control: object): FormValue<unknown> | undefined =>
  (control as { [hook.formValue]?: FormValue<unknown> })[hook.formValue];
