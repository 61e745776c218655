import { isFocusLost } from '../dom/lost-focus.js';
import { attribute, flag, output } from '../element/attributes.js';
import { BareElement } from '../element/element.js';
import * as hook from '../element/hooks.js';
import type { HostAttributes } from '../element/host-attributes.js';
import type { Drag } from './drag.js';
import { Press } from './press.js';
import type { Reason } from './reason.js';

/** Something to hover, press and focus, which can be disabled. */
export class Control extends BareElement {
  /** No input, no focus, and not submitted, as in HTML. */
  @attribute(flag) declare disabled: boolean;
  /** No input, but still focusable and submitted. */
  @attribute(flag) declare interactionDisabled: boolean;

  /** A mouse or pen is over it. */
  @output() declare readonly hovered: boolean;
  /** The primary pointer or an activation key is held on it. */
  @output() declare readonly pressed: boolean;
  /** It is pressed, and the pointer is outside. */
  @output() declare readonly rolledOff: boolean;

  #press?: Press;
  #disabledByForm?: boolean;

  constructor() {
    super();
    this.addEventListener('pointerenter', Control.#onInput);
    this.addEventListener('pointerdown', Control.#onInput);
    // Capturing, so that these run before any listener of the app's on the host.
    this.addEventListener('keydown', Control.#onInput, true);
    this.addEventListener('click', Control.#onInput, true);
    this.addEventListener('focus', Control.#onFocus);
  }

  static #onInput(this: void, event: Event): void {
    (event.currentTarget as Control)[hook.press].handleEvent(event);
  }

  static #onFocus(this: void, event: Event): void {
    const control = event.currentTarget as Control;
    control[hook.focusArrived]();
    control.addEventListener('blur', Control.#onBlur);
  }

  static #onBlur(this: void, event: Event): void {
    const control = event.currentTarget as Control;
    if (control.hasAttribute('tabindex') || control[hook.tabOrder] === null) return;
    // Chromium drops the focus as soon as a morph strips `tabindex`.
    queueMicrotask(() => {
      control[hook.refresh]();
      if (isFocusLost(control.ownerDocument)) control.focus({ preventScroll: true });
    });
  }

  /** Made at the first input, which most controls on a page never get. */
  get [hook.press](): Press {
    return (this.#press ??= new Press(this));
  }

  /** The control that it belongs to, and is disabled with. */
  get [hook.group](): Control | undefined {
    return undefined;
  }

  /** Disabled in HTML's sense: by itself, a fieldset or a group. */
  get [hook.unfocusable](): boolean {
    // The group first, since being asked for it is what makes a checkbox join one.
    return Boolean(this[hook.group]?.[hook.unfocusable] || this.disabled || this.#disabledByForm);
  }

  /** Disabled in any way. */
  get [hook.inoperable](): boolean {
    return this[hook.unfocusable] || this.interactionDisabled || Boolean(this[hook.group]?.[hook.inoperable]);
  }

  get [hook.activationKeys](): readonly string[] {
    return [];
  }

  /** The `tabindex` to have while it can be focused. */
  get [hook.tabOrder](): number | null {
    return 0;
  }

  [hook.focusArrived](): void {
    this[hook.labelling]?.findLabels();
  }

  [hook.clicked]?(event: MouseEvent, reason: Reason): (() => unknown) | undefined;
  [hook.keyPressed]?(event: KeyboardEvent): boolean;
  [hook.pointerPressed]?(event: PointerEvent): Drag | undefined;

  override click(): void {
    if (this[hook.inoperable]) return;
    super.click();
    this.#press?.finishClick();
  }

  formDisabledCallback(disabled: boolean): void {
    this.#disabledByForm = disabled;
    this[hook.refresh]();
  }

  // The browser looks for `autofocus` as the page first renders, when this may not yet have been focusable.
  override [hook.afterUpdate](isFirst: boolean): void {
    const page = this.ownerDocument;
    if (isFirst && this.autofocus && isFocusLost(page) && !page.querySelector(':target')) this.focus();
  }

  override [hook.derive](out: HostAttributes): void {
    const press = this.#press;
    const inoperable = this[hook.inoperable];
    if (inoperable) press?.interrupt();
    out.write('tabindex', inoperable && this[hook.unfocusable] ? null : this[hook.tabOrder]);
    out.write('aria-disabled', inoperable);
    out.write('hovered', press?.isOver && !press.hasRolledOff && !inoperable);
    out.write('pressed', press?.held);
    out.write('rolled-off', press?.hasRolledOff);
  }
}
