import { css } from '@lit/reactive-element';
import { referencedElement } from '../../core/dom/ids.js';
import { attribute, flag, keyword, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { FormControl } from '../../core/forms/form-control.js';
import { reset, submit, watchForEnter } from '../../core/forms/submission.js';
import { invoke } from '../../core/input/commands.js';
import type { Reason } from '../../core/input/reason.js';

const activationKeys = ['Enter', ' '];

/**
 * A button. Listen for `click`.
 *
 * @tag bare-button
 * @slot - The label.
 */
export class BareButton extends FormControl {
  static override styles = css`:host { display: inline-block; -webkit-user-select: none; user-select: none; }`;

  /** What it does to its form. */
  @attribute(keyword('button', 'submit', 'reset')) declare type: 'button' | 'submit' | 'reset';
  /** Sent under `name` when this button submits the form, and passed with its command. */
  @attribute(text('')) declare value: string;
  /** Replaces the form's `action`. */
  @attribute(text('')) declare formaction: string;
  /** Replaces the form's `enctype`. */
  @attribute(text('')) declare formenctype: string;
  /** Replaces the form's `method`. */
  @attribute(text('')) declare formmethod: string;
  /** Submits without validating. */
  @attribute(flag) declare formnovalidate: boolean;
  /** Replaces the form's `target`. */
  @attribute(text('')) declare formtarget: string;
  /** The id of the element that gets the command. */
  @attribute(text('')) declare commandfor: string;
  /** A built-in command of dialogs and popovers, or a `--custom` one. */
  @attribute(text('')) declare command: string;

  /** `formaction`, as a native button spells it. */
  @attribute(text(''), 'formaction') declare formAction: string;
  /** `formenctype`, as a native button spells it. */
  @attribute(text(''), 'formenctype') declare formEnctype: string;
  /** `formmethod`, as a native button spells it. */
  @attribute(text(''), 'formmethod') declare formMethod: string;
  /** `formnovalidate`, as a native button spells it. */
  @attribute(flag, 'formnovalidate') declare formNoValidate: boolean;
  /** `formtarget`, as a native button spells it. */
  @attribute(text(''), 'formtarget') declare formTarget: string;

  #commandTarget: HTMLElement | null = null;
  #wasShowing?: boolean;

  /** The element that gets the command. Set it to reach one without an id, or in another root. */
  get commandForElement(): HTMLElement | null {
    return this.#commandTarget ?? referencedElement(this, 'commandfor');
  }

  set commandForElement(target: HTMLElement | null) {
    this.#commandTarget = target;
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
    this.#wasShowing = this.commandForElement?.matches(':popover-open');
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
        if (target) invoke(this, target, wasShowing);
      }
    };
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'button');
    super[hook.derive](out);
    if (this.type === 'submit') this[hook.validate]();
    else this[hook.validate]('', undefined, '');
  }
}
