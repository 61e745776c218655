import { css } from '@lit/reactive-element';
import { Announcer } from '../../core/dom/announce.js';
import { speaksNewDescription } from '../../core/dom/orca.js';
import type { Cleanup } from '../../core/dom/events.js';
import { hasFocus } from '../../core/dom/focus.js';
import {
  attribute,
  observe,
  output,
  read,
  setAttribute,
  type Reader,
} from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { fitSpace, textlessStyles } from '../../core/element/textless.js';
import { warn } from '../../core/element/warn.js';
import { FormControl } from '../../core/forms/form-control.js';
import { ValueControl } from '../../core/forms/value-control.js';
import type { Reason } from '../../core/input/reason.js';
import { input, type InputKind } from '../../input/input-name.js';
import { followNames, namesOf } from '../../input/labels.js';
import { padFamily } from '../../input/pad-family.js';
import { capture } from './capture.js';
import { Claim } from './conflicts.js';
import { keyBindingTexts as texts } from './texts.js';

const allKinds = ['keyboard', 'mouse', 'gamepad'];
const activationKeys = ['Enter', ' '];

const kinds: Reader<string> = (text, element, name) => {
  const words = text?.toLowerCase().match(/\S+/g) ?? [];
  const known = words.filter((word) => allKinds.includes(word));
  if (known.length < words.length) warn(element, name, `expected any of ${allKinds.join(', ')}`);
  return (known.length > 0 ? known : allKinds).join(' ');
};

/**
 * The key or button for one action of a game. Activating it listens for the next input, which does nothing else.
 *
 * @tag bare-key-binding
 * @csspart value - The name of the input, or the request for one. It is also the part `placeholder` while there is none.
 * @csspart placeholder - The value, while it has none and is not listening.
 * @fires {ValueChangeEvent<string | null>} valuechange - The user proposes an input. Cancel it to refuse.
 */
export class BareKeyBinding extends ValueControl<string | null> {
  static override [hook.shadow]: ShadowNode[] = [['span', { part: 'value' }]];
  static override styles = [textlessStyles, css`:host { display: inline-block; }`];

  static {
    observe(this, 'output', 'aria-description');
  }

  /** The kinds of input that it takes: any of `keyboard`, `mouse` and `gamepad`, with spaces between. By default, all. */
  @attribute(kinds) declare accept: string;

  /** It waits for an input. */
  @output() declare readonly listening: boolean;
  /** Another in its form has the same value, which makes both invalid. */
  @output() declare readonly conflict: boolean;

  readonly #claim = new Claim(this);
  #announcer?: Announcer;
  #stopCapture?: Cleanup;

  constructor() {
    super();
    followNames(this);
  }

  /** An input name, such as `KeyW`, `Mouse2` or `Pad0`, or null for none. */
  @attribute(input)
  get value(): string | null {
    return read(this, 'value', input);
  }

  set value(value: string | null | undefined) {
    this[hook.formValue].isDirty = true;
    setAttribute(this, 'value', value);
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): string | null {
    return this[hook.formValue].resetValue;
  }

  set defaultValue(value: string | null | undefined) {
    this[hook.formValue].resetValue = value == null ? null : String(value);
  }

  formAssociatedCallback(): void {
    this[hook.refresh]();
  }

  override formResetCallback(): void {
    this.#stopListening();
    super.formResetCallback();
    this[hook.refresh]();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening();
    this[hook.refresh]();
  }

  get [hook.currentValue](): string | null {
    return this.value;
  }

  set [hook.currentValue](value: string | null) {
    this.value = value;
  }

  override get [hook.activationKeys](): readonly string[] {
    return activationKeys;
  }

  override [hook.clicked](event: MouseEvent): () => unknown {
    return () => event.defaultPrevented || this.#listen();
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'accept') this.#stopListening();
    super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    if (this[hook.inoperable] || this.readonly) this.#stopListening();
    const { value } = this;
    out.write('role', 'button');
    // Past `ValueControl`, since a button may not have `aria-readonly`.
    FormControl.prototype[hook.derive].call(this, out);
    fitSpace(this);
    this.#claim.update(this.form, this[hook.unfocusable] ? null : value);
    out.write('listening', Boolean(this.#stopCapture));
    out.write('conflict', this.#claim.isContested);
    this[hook.formValue].setEntry(value, value);

    const { label, spoken } = this.#names;
    // A label takes the place of a button's text, so the value would go unsaid.
    out.write('aria-description', spoken);
    this[hook.validate](this.required && !value ? texts.keyBindingMissing : '');
    if (this.#claim.isContested && !this.attachInternals().validity.customError)
      this[hook.validate]('', undefined, this.#valueNames.spoken);

    const shown = partOf(this, 'value');
    if (!shown) return;
    if (shown.textContent !== label) shown.textContent = label;
    // A label that wraps it would have the value in its text.
    shown.ariaHidden = this.hasAttribute('aria-labelledby') ? 'true' : null;
    shown.setAttribute('part', value || this.#stopCapture ? 'value' : 'value placeholder');
  }

  get #kinds(): InputKind[] {
    return this.accept.split(' ') as InputKind[];
  }

  get #valueNames(): { label: string; spoken: string } {
    const { value } = this;
    if (!value) return { label: texts.keyBindingEmpty, spoken: texts.keyBindingEmpty };
    const { label, spoken } = namesOf(value, padFamily(this.ownerDocument));
    return { label, spoken: this.#claim.isContested ? texts.keyBindingConflict(spoken) : spoken };
  }

  /** The description stays as it is while it listens, or a screen reader would say the request twice. */
  get #names(): { label: string; spoken: string } {
    return this.#stopCapture ? { ...this.#valueNames, label: this.#request } : this.#valueNames;
  }

  get #request(): string {
    return texts.keyBindingListening(this.#kinds.includes('keyboard'));
  }

  #listen(): void {
    this.focus();
    // Without the focus, no `blur` would end it.
    if (this.#stopCapture || this.readonly || this[hook.inoperable] || !hasFocus(this)) return;
    this.#stopCapture = capture(this, this.#kinds, (name, reason) => this.#finish(name, reason));
    this[hook.refresh]();
    this.#say(this.#request);
  }

  #finish(name?: string, reason: Reason = 'virtual'): void {
    const before = this.#valueNames.spoken;
    this.#stopListening();
    this[hook.refresh]();
    if (name && name !== this.value) this[hook.formValue].proposeValue(name, reason);
    const { spoken } = this.#valueNames;
    // Also a value that has not changed, or nothing would tell that it no longer listens.
    if (hasFocus(this) && (spoken === before || !speaksNewDescription())) this.#say(spoken);
  }

  #stopListening(): void {
    const stop = this.#stopCapture;
    this.#stopCapture = undefined;
    stop?.();
  }

  #say(text: string): void {
    (this.#announcer ??= new Announcer(this)).say(text);
  }
}
