import { css } from '@lit/reactive-element';
import { speaksNewDescription } from '../../core/dom/orca.js';
import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement } from '../../core/dom/focus.js';
import { listenShared } from '../../core/dom/shared-listeners.js';
import { hasContent, renderedText } from '../../core/dom/text.js';
import { followTexts } from '../../core/dom/texts.js';
import { closestWhere, contains, rootOf } from '../../core/dom/tree.js';
import { output } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { innerInputOf } from '../../core/forms/inner-input.js';
import { trackHover } from '../../core/input/hover.js';
import { contentsOf, observeContents } from './contents.js';
import { ScriptWrites } from './script-writes.js';
import { change, describe, passOnClick, tieLabel, type FieldControl } from './wiring.js';

// After a touch, the focus moves between mouse events. A native list may swallow the release.
const pressEvents = 'pointerdown mousedown pointerup mouseup pointercancel keydown input';

/**
 * Ties a label, a description and an error message to one control, native or of the kit.
 *
 * @tag bare-field
 * @slot - A `<label>` and the control.
 * @slot description - Help that is always shown.
 * @slot error - Shown in place of the control's own validation message.
 * @csspart description - Around the description.
 * @csspart error - Around the error, and empty while there is none to show.
 */
export class BareField extends BareElement {
  static override [hook.shadow]: ShadowNode[] = [
    ['slot'],
    ['slot', { name: 'description', part: 'description' }],
    [
      'div',
      { part: 'error', 'aria-live': 'polite' },
      ['slot', { name: 'error' }],
      ['slot', { name: 'bare-message' }],
    ],
  ];

  static override styles = css`
    :host, [part] { display: block; }
    :host(:not([invalid])) [name=error] { display: none; }
  `;

  /** A mouse or pen is over it. */
  @output() declare readonly hovered: boolean;
  /** The focus is inside it. */
  @output() declare readonly focused: boolean;
  /** The control has a value, or is checked. */
  @output() declare readonly filled: boolean;
  /** The user has left it, or has tried to submit its form. A reset clears this. */
  @output() declare readonly touched: boolean;
  /** It shows an error: it is touched and its control is invalid, or the app has set `aria-invalid`. */
  @output() declare readonly invalid: boolean;

  readonly #hover = trackHover(this);
  readonly #observer = new MutationObserver(() => this.requestUpdate());
  readonly #writes = new ScriptWrites(() => this.requestUpdate());
  #control?: FieldControl;
  #label?: HTMLLabelElement;
  #unbind?: Cleanup;
  #touched = false;
  /** Whether the control's `aria-invalid` is ours. */
  #flagged?: boolean;
  #pressingLabel = false;
  /** A pointer is down somewhere in the page. */
  #held = false;
  /** The user has left, and `touched` waits for the pointer's release. */
  #left = false;
  /** The browser has just found the control invalid, and may be about to focus it. */
  #isRejected = false;
  /** The error that the control had in its description when the browser moved the focus to it. */
  #reportedError?: string;
  #lastEdit?: Event;
  readonly #timers = new Set<ReturnType<typeof setTimeout>>();
  #stop?: Cleanup;

  constructor() {
    super();
    // It shows the control's validation message.
    followTexts(this);
  }

