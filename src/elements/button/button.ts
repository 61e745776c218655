import { css } from '@lit/reactive-element';
import { referencedElement } from '../../core/dom/ids.js';
import { attribute, flag, keyword, setAttribute, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { fitSpace, textlessStyles } from '../../core/element/textless.js';
import { FormControl } from '../../core/forms/form-control.js';
import { reset, submit, watchForEnter } from '../../core/forms/submission.js';
import { builtIn, invoke } from '../../core/input/commands.js';
import type { Reason } from '../../core/input/reason.js';

const activationKeys = ['Enter', ' '];

/**
 * A button. Listen for `click`.
 *
 * @tag bare-button
 * @slot - The label.
 */
export class BareButton extends FormControl {
  static override styles = [
    textlessStyles,
    css`:host { display: inline-block; -webkit-user-select: none; user-select: none; }`,
  ];

  /** What it does to its form. */
  @attribute(keyword('button', 'submit', 'reset')) declare type: 'button' | 'submit' | 'reset';
  /** Sent under `name` when this button submits the form, and passed with its command. */
  @attribute(text('')) declare value: string;
  /** Replaces the form's `action`. */
  @attribute(text('')) declare formaction: string;
  /** Replaces the form's `enctype`. */
  declare formenctype: string;
  /** Replaces the form's `method`. */
  declare formmethod: string;
  /** Submits without validating. */
  declare formnovalidate: boolean;
  /** Replaces the form's `target`. */
  declare formtarget: string;
  /** The id of the element that gets the command. */
  @attribute(text('')) declare commandfor: string;
  /** A built-in command of dialogs and popovers, or a `--custom` one. */
  @attribute(text('')) declare command: string;
  /** The id of a native popover that it shows or hides. */
  @attribute(text('')) declare popovertarget: string;
  /** What it does to that popover. */
  @attribute(keyword('toggle', 'show', 'hide'), 'popovertargetaction')
  declare popoverTargetAction: 'toggle' | 'show' | 'hide';

  /** `formenctype`, as a native button spells it. */
  @attribute(text(''), 'formenctype') declare formEnctype: string;
  /** `formmethod`, as a native button spells it. */
  @attribute(text(''), 'formmethod') declare formMethod: string;
  /** `formnovalidate`, as a native button spells it. */
  @attribute(flag, 'formnovalidate') declare formNoValidate: boolean;
  /** `formtarget`, as a native button spells it. */
  @attribute(text(''), 'formtarget') declare formTarget: string;

  #commandTarget: HTMLElement | null = null;
  #popoverTarget: HTMLElement | null = null;
  #wasShowing?: boolean;

  /** `formaction`, as a native button spells it. In React it may be a function. */
  get formAction(): string {
    return this.formaction;
  }

  // React calls the function itself. Its source is no address.
  set formAction(action: string | ((data: FormData) => unknown) | null | undefined) {
    setAttribute(this, 'formaction', typeof action === 'function' ? null : action);
  }

  /** The element that gets the command. Set it to reach one without an id, or in another root. */
  get commandForElement(): HTMLElement | null {
    return this.#commandTarget ?? referencedElement(this, 'commandfor');
  }

  set commandForElement(target: HTMLElement | null) {
    this.#commandTarget = target;
  }

  /** The popover that it shows or hides. Set it to reach one without an id. */
  get popoverTargetElement(): HTMLElement | null {
    return this.getAttribute('popovertarget') === ''
      ? this.#popoverTarget
      : referencedElement(this, 'popovertarget');
  }

  set popoverTargetElement(target: HTMLElement | null) {
    this.#popoverTarget = target;
    setAttribute(this, 'popovertarget', target && '');
  }

  // Libraries find the submit button of a click with `closest('button')`, to send its entry or cancel its submission.
  /** @internal */
  override closest(selectors: string): Element | null {
    return this.type === 'submit' && /(^|,)\s*button\s*(,|$)/.test(selectors)
      ? this
      : super.closest(selectors);
  }

  override get willValidate(): boolean {
    return this.type === 'submit' && super.willValidate;
  }

  override get [hook.activationKeys](): readonly string[] {
    return activationKeys;
  }

  formAssociatedCallback(form: HTMLFormElement | null): void {
    if (form) watchForEnter(form);
  }

  override [hook.pointerPressed](): undefined {
    // The browser spares only a native button's popover from light dismiss, so ours closes before the click.
    this.#wasShowing = (this.commandForElement ?? this.popoverTargetElement)?.matches(':popover-open');
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): () => void {
    const wasShowing = reason === 'pointer' && this.#wasShowing;
    return () => {
      if (event.defaultPrevented || this[hook.inoperable]) return;
      const { form } = this;
      if (form && this.type === 'submit') submit(form, this);
      else if (form && this.type === 'reset') reset(form);
      else {
        const target = this.commandForElement;
        const popover = this.popoverTargetElement;
        if (target) invoke(this, target, wasShowing);
        else if (popover?.isConnected)
          builtIn(this, popover, `${this.popoverTargetAction}-popover`, wasShowing)?.();
      }
    };
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'button');
    super[hook.derive](out);
    if (this.type === 'submit') this[hook.validate]();
    else this[hook.validate]('', undefined, '');
    fitSpace(this);
  }
}
