import { css } from '@lit/reactive-element';
import { itemAttributes, itemText, Membership } from '../../core/collections/collection.js';
import { afterDispatch, emit } from '../../core/dom/events.js';
import { descendantsWhere, rootOf } from '../../core/dom/tree.js';
import { attribute, flag, keyword, observe, setAttribute } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { fitSpace, textlessStyles } from '../../core/element/textless.js';
import { propose } from '../../core/forms/proposal.js';
import { Control } from '../../core/input/control.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';
import { linkIn } from './content.js';
import { closeAll, enter, isTyping, submenus, type Menu } from './contract.js';

export interface ActionDetail {
  /** The `value` of the item that was chosen. */
  value: string;
}

export type ActionEvent = CustomEvent<ActionDetail>;

const roles = { normal: 'menuitem', checkbox: 'menuitemcheckbox', radio: 'menuitemradio' };

/**
 * An item of a menu. A menu inside it is its submenu, and a link inside it is followed when it is chosen.
 *
 * @tag bare-menu-item
 * @slot - The label, and any submenu.
 * @fires {ActionEvent} action - It was chosen. Cancel it to keep the menu open.
 * @fires {ValueChangeEvent<boolean>} valuechange - The user proposes to check or uncheck it. Cancel it to refuse.
 * @fires {Event} input - The user has checked or unchecked it.
 * @fires {Event} change - Follows `input`.
 */
export class BareMenuItem extends Control {
  static override styles = [textlessStyles, css`:host { display: block; }`];

  static {
    observe(this, flag, ...itemAttributes);
  }

  /** Radios that have the same parent element form one set. */
  @attribute(keyword('normal', 'checkbox', 'radio')) declare type: 'normal' | 'checkbox' | 'radio';
  /** Whether a checkbox or radio item is checked now. */
  @attribute(flag) declare checked: boolean;
  /** Only proposes to be checked or unchecked, and leaves it to the app to set `checked`. */
  @attribute(flag) declare controlled: boolean;

  readonly [hook.membership]: Membership<Menu> = new Membership(this);

  constructor() {
    super();
    // An open submenu names it through these, which it could not get once it is in another document.
    this.attachInternals();
    this.addEventListener('click', (event) => this.#onLinkClick(event), true);
  }

  /** What `action` reports. By default, its text. */
  @attribute()
  get value(): string {
    return this.getAttribute('value') ?? itemText(this);
  }

  set value(value: string | null | undefined) {
    setAttribute(this, 'value', value);
  }

  override get [hook.activationKeys](): readonly string[] {
    return this[hook.membership].joined?.[isTyping] ? ['Enter'] : ['Enter', ' '];
  }

  override get [hook.tabOrder](): number {
    return -1;
  }

  override [hook.focusArrived](): void {
    this[hook.membership].tell('focus');
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): () => void {
    return () => {
      if (event.defaultPrevented) return;
      const submenu = submenus.get(this);
      const link = linkIn(this);
      // A drag from here into the submenu ends with a click here, after it has closed the menu.
      if (submenu) {
        if (this[hook.membership].joined?.open !== false) submenu[enter](reason);
      } else if (link) link.click();
      else this.#choose(reason);
    };
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'checked' && this.checked && this.type === 'radio') this.#uncheckOthers();
    this[hook.membership].tell(name);
    super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    const { type } = this;
    out.write('role', roles[type]);
    super[hook.derive](out);
    out.write('aria-checked', type !== 'normal' && `${this.checked}`);
    fitSpace(this);
  }

  #onLinkClick(event: MouseEvent): void {
    if (!event.composedPath().includes(linkIn(this)!)) return;
    const reason = event.detail ? 'pointer' : reasonFor(this);
    // Whether or not the click is cancelled: a router does that, and follows the link itself.
    if (!this[hook.inoperable]) afterDispatch(event, () => this.#choose(reason));
    else {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }

  #choose(reason: Reason): void {
    const { type } = this;
    const menu = this[hook.membership].joined;
    if (type === 'checkbox' || (type === 'radio' && !this.checked)) this.#toggle(reason);
    const detail: ActionDetail = { value: this.value };
    const proceeds = emit(this, 'action', { detail, bubbles: true, composed: true, cancelable: true });
    // Space comes up before it clicks, and so is the one key that is no longer held. It lets people set several.
    const staysOpen = type !== 'normal' && reason === 'keyboard' && !this[hook.press].held;
    if (proceeds && !staysOpen) menu?.[closeAll](reason);
  }

  #toggle(reason: Reason): void {
    const { checked } = this;
    propose(
      this,
      { value: !checked, previous: checked, reason, final: true },
      (value) => (this.checked = value),
    );
  }

  #uncheckOthers(): void {
    const set = radioSetOf(this);
    const isItem = (node: Element): boolean => node instanceof BareMenuItem;
    for (const other of set ? (descendantsWhere(set, isItem) as Iterable<BareMenuItem>) : [])
      if (other !== this && other.type === 'radio' && radioSetOf(other) === set) other.checked = false;
  }
}

/** The element that a radio item is in. A component that wraps the one item in its shadow tree is none. */
function radioSetOf(item: BareMenuItem): Element | null {
  let node: Element = item;
  for (let host; (host = (rootOf(node) as ShadowRoot).host) && isAloneIn(host, item);) node = host;
  return node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
}

function isAloneIn(wrapper: Element, item: BareMenuItem): boolean {
  const [first, second] = descendantsWhere(wrapper, (node) => node instanceof BareMenuItem);
  return first === item && !second;
}
