import { css } from '@lit/reactive-element';
import { Choice } from '../../core/collections/choice.js';
import { emit } from '../../core/dom/events.js';
import { deepActiveElement, hasFocus } from '../../core/dom/focus.js';
import { renderedText } from '../../core/dom/text.js';
import { contains } from '../../core/dom/tree.js';
import { attribute, flag, observe, output, setAttribute } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { fitSpace, textlessStyles } from '../../core/element/textless.js';
import type { Press } from '../../core/input/press.js';
import type { Reason } from '../../core/input/reason.js';
import type { OpenChangeDetail } from '../../layers/overlay.js';
import { ChildItems, childItems, GROUP_SLOT, isParent, Nesting } from './nesting.js';
import { confineToRow, isOnPart } from './row-press.js';

/** The key of what a user's opening or closing of an item goes through. */
export const proposeOpen = Symbol();
/** The key of what makes an item focusable for a press or a call that is about to focus it. */
export const allowFocus = Symbol();

const space = [' '];

/** An item's text without that of its children, which their tag gives away even before their upgrade. */
const rowText = (item: Element): string =>
  renderedText(
    item,
    (node) => node.getAttribute('name') === GROUP_SLOT || isParent(node) || node.localName === item.localName,
  );

/**
 * An item of a tree. The items inside it are its children, and the rest of its content is its label.
 *
 * @tag bare-tree-item
 * @slot - The label, and any items under it.
 * @csspart row - Its own line: the toggle and the label.
 * @csspart toggle - What a pointer opens and closes it with. In an item that is no branch, it is invisible.
 * @csspart group - Around its children.
 * @cssprop --level - Its depth, from 1. Read it on any part.
 * @fires {OpenChangeEvent} openchange - The user proposes to open or close it. Cancel it to refuse. It does not bubble.
 * @fires {ActionEvent} action - Enter or a double click. Cancel it to keep a branch from opening or closing.
 */
export class BareTreeItem extends Choice {
  static override [hook.shadow]: ShadowNode[] = [
    ['div', { part: 'row' }, ['span', { part: 'toggle', 'aria-hidden': 'true' }], ['slot']],
    ['div', { part: 'group', role: 'group' }, ['slot', { name: GROUP_SLOT }]],
  ];

  // An isolated group is painted by itself, so a change in one row does not repaint the others.
  static override styles = [
    textlessStyles,
    css`
    :host { display: block; }
    [part=row] { display: flex; align-items: center; }
    [part=toggle] { flex: none; align-self: stretch; width: 1em; }
    [part=group] { isolation: isolate; }
    :host(:not([branch])) [part=toggle] { visibility: hidden; }
    :host(:not([branch][open])) [part=group] { display: none; }
  `,
  ];

  static {
    observe(this, 'output', 'aria-selected', 'aria-expanded', 'aria-busy');
    observe(this, 'output', 'aria-level', 'aria-posinset', 'aria-setsize');
  }

  /** Its children show. */
  @attribute(flag) declare open: boolean;
  /** It is a branch whose children the app adds once it is opened. Remove this if there turn out to be none. */
  @attribute(flag) declare lazy: boolean;
  /** Only proposes to open or close, and leaves it to the app to set `open`. */
  @attribute(flag) declare controlled: boolean;

  /** It has children, or is `lazy`. */
  @output() declare readonly branch: boolean;
  /** It is `lazy` and open, and its children have yet to arrive. */
  @output() declare readonly loading: boolean;

  readonly [childItems]: ChildItems<BareTreeItem> = new ChildItems(this);
  override readonly [hook.membership]: Nesting<BareTreeItem> = new Nesting<BareTreeItem>(this);

  #press?: Press;
  #isTakingFocus = false;
  #drawnLevel?: number;

  /** What its tree's value holds while it is chosen. By default, its text. */
  @attribute()
  get value(): string {
    return this.getAttribute('value') ?? rowText(this);
  }

  set value(value: string | null | undefined) {
    setAttribute(this, 'value', value);
  }

  /** What typeahead matches. By default, its text, without that of its children. */
  @attribute()
  get label(): string {
    return this.getAttribute('label') || rowText(this);
  }