  override connectedCallback(): void {
    // In a clone, the state tells who wrote the copied `aria-invalid`.
    this.#flagged ??= this.touched && this.invalid;
    super.connectedCallback();
    this.#stop = all(
      listen(this, 'focusin slotchange input change', () => this.requestUpdate(), { capture: true }),
      listen(this, 'focusin', () => this.#onFocusIn()),
      listen(this, 'mousedown', (event) => this.#onMouseDown(event)),
      listen(
        this,
        'click',
        (event) => this.#label && this.#control && passOnClick(event, this.#label, this.#control),
        { capture: true },
      ),
      listen<FocusEvent>(this, 'focusout', (event) => this.#onFocusOut(event)),
      listenShared(this.ownerDocument, pressEvents, (event) => this.#onPress(event)),
    );
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
    this.#unbind?.();
    this.#unbind = undefined;
    this.#observer.disconnect();
    this.#writes.follow();
    this.#timers.forEach(clearTimeout);
    this.#timers.clear();
    this.#pressingLabel = this.#held = this.#isRejected = false;
    this.#lastEdit = undefined;
  }

  override [hook.afterUpdate](isFirst: boolean): void {
    // The control may have been upgraded since the connection.
    if (isFirst) this[hook.refresh]();
    if (this.isConnected) observeContents(this.#observer, this);
  }

  override [hook.derive](out: HostAttributes): void {
    if (!this.isConnected) return;
    const { control, label } = contentsOf(this, (element) => element instanceof BareField);
    if (control !== this.#control || !this.#unbind) this.#bind(control);
    this.#label = label;
    this.#writes.follow(control);

    const failing = Boolean(this.#touched && control?.willValidate && !control.validity?.valid);
    const invalid = failing || (!this.#flagged && control?.getAttribute('aria-invalid') === 'true');
    const errors = this.#slotted('error');
    const message = this.#showMessage(invalid && errors.length === 0 ? control?.validationMessage : '');
    if (control) {
      // A label around a control that wraps an input is the control's to pass on.
      tieLabel((!label?.contains(control) && innerInputOf(control)) || control, label);
      this.#tie(control, [...this.#slotted('description'), ...(invalid ? errors : []), ...message], failing);
    }

    out.write('hovered', this.#hover.isOver && !control?.matches(':disabled, [aria-disabled=true]'));
    out.write('focused', contains(this, deepActiveElement(this.ownerDocument)));
    out.write('filled', Boolean(control && (isFilled(control) || innerInputOf(control)?.value)));
    out.write('touched', this.#touched);
    out.write('invalid', invalid);
    this.#fitLiveRegion();
  }

  /** The error is in the control's description too, so it is not live while that is what gets spoken. */
  #fitLiveRegion(): void {
    const part = partOf(this, 'error');
    if (!part) return;
    const error = this.invalid && this.focused ? renderedText(part) : '';
    if (error !== this.#reportedError) this.#reportedError = undefined;
    change(part, 'aria-live', error && (this.#reportedError || speaksNewDescription()) ? 'off' : 'polite');
  }

  /** Listens on the control and in its own tree, since most of its events do not leave that. */
  #bind(control: FieldControl | undefined): void {
    const previous = this.#control;
    if (previous && previous !== control) {
      tieLabel(innerInputOf(previous) ?? previous, undefined);
      this.#tie(previous, [], false);
    }
    this.#control = control;
    this.#unbind?.();
    const capture = { capture: true };
    this.#unbind =
      control &&
      all(
        listen(control, 'change bare-write', () => this.requestUpdate(), capture),
        listen(control, 'invalid', (event) => this.#onInvalid(event), capture),
        listenShared(rootOf(control), 'input change submit reset', (event) => this.#onFormEvent(event)),
      );
  }

  #slotted(name: string): Element[] {
    return [...this.children].filter((child) => child.slot === name && hasContent(child));
  }

  // In the light DOM, because `aria-describedby` cannot reach into a shadow root.
  #showMessage(text: string | undefined): Element[] {
    let [message] = this.#slotted('bare-message');
    if (!text) {
      message?.remove();
      return [];
    }
    message ??= this.appendChild(
      Object.assign(this.ownerDocument.createElement('span'), { slot: 'bare-message' }),
    );
    if (message.textContent !== text) message.textContent = text;
    return [message];
  }

  #tie(control: Element, texts: Element[], failing: boolean): void {
    describe(innerInputOf(control) ?? control, texts);
    if (!this.#flagged && control.hasAttribute('aria-invalid')) return;
    this.#flagged = failing;
    change(control, 'aria-invalid', failing ? 'true' : null);
  }

  /** Updates once the app's listeners and the event's default action have had their turn. */
  #later(action?: () => void): void {
    const timer = setTimeout(() => {
      this.#timers.delete(timer);
      action?.();
      this[hook.refresh]();
    });
    this.#timers.add(timer);
  }

  #onMouseDown(event: Event): void {
    this.#pressingLabel = event.composedPath().some((node) => (node as Element).localName === 'label');
    this.#later(() => (this.#pressingLabel = false));
  }

  #onPress({ type, button }: Event & { button?: number }): void {
    this.#held = type.endsWith('down') && button === 0;
    this.#leave();
  }

  // An error that appeared during a press would push what is pressed away, and its click would be lost.
  #leave(): void {
    if (!this.#left || this.#held) return;
    this.#left = false;
    this.#touched = true;
    this.requestUpdate();
  }

  // At once, so that the error is spoken with the control, and not after it.
  #onFocusIn(): void {
    if (!this.#isRejected) return;
    this.#touched = true;
    this[hook.refresh]();
    this.#reportedError = renderedText(partOf(this, 'error'));
    this.#fitLiveRegion();
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    // A switch to another window keeps the active element, and a press on the label gives the focus back.
    const next = (relatedTarget as Node | null) ?? deepActiveElement(this.ownerDocument);
    this.#left = !contains(this, next) && !this.#pressingLabel;
    this.#leave();
    this.requestUpdate();
  }

  // A quiet checkValidity() fires this too. What tells a submission or a report from it is that the
  // browser then focuses an invalid control, unless the app cancels the event to do that itself.
  #onInvalid(event: Event): void {
    if (this.#lastEdit?.eventPhase) return;
    this.#isRejected = true;
    this.#later(() => {
      this.#isRejected = false;
      const focusedInvalid = closestWhere(deepActiveElement(this.ownerDocument), (node) =>
        node.matches?.(':invalid:not(form, fieldset)'),
      );
      if (focusedInvalid || event.defaultPrevented) this.#touched = true;
    });
  }

  #onFormEvent(event: Event): void {
    const { type, target } = event;
    if (type === 'input' || type === 'change') {
      this.#lastEdit = event;
      // The app may set a custom message here for an edit elsewhere, as with a repeated password.
      if (this.#touched) this.#later();
    } else if (target === this.#control?.form) {
      if (type === 'reset') this.#later(() => (this.#touched &&= event.defaultPrevented));
      else this.#touched = true;
      this.requestUpdate();
    }
  }
}

function isFilled({ type, checked, value, validity }: FieldControl): boolean {
  if (checked !== undefined && (!type || type === 'checkbox' || type === 'radio')) return checked;
  return (value ?? '') !== '' || Boolean(validity?.badInput);
}
