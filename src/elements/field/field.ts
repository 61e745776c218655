import { css } from '@lit/reactive-element';
import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { rootOf } from '../../core/dom/tree.js';
import { state } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { Hover } from '../../core/input/press.js';
import { change, describe, findControl, tieLabel, type FieldControl } from './wiring.js';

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
  /** @internal */
  static override shadow: ShadowNode[] = [
    ['slot'],
    ['slot', { name: 'description', part: 'description' }],
    [
      'div',
      { part: 'error', 'aria-live': 'polite' },
      ['slot', { name: 'error' }, ['slot', { name: 'bare-message' }]],
    ],
  ];

  static override styles = css`
    :host, [part] { display: block; }
    :host(:not([invalid])) [name=error] { display: none; }
  `;

  /** A mouse or pen is over it. */
  @state() readonly hovered!: boolean;
  /** The focus is inside it. */
  @state() readonly focused!: boolean;
  /** The control has a value, or is checked. */
  @state() readonly filled!: boolean;
  /** The user has left it, or has tried to submit its form. A reset clears this. */
  @state() readonly touched!: boolean;
  /** It shows an error: it is touched and its control is invalid, or the app has set `aria-invalid`. */
  @state() readonly invalid!: boolean;

  readonly #hover = new Hover(this);
  #control?: FieldControl;
  #touched = false;
  /** Whether the control's `aria-invalid` is ours. */
  #flagged?: boolean;
  #pressingLabel = false;
  /** A pointer is down somewhere in the page. */
  #held = false;
  /** The user has left, and `touched` waits for the pointer's release. */
  #left = false;
  #lastEdit?: Event;
  readonly #timers = new Set<ReturnType<typeof setTimeout>>();
  #stop?: Cleanup;

  override connectedCallback(): void {
    // In a clone, the state tells who wrote the copied `aria-invalid`.
    this.#flagged ??= this.touched && this.invalid;
    super.connectedCallback();
    const update = (): void => this.requestUpdate();
    const observer = new MutationObserver(update);
    observer.observe(this, { subtree: true, childList: true, attributes: true });
    const capture = { capture: true };
    this.#stop = all(
      listen(this, 'focusin input change bare-write', update, capture),
      listen(this, 'mousedown', (event) => this.#onMouseDown(event)),
      listen(this.ownerDocument, pressEvents, (event) => this.#onPress(event), capture),
      listen<FocusEvent>(this, 'focusout', (event) => this.#onFocusOut(event)),
      listen(this, 'invalid', (event) => this.#onInvalid(event), capture),
      listen(rootOf(this), 'input change submit reset', (event) => this.#onFormEvent(event), capture),
      () => observer.disconnect(),
    );
    update();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
    this.#timers.forEach(clearTimeout);
    this.#timers.clear();
    this.#pressingLabel = this.#held = false;
    this.#lastEdit = undefined;
  }

  // The control may have been upgraded since the connection.
  protected override firstUpdated(): void {
    this.refresh();
  }

  /** @internal */
  protected override sync(): void {
    if (!this.isConnected) return;
    const control = findControl(this);
    if (this.#control && this.#control !== control) this.#tie(this.#control, [], false);
    this.#control = control;

    const failing = Boolean(this.#touched && control?.willValidate && !control.validity?.valid);
    const invalid = failing || (!this.#flagged && control?.getAttribute('aria-invalid') === 'true');
    const errors = this.#slotted('error');
    const message = this.#showMessage(invalid && errors.length === 0 ? control?.validationMessage : '');
    if (control) {
      tieLabel(this, control);
      this.#tie(control, [...this.#slotted('description'), ...(invalid ? errors : []), ...message], failing);
    }

    this.write('hovered', this.#hover.over && !control?.matches(':disabled, [aria-disabled=true]'));
    this.write('focused', this.contains(rootOf(this).activeElement));
    this.write('filled', Boolean(control && isFilled(control)));
    this.write('touched', this.#touched);
    this.write('invalid', invalid);
  }

  #slotted(name: string): Element[] {
    return [...this.children].filter(({ slot }) => slot === name);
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
    describe(control, texts);
    if (!this.#flagged && control.hasAttribute('aria-invalid')) return;
    this.#flagged = failing;
    change(control, 'aria-invalid', failing ? 'true' : null);
  }

  /** Updates once the app's listeners and the event's default action have had their turn. */
  #later(action?: () => void): void {
    const timer = setTimeout(() => {
      this.#timers.delete(timer);
      action?.();
      this.refresh();
    });
    this.#timers.add(timer);
  }

  #onMouseDown({ target }: Event): void {
    this.#pressingLabel = Boolean((target as Element).closest('label'));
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

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    // A switch to another window keeps the active element, and a press on the label gives the focus back.
    const next = (relatedTarget as Node | null) ?? rootOf(this).activeElement;
    this.#left = !this.contains(next) && !this.#pressingLabel;
    this.#leave();
    this.requestUpdate();
  }

  // A quiet checkValidity() fires this too. What tells a submission or a report from it is that the
  // browser then focuses an invalid control, unless the app cancels the event to do that itself.
  #onInvalid(event: Event): void {
    if (this.#lastEdit?.eventPhase) return;
    this.#later(() => {
      const focusedInvalid = rootOf(this).activeElement?.closest(':invalid:not(form, fieldset)');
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