  set label(label: string | null | undefined) {
    setAttribute(this, 'label', label);
  }

  // The browser would scroll to the whole branch, which may leave the row out of sight.
  override focus(options?: FocusOptions): void {
    this[allowFocus]();
    super.focus({ ...options, preventScroll: true });
    if (!hasFocus(this)) this[hook.refresh]();
    else if (!options?.preventScroll)
      partOf(this, 'row').scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this[childItems].gather();
  }

  [proposeOpen](open: boolean, reason: Reason): void {
    if (open === this.open || !this.branch || this[hook.inoperable]) return;
    const detail: OpenChangeDetail = { open, reason };
    if (emit(this, 'openchange', { detail, cancelable: true }) && !this.controlled) this.open = open;
  }

  [allowFocus](): void {
    if (this.hasAttribute('tabindex')) return;
    this.#isTakingFocus = true;
    this[hook.refresh]();
    this.#isTakingFocus = false;
  }

  override get [hook.press](): Press {
    return (this.#press ??= confineToRow(super[hook.press], this));
  }

  // In ARIA, what is inside a disabled element is disabled.
  override get [hook.unfocusable](): boolean {
    return super[hook.unfocusable] || this[hook.membership].isUnder((item) => item.disabled);
  }

  override get [hook.inoperable](): boolean {
    return super[hook.inoperable] || this[hook.membership].isUnder((item) => item.interactionDisabled);
  }

  override get [hook.activationKeys](): readonly string[] {
    return space;
  }

  // Tab passes over all that is in a shadow host with a negative `tabindex`, so those above the stop have none.
  override get [hook.tabOrder](): number | null {
    const stop = this[hook.group]?.[hook.tabStop]?.holder as BareTreeItem | undefined;
    if (stop === this) return 0;
    const isAboveStop = stop?.[hook.membership].isUnder((item) => item === this);
    return isAboveStop && !this.#isTakingFocus && !hasFocus(this) ? null : -1;
  }

  override [hook.focusArrived](): void {
    super[hook.focusArrived]();
    this.addEventListener('blur', () => this.branch && this[hook.refresh](), { once: true });
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): (() => unknown) | undefined {
    if (!isOnPart(event, this, 'toggle')) return super[hook.clicked](event, reason);
    return () => event.defaultPrevented || this[proposeOpen](!this.open, reason);
  }

  override [hook.attributeChanged](name: string): void {
    super[hook.attributeChanged](name);
    if (this[childItems].members.size === 0) return;
    if (name.endsWith('disabled')) this.#passDown(name);
    if (
      name === 'open' &&
      !this.open &&
      contains(partOf(this, 'group'), deepActiveElement(this.ownerDocument))
    )
      this.focus();
  }

  override [hook.derive](out: HostAttributes): void {
    const nesting = this[hook.membership];
    const { open, lazy } = this;
    const hasChildren = this[childItems].members.size > 0;
    const isLoading = lazy && open && !hasChildren;
    out.write('role', 'treeitem');
    super[hook.derive](out);
    out.write('branch', hasChildren || lazy);
    out.write('loading', isLoading);
    out.write('aria-selected', `${this.hasAttribute('checked')}`);
    out.write('aria-expanded', (hasChildren || lazy) && `${open}`);
    out.write('aria-busy', isLoading);
    out.write('aria-level', nesting.level);
    out.write('aria-posinset', nesting.position?.[0]);
    out.write('aria-setsize', nesting.position?.[1]);
    nesting.keepSlot();
    this.#drawLevel(nesting.level);
    fitSpace(this);
  }

  #drawLevel(level: number): void {
    if (level === this.#drawnLevel || !this.renderRoot) return;
    this.#drawnLevel = level;
    for (let part = this.renderRoot.firstChild; part; part = part.nextSibling)
      (part as HTMLElement).style.setProperty('--level', `${level}`);
  }

  #passDown(change: string): void {
    for (const child of this[childItems].members) {
      child[hook.membership].tell(change);
      child[hook.refresh]();
      child.#passDown(change);
    }
  }
}
