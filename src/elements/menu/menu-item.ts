import { css } from '@lit/reactive-element';
import { tidyText } from '../../core/collections/typeahead.js';
import { emit, type Reason } from '../../core/dom/events.js';
import { closest } from '../../core/dom/tree.js';
import { attribute, flag, keyword, setAttribute } from '../../core/element/attributes.js';
import { propose } from '../../core/forms/proposal.js';
import { Control } from '../../core/input/control.js';
import { BareMenu } from './menu.js';

export interface ActionDetail {
  /** The `value` of the item that was chosen. */
  value: string;
}

export type ActionEvent = CustomEvent<ActionDetail>;

const roles = { normal: 'menuitem', checkbox: 'menuitemcheckbox', radio: 'menuitemradio' };

/**
 * An item of a menu. A menu inside it is its submenu.
 *
 * @tag bare-menu-item
 * @slot - The label, and any submenu.
 * @fires {ActionEvent} action - It was chosen. Cancel it to keep the menu open.
 * @fires {ValueChangeEvent<boolean>} valuechange - The user proposes to check or uncheck it. Cancel it to refuse.
 * @fires {Event} input - The user has checked or unchecked it.
 * @fires {Event} change - Follows `input`.
 */
export class BareMenuItem extends Control {
  static override styles = css`:host { display: block; }`;

  /** Radios that have the same parent element form one set. */
  @attribute(keyword('normal', 'checkbox', 'radio')) type!: 'normal' | 'checkbox' | 'radio';
  /** Whether a checkbox or radio item is checked now. */
  @attribute(flag) checked!: boolean;
  /** Only proposes to be checked or unchecked, and leaves it to the app to set `checked`. */
  @attribute(flag) controlled!: boolean;

  #submenu?: BareMenu;
  #internals?: ElementInternals;

  /** @internal */
  get submenu(): BareMenu | undefined {
    return this.#submenu;
  }

  /** @internal */
  set submenu(submenu: BareMenu | undefined) {
    this.#submenu = submenu;
    // Or an open submenu inside it would become part of its name.
    (this.#internals ??= this.attachInternals()).ariaLabel = submenu?.open ? this.label : null;
  }

  /** What `action` reports. By default, its text. */
  @attribute()
  get value(): string {
    return this.getAttribute('value') ?? this.label;
  }

  set value(value: string | null | undefined) {
    setAttribute(this, 'value', value);
  }

  /** Its text, without that of a submenu. @internal */
  get label(): string {
    return tidyText(
      [...this.childNodes]
        .map((node) =>
          node instanceof BareMenu || node.nodeType === Node.COMMENT_NODE ? '' : node.textContent,
        )
        .join(''),
    );
  }

  /** @internal */
  get menu(): BareMenu | undefined {
    return closest(this, BareMenu);
  }

  /** @internal */
  override get activationKeys(): readonly string[] {
    return this.menu?.typeahead.searching ? ['Enter'] : ['Enter', ' '];
  }

  /** @internal */
  protected override get tabOrder(): number {
    return -1;
  }

  /** @internal */
  override clicked(event: MouseEvent, reason: Reason): () => void {
    return () => {
      if (event.defaultPrevented) return;
      if (this.submenu) return this.submenu.enter(reason);
      const { menu, type } = this;
      if (type === 'checkbox' || (type === 'radio' && !this.checked)) this.#toggle(reason);
      const detail: ActionDetail = { value: this.value };
      const proceeds = emit(this, 'action', { detail, bubbles: true, composed: true, cancelable: true });
      // Space comes up before it clicks, and so is the one key that is no longer held. It lets people set several.
      const staysOpen = type !== 'normal' && reason === 'keyboard' && !this.press.held;
      if (proceeds && !staysOpen) menu?.closeAll(reason);
    };
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'checked' && this.checked && this.type === 'radio') {
      for (const other of this.parentNode?.children ?? []) {
        if (other !== this && other instanceof BareMenuItem && other.type === 'radio') other.checked = false;
      }
    }
    super.attributeChanged(name);
  }

  /** @internal */
  protected override sync(): void {
    const { type } = this;
    this.write('role', roles[type]);
    super.sync();
    this.write('aria-checked', type !== 'normal' && `${this.checked}`);
  }

  #toggle(reason: Reason): void {
    const { checked } = this;
    propose(
      this,
      { value: !checked, previous: checked, reason, final: true },
      (value) => (this.checked = value),
    );
  }
}
