// For a form control that wraps the app's own <input>. The host has the name, the value, the validity and
// their events. The input has the focus, the role and the text.

import type { ReactiveController } from '@lit/reactive-element';
import { all, byDefault, emit, listen, type Cleanup } from '../dom/events.js';
import { hasFocus } from '../dom/focus.js';
import { ensureId } from '../dom/ids.js';
import { observeRendered } from '../dom/observe.js';
import { renderedText } from '../dom/text.js';
import { contains, descendantsWhere, rootOf } from '../dom/tree.js';
import * as hook from '../element/hooks.js';
import type { HostAttributes } from '../element/host-attributes.js';
import { Control } from '../input/control.js';
import { isFromNestedControl } from '../input/press.js';
import type { Reason } from '../input/reason.js';
import { asAnchor } from './anchor.js';
import { LentAttributes, type Loans } from './lent-attributes.js';
import type { ValueControl } from './value-control.js';

/** What a host hears from its input. */
export interface InputBehaviour {
  /** The user has changed the text, perhaps in the middle of a composition. */
  edited(event: InputEvent): void;
  /** The default behaviour of a key that no input method has taken, while editable. Returns whether it used it. */
  keyPressed(event: KeyboardEvent): boolean;
  /** The focus has gone elsewhere in the page. A switch to another window does not count. */
  left(reason: Reason): void;
}

/** What an app or a form library says on the host, and assistive technology must find on the input. */
const mirrored = ['aria-describedby', 'aria-description', 'aria-errormessage', 'aria-invalid'];

const textInput = 'input:not([type=hidden], [type=checkbox], [type=radio])';

const inputs = new WeakMap<Element, HTMLInputElement | undefined>();

/** The input that a control wraps, if it is that kind. */
export const innerInputOf = (control: Element): HTMLInputElement | undefined => inputs.get(control);

export class InnerInput implements ReactiveController {
  /** Whether the text is the user's, and not the one that was last shown. Clear it to have `show()` replace it. */
  isEdited = false;
  isComposing = false;

  readonly #host: ValueControl<unknown>;
  readonly #behaviour: InputBehaviour;
  #observer?: MutationObserver;
  #attributes?: LentAttributes;
  #name: Loans = {};
  #isWriting = false;
  #unbind?: Cleanup;
  /** Set while the input has the focus. */
  #stopWatchingDevice?: Cleanup;
  #device: Reason = 'virtual';

  constructor(host: ValueControl<unknown>, behaviour: InputBehaviour) {
    this.#host = host;
    this.#behaviour = behaviour;
    host.addController(this);
    // No observer sees an input arrive in the shadow root of a component that is upgraded late.
    listen(host, 'slotchange focusin', () => host.requestUpdate());
    // A press on the host's own parts must not take the focus from the input.
    listen(host, 'mousedown', (event) => isFromNestedControl(event, host) || event.preventDefault());
    // From a label of the host's, from a click on its padding, or from the browser's report of an error.
    listen(host, 'click focus', (event) => event.composedPath()[0] === host && this.focus());
  }

  get element(): HTMLInputElement | undefined {
    return inputs.get(this.#host);
  }

  get text(): string {
    return this.element?.value ?? '';
  }

  get anchor(): HTMLInputElement | undefined {
    return asAnchor(this.#host, this.element);
  }

  /** For the host's `[hook.tabOrder]`. Without an anchor, the browser reports errors only on a focusable host. */
  get tabOrder(): number | null {
    return this.element && !this.anchor ? -1 : null;
  }

  /** Whether the user may change the value. An input that the app has locked locks the host. */
  get isEditable(): boolean {
    const { element } = this;
    return !this.#host[hook.inoperable] && !this.#host.readonly && !element?.readOnly && !element?.disabled;
  }

  focus(options?: FocusOptions): void {
    this.#find();
    this.element?.focus(options);
  }

  /** Puts the text of the host's value in the input, unless the user's own is there. */
  show(text: string): void {
    const { element } = this;
    if (!element || this.isEdited || this.isComposing || element.value === text) return;
    this.#isWriting = true;
    element.value = text;
    this.#isWriting = false;
    // A field around it has to know.
    emit(element, 'bare-write');
  }

  /** For the host's `formResetCallback()`. The browser resets the input too, before or after the host. */
  reset(): void {
    this.isEdited = false;
    this.#host[hook.refresh]();
    this.#host.requestUpdate();
  }

  /**
   * Call it in place of `super[hook.derive]()`, which would name the host and give it ARIA that needs a role.
   * @param loans The input's role and whatever else the host wants on it. The app's own attributes win.
   */
  derive(out: HostAttributes, loans: Loans): void {
    const host = this.#host;
    Control.prototype[hook.derive].call(host, out);
    // A name is not valid without a role.
    out.write('role', (host.hasAttribute('aria-label') || host.hasAttribute('aria-labelledby')) && 'group');
    const isInoperable = host[hook.inoperable];
    const isDisabled = host[hook.unfocusable];
    this.#attributes?.lend({
      ...Object.fromEntries(mirrored.map((name) => [name, host.getAttribute(name)])),
      ...this.#name,
      disabled: isDisabled,
      readonly: host.readonly || (isInoperable && !isDisabled),
      'aria-disabled': isInoperable && 'true',
      // Not `required`, by which the browser would judge the text as well as the value.
      'aria-required': host.required && 'true',
      ...loans,
    });
  }

  hostConnected(): void {
    this.#find();
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#adopt(undefined);
    this.#observer?.disconnect();
  }

  hostUpdate(): void {
    this.#find();
    if (!this.element) return;
    this.#name = nameFor(this.element, this.#host);
    this.#host[hook.refresh]();
  }

