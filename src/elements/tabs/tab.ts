import { css } from '@lit/reactive-element';
import { itemAttributes, Membership } from '../../core/collections/collection.js';
import { attribute, flag, observe, output, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { fitSpace, textlessStyles } from '../../core/element/textless.js';
import { Control } from '../../core/input/control.js';
import type { Reason } from '../../core/input/reason.js';
import { ownSet, positions, type TabList, type TabSet } from './contract.js';
import { dropCopiedId, idFor, isOwnIdChange } from './references.js';

const activationKeys = ['Enter', ' '];

/**
 * One tab, at any depth in a tab list. It shows the panel that has the same value.
 *
 * @tag bare-tab
 * @slot - The label.
 */
export class BareTab extends Control {
  static override styles = [textlessStyles, css`:host { display: inline-block; }`];

  static {
    observe(this, flag, 'id', ...itemAttributes);
    observe(this, 'output', 'aria-selected', 'aria-controls', 'aria-posinset', 'aria-setsize');
  }

  /** The value of its set while it is chosen, and that of its panel. */
  @attribute(text('')) declare value: string;

  /** It is the chosen tab. */
  @output() declare readonly checked: boolean;

  readonly [hook.membership]: Membership<TabList> = new Membership(this);

  override connectedCallback(): void {
    dropCopiedId(this);
    super.connectedCallback();
  }

  override get [hook.unfocusable](): boolean {
    return this.disabled || Boolean(this.#set?.disabled);
  }

  override get [hook.activationKeys](): readonly string[] {
    return activationKeys;
  }

  override get [hook.tabOrder](): number {
    const list = this[hook.membership].joined;
    return !list || list[hook.tabStop].holder === this ? 0 : -1;
  }

  override [hook.focusArrived](): void {
    this[hook.membership].tell('focus');
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): () => unknown {
    return () => event.defaultPrevented || this.#set?.[hook.selection].propose(this, reason);
  }

  override [hook.attributeChanged](name: string): void {
    if (isOwnIdChange(this, name)) return;
    this[hook.membership].tell(name);
    super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    const selection = this.#set?.[hook.selection];
    const checked = selection?.chosenTab === this;
    const counted = this[hook.membership].joined?.[positions];
    out.write('role', 'tab');
    super[hook.derive](out);
    out.write('checked', checked);
    out.write('aria-selected', `${checked}`);
    out.write('aria-controls', idFor(this, selection?.partnerOf(this)));
    out.write('aria-posinset', counted?.get(this));
    out.write('aria-setsize', counted?.has(this) && counted.size);
    fitSpace(this);
  }

  get #set(): TabSet | undefined {
    return this[hook.membership].joined?.[ownSet];
  }
}
