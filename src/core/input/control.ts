import type { Reason } from '../dom/events.js';
import { attribute, flag, state } from '../element/attributes.js';
import { BareElement } from '../element/element.js';
import { Press, type Drag } from './press.js';

/** Something to hover, press and focus, which can be disabled. */
export class Control extends BareElement {
  /** No input, no focus, and not submitted, as in HTML. */
  @attribute(flag) disabled!: boolean;
  /** No input, but still focusable and submitted. */
  @attribute(flag) interactionDisabled!: boolean;

  /** A mouse or pen is over it. */
  @state() readonly hovered!: boolean;
  /** The primary pointer or an activation key is held on it. */
  @state() readonly pressed!: boolean;
  /** It is pressed, and the pointer is outside. */
  @state() readonly rolledOff!: boolean;

  /** @internal */
  protected readonly press = new Press(this);

  #disabledByForm = false;

  constructor() {
    super();
    this.addEventListener('focus', Control.#onFocus);
  }

  static #onFocus(this: void, event: Event): void {
    const control = event.currentTarget as Control;
    control.focusArrived?.();
    control.addEventListener('blur', Control.#onBlur);
  }

  static #onBlur(this: void, event: Event): void {
    const control = event.currentTarget as Control;
    if (control.hasAttribute('tabindex') || control.unfocusable) return;
    // Chromium drops the focus as soon as a morph strips `tabindex`.
    queueMicrotask(() => {
      control.refresh();
      if (control.ownerDocument.activeElement === control.ownerDocument.body)
        control.focus({ preventScroll: true });
    });
  }

  /** The control that it belongs to, and is disabled with. @internal */
  get group(): Control | undefined {
    return undefined;
  }

  /** Disabled in HTML's sense: by itself, a fieldset or a group. @internal */
  get unfocusable(): boolean {
    return this.disabled || this.#disabledByForm || Boolean(this.group?.unfocusable);
  }

  /** Disabled in any way. @internal */
  get inoperable(): boolean {
    return this.unfocusable || this.interactionDisabled || Boolean(this.group?.inoperable);
  }

  /** @internal */
  get activationKeys(): readonly string[] {
    return [];
  }

  /** The `tabindex` to have while it can be focused. @internal */
  protected get tabOrder(): number | null {
    return 0;
  }

  /** @internal */
  focusArrived?(): void;
  /** @internal */
  clicked?(event: MouseEvent, reason: Reason): (() => void) | undefined;
  /** @internal */
  keyPressed?(event: KeyboardEvent): boolean;
  /** @internal */
  pointerPressed?(event: PointerEvent): Drag | undefined;

  override click(): void {
    if (this.inoperable) return;
    super.click();
    this.press.finishClick();
  }

  formDisabledCallback(disabled: boolean): void {
    this.#disabledByForm = disabled;
    this.refresh();
  }

  // The browser looks for `autofocus` as the page first renders, when this may not yet have been focusable.
  protected override firstUpdated(): void {
    const page = this.ownerDocument;
    if (this.autofocus && page.activeElement === page.body && !page.querySelector(':target')) this.focus();
  }

  /** @internal */
  protected override sync(): void {
    const { press, inoperable } = this;
    if (inoperable) press.interrupt();
    this.write('tabindex', this.unfocusable ? null : this.tabOrder);
    this.write('aria-disabled', inoperable);
    this.write('hovered', press.over && !press.rolledOff && !inoperable);
    this.write('pressed', press.held);
    this.write('rolled-off', press.rolledOff);
  }
}