  #find(): void {
    const host = this.#host;
    if (!host.isConnected || contains(host, this.element)) return;
    const input = inputIn(host);
    this.#adopt(input);
    const observer = (this.#observer ??= new MutationObserver(() => host.requestUpdate()));
    const options = { childList: true, attributeFilter: ['aria-label', 'aria-labelledby', ...mirrored] };
    observer.disconnect();
    if (!input) return observeRendered(observer, host, options, (node) => hook.membership in node);
    observer.observe(host, { subtree: true, ...options });
    // A morph strips what was lent.
    observer.observe(input, { attributes: true });
    if (rootOf(input) !== rootOf(host)) observer.observe(input.parentNode!, { childList: true });
  }

  #adopt(input: HTMLInputElement | undefined): void {
    const host = this.#host;
    if (input === this.element) return;
    this.#unbind?.();
    this.#stopWatchingDevice?.();
    // A move may have given it to another host already.
    if (this.element && hosts.get(this.element) === host) this.#attributes!.lend({});
    this.isComposing = false;
    // The user may have begun before the script arrived.
    this.isEdited = Boolean(
      input && hasFocus(input) && input.value !== input.defaultValue && !hosts.has(input),
    );
    inputs.set(host, input);
    if (input) hosts.set(input, host);
    this.#attributes = input && new LentAttributes(input);
    this.#unbind =
      input &&
      all(
        listen<InputEvent>(input, 'input', (event) => this.#onInput(event, input)),
        listen(input, 'change', (event) => event.stopPropagation()),
        listen<KeyboardEvent>(input, 'keydown', (event) => this.#onKeyDown(event), { capture: true }),
        listen(input, 'compositionstart compositionend', ({ type }) => {
          this.isComposing = type === 'compositionstart';
          host.requestUpdate();
        }),
        listen(input, 'focus', () => this.#watchDevice()),
        listen<FocusEvent>(input, 'blur', (event) => this.#onBlur(event, input)),
      );
  }

  #onInput(event: InputEvent, input: HTMLInputElement): void {
    // Firefox ends a composition with this event when a script writes over it.
    if (this.#isWriting) return event.stopPropagation();
    this.isEdited = true;
    this.#behaviour.edited(event);
    this.#host[hook.refresh]();
    passAround(this.#host, event, input);
  }

  #onKeyDown(event: KeyboardEvent): void {
    // Safari ends a composition with this code, and without `isComposing`.
    if (event.isComposing || event.keyCode === 229) return;
    byDefault(event, () => this.isEditable && this.#behaviour.keyPressed(event) && event.preventDefault());
  }

  #watchDevice(): void {
    this.#device = 'virtual';
    this.#stopWatchingDevice?.();
    const note = ({ type }: Event): unknown => (this.#device = type === 'keydown' ? 'keyboard' : 'pointer');
    this.#stopWatchingDevice = listen(this.#host.ownerDocument, 'pointerdown keydown', note, {
      capture: true,
    });
  }

  #onBlur({ relatedTarget }: FocusEvent, input: HTMLInputElement): void {
    if (hasFocus(input)) return;
    this.#stopWatchingDevice?.();
    this.isComposing = false;
    this.#behaviour.left(this.#device);
    // Form libraries learn from this that the control has been touched.
    if (relatedTarget !== this.#host) this.#host.dispatchEvent(new FocusEvent('blur', { relatedTarget }));
  }
}

const hosts = new WeakMap<Element, Element>();

/** The first text input that is rendered in a host, and not in one of its items. */
function inputIn(host: Element): HTMLInputElement | undefined {
  const ends = (node: Element): boolean => hook.membership in node || node.matches(textInput);
  for (const child of host.children)
    for (const node of ends(child) ? [child] : descendantsWhere(child, ends))
      if (node.localName === 'input') return node as HTMLInputElement;
  return undefined;
}

/** The attributes that give the input the name that the app has given the host. */
function nameFor(input: HTMLInputElement, host: ValueControl<unknown>): Loans {
  const root = rootOf(host);
  const ids = host.getAttribute('aria-labelledby')?.match(/\S+/g);
  if (!ids && host.hasAttribute('aria-label')) return { 'aria-label': host.getAttribute('aria-label') };
  // Reading `labels` walks the whole tree, and most hosts can have none.
  const own = host.id || host.closest('label') ? [...host.labels] : [];
  const labels = ids?.flatMap((id) => root.getElementById(id) ?? []) ?? own;
  // No id crosses a shadow root, and a label around the host has the host's content in its text.
  return rootOf(input) !== root || labels.some((label) => label.contains(host))
    ? { 'aria-label': labels.map((label) => renderedText(label, (node) => node === host)).join(' ') }
    : { 'aria-labelledby': labels.map(ensureId).join(' ') };
}

/**
 * Takes the input's `input` event around the host, whose listeners would take the text for a new value. It
 * cannot just be stopped: React, Svelte and their like hear the input's events at the root.
 */
function passAround(host: Element, event: InputEvent, input: HTMLInputElement): void {
  if (!event.bubbles || event.cancelBubble) return;
  event.stopPropagation();
  let above: Node = input;
  while (above.parentNode && !contains(above, host)) above = above.parentNode;
  const { data, inputType, isComposing } = event;
  const path = event.composedPath();
  const copy = Object.defineProperties(
    new InputEvent('input', { bubbles: true, data, inputType, isComposing }),
    {
      target: { configurable: true, value: input },
      composedPath: { value: () => path },
    },
  );
  (above.parentNode ?? above).dispatchEvent(copy);
}
