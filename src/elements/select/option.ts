import { css } from '@lit/reactive-element';
import { isActiveDescendant } from '../../core/collections/active-descendant.js';
import { Choice, type ChoiceContainer } from '../../core/collections/choice.js';
import { isBeingPaged } from '../../core/collections/page.js';
import { renderedText } from '../../core/dom/text.js';
import { attribute, flag, observe, output, setAttribute } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { fitSpace, textlessStyles } from '../../core/element/textless.js';

/** The key of the option that a select's reset returns to. */
export const defaultOption = Symbol();

/** What an option knows of a select. Other containers lack the members that come from HTML. */
export interface OptionOwner extends ChoiceContainer<BareOption> {
  readonly form: HTMLFormElement | null;
  readonly options: readonly BareOption[];
  readonly multiple: boolean;
  selectedIndex: number;
  defaultValues: string[];
  [defaultOption]: BareOption | undefined;
}

/** The key by which a container writes states of its own on an option. */
export const deriveOption = Symbol();

interface Decorating {
  [deriveOption]?(option: BareOption, out: HostAttributes): void;
}

/**
 * One choice of a select, a listbox or another list, at any depth inside it.
 *
 * @tag bare-option
 * @slot - What the list shows.
 * @csspart preview - In an inventory, its content while that is dragged.
 */
export class BareOption extends Choice {
  static override styles = [
    textlessStyles,
    css`
    :host { display: block; }
    :host([data-bare-filtered]) { display: none !important; }
  `,
  ];

  static {
    observe(this, 'output', 'aria-selected');
  }

  /** The keyboard or the pointer is on it, so that Enter would choose it. */
  @output() declare readonly active: boolean;

  /** In an inventory, a cell with nothing in it: it can be a target, but cannot be lifted. */
  @attribute(flag) declare empty: boolean;
  /** In an inventory, it is being carried. */
  @output() declare readonly lifted: boolean;
  /** In an inventory, what is carried is over it. */
  @output() declare readonly dropTarget: boolean;
  /** In an inventory, what is carried is over it, and `accepts` has refused it. */
  @output() declare readonly refused: boolean;

  /** The select's value while this option is checked. By default, its text. */
  @attribute()
  get value(): string {
    return this.getAttribute('value') ?? renderedText(this);
  }

  set value(value: string | null | undefined) {
    setAttribute(this, 'value', value);
  }

  /** What the closed select shows, and typeahead matches. By default, its text. */
  @attribute()
  get label(): string {
    return this.getAttribute('label') ?? this.text;
  }

  set label(label: string | null | undefined) {
    setAttribute(this, 'label', label);
  }

  /** Its text, whatever `label` says. Setting it replaces the content. */
  get text(): string {
    return renderedText(this);
  }

  set text(text: string) {
    this.textContent = String(text ?? '');
    this[hook.membership].tell('value');
  }

  /** `checked`, as a native option calls it. Clearing it in a single select chooses the first that is enabled. */
  get selected(): boolean {
    return this.checked;
  }

  set selected(selected: boolean) {
    const select = this.#select;
    if (selected || !select || select.multiple) this.checked = selected;
    else if (this.checked) select.selectedIndex = select.options.findIndex(({ disabled }) => !disabled);
  }

  /** Whether a reset returns to it. */
  get defaultSelected(): boolean {
    const select = this.#select;
    if (select?.multiple) return select.defaultValues.includes(this.value);
    return select ? select[defaultOption] === this : this.checked;
  }

  set defaultSelected(isDefault: boolean) {
    const select = this.#select;
    if (!select) this.checked = isDefault;
    else if (select.multiple)
      select.defaultValues = select.defaultValues
        .filter((value) => value !== this.value)
        .concat(isDefault ? this.value : []);
    else if (isDefault || this.defaultSelected) select[defaultOption] = isDefault ? this : undefined;
  }

  /** Its place among its select's options, and 0 outside one. */
  get index(): number {
    return Math.max(this.#select?.options.indexOf(this) ?? 0, 0);
  }

  /** Its select's form. */
  get form(): HTMLFormElement | null {
    return this.#select?.form ?? null;
  }

  get #select(): OptionOwner | undefined {
    const { owner } = this[hook.membership];
    return owner && defaultOption in owner ? (owner as OptionOwner) : undefined;
  }

  // Most containers keep the focus themselves.
  override get [hook.tabOrder](): number | null {
    const tabStop = this[hook.group]?.[hook.tabStop];
    return tabStop ? (tabStop.holder === this ? 0 : -1) : null;
  }

  override [hook.attributeChanged](name: string): void {
    if (name !== 'slot' || !isBeingPaged(this)) super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'option');
    super[hook.derive](out);
    out.write('aria-selected', `${this.hasAttribute('checked')}`);
    out.write('active', isActiveDescendant(this));
    (this[hook.group] as Decorating | undefined)?.[deriveOption]?.(this, out);
    fitSpace(this);
  }
}
