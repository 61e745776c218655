import { ChoiceControl } from '../../core/collections/choice-control.js';
import { ChosenValues } from '../../core/collections/chosen-values.js';
import { Collection } from '../../core/collections/collection.js';
import { warnOfDuplicates } from '../../core/collections/duplicates.js';
import { hasFocus } from '../../core/dom/focus.js';
import { followTexts } from '../../core/dom/texts.js';
import { contains } from '../../core/dom/tree.js';
import { attribute, flag, keyword, output, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf } from '../../core/element/shadow.js';
import { warn } from '../../core/element/warn.js';
import { missingMessage } from '../../core/forms/form-control.js';
import type { Reason } from '../../core/input/reason.js';
import { placement, type Placement, type Side } from '../../layers/placement.js';
import { OptionTexts } from '../select/option-texts.js';
import { BareOption, deriveOption } from '../select/option.js';
import { Editor } from './editor.js';
import { comboboxShadow, comboboxStyles } from './shadow.js';
import { comboboxTexts } from './texts.js';
import { ValueWithTexts } from './value-texts.js';

/**
 * A text input with a list of options that the typing filters. It wraps your own `<input>`, and takes the
 * commands `--open`, `--close` and `--toggle`.
 *
 * @tag bare-combobox
 * @slot - Your `<input>` and the options. An element with `role="group"` and `aria-label` gathers some.
 * @slot input - Where the input is put, after the chips. Give it to an icon or a button that goes beside it.
 * @slot empty - Shown in the list while there are no results, and it is not `loading`.
 * @csspart trigger - The button that opens and closes the list.
 * @csspart listbox - The list that floats.
 * @csspart chip - One of the chosen values, with `multiple`.
 * @csspart chip-text - A chip's text.
 * @csspart chip-remove - A chip's button.
 * @cssprop --anchor-width - The combobox's width. Read it on the listbox.
 * @cssprop --available-width - The room for the listbox, across.
 * @cssprop --available-height - The room for the listbox, up or down, without what a phone's keyboard covers.
 * @fires {OpenChangeEvent} openchange - The user proposes to open or close it. Cancel it to refuse.
 * @fires {CustomEvent} opened - It is open, and its entry animation is over.
 * @fires {CustomEvent} closed - Its exit animation is over, and the list is hidden.
 */
export class BareCombobox extends ChoiceControl<BareOption> {
  static override [hook.shadow] = comboboxShadow;
  static override styles = comboboxStyles;

  /** Several values can be chosen. Each shows as a chip, in the order of choosing. */
  @attribute(flag) declare multiple: boolean;
  /** Whether the list is open. */
  @attribute(flag) declare open: boolean;
  /** Where the list goes if there is room. */
  @attribute(placement('bottom-start')) declare placement: Placement;
  /** How the text matches options, whatever their case and accents. With `none`, you supply the matches. */
  @attribute(keyword('contains', 'starts-with', 'none')) declare filter: 'contains' | 'starts-with' | 'none';
  /** Enter or leaving makes the text a value, also if no option has it. */
  @attribute(flag) declare customValue: boolean;
  /** Options are on their way. The list is busy, and the `empty` slot and the count wait. */
  @attribute(flag) declare loading: boolean;

  /** The list's exit animation is running. */
  @output() declare readonly closing: boolean;
  /** The side that the list is on, after any flip. */
  @output(text(null)) declare readonly side: Side | null;

  override readonly [hook.formValue]: ValueWithTexts = new ValueWithTexts(this);
  readonly #rules = { keepsAbsent: false, inOrderOfChoosing: true };
  readonly [hook.collection]: Collection<BareOption> = this.#collect();
  readonly [hook.selection]: ChosenValues<BareOption> = new ChosenValues(
    this,
    this[hook.collection],
    () => this.#rememberTexts(),
    this.#rules,
  );
  readonly #editor: Editor = new Editor(this, this[hook.collection], this[hook.selection]);

  constructor() {
    super();
    this.addController(new OptionTexts(this[hook.collection], this[hook.selection]));
    warnOfDuplicates(this[hook.collection]);
    followTexts(this);
  }

  /** Opens the list, without `openchange`. */
  show(): void {
    this.open = true;
  }

  /** Closes the list, without `openchange`. */
  close(): void {
    this.open = false;
  }

  /** Focuses the input. */
  override focus(options?: FocusOptions): void {
    this.#editor.input.focus(options);
  }

  /** Takes the focus from the input. */
  override blur(): void {
    this.#editor.input.element?.blur();
  }

  override formResetCallback(): void {
    super.formResetCallback();
    this.#editor.input.reset();
  }

  override get [hook.tabOrder](): number | null {
    return this.#editor.input.tabOrder;
  }

  [hook.itemClicked](option: BareOption, event: MouseEvent, reason: Reason): () => unknown {
    return () => event.defaultPrevented || this.#editor.choose(option, reason);
  }

  // A browser would count the options in each wrapper by themselves.
  [deriveOption](option: BareOption, out: HostAttributes): void {
    const { active, results } = this.#editor.list;
    out.write('aria-posinset', option === active && results.indexOf(option) + 1);
    out.write('aria-setsize', option === active && results.length);
  }

  override [hook.attributeChanged](name: string): void {
    const { input, list } = this.#editor;
    const keepsAbsent = this.customValue || this.filter === 'none';
    if (keepsAbsent !== this.#rules.keepsAbsent) {
      this.#rules.keepsAbsent = keepsAbsent;
      this[hook.selection].findAsked();
    }
    // An app may clear the value at the first letter, and must not take the letter with it.
    if (name === 'value' && !this.multiple && (this.getAttribute(name) || !hasFocus(input.element ?? this)))
      input.isEdited = false;
    super[hook.attributeChanged](name);
    if (name === 'placement') list.overlay.reopen();
    this.requestUpdate();
  }

  override [hook.derive](out: HostAttributes): void {
    const { input, list, textOf } = this.#editor;
    const { element } = input;
    const values = this[hook.selection].getValues();
    if (this.open && this[hook.inoperable]) this.open = false;
    input.derive(out, {
      role: 'combobox',
      // The browser's own suggestions would cover the list.
      autocomplete: 'off',
      slot: element?.parentNode === this && 'input',
      ...(element && list.loansTo(element)),
      ...(this.multiple &&
        values.length > 0 && { 'aria-description': comboboxTexts.comboboxChosen(values.map(textOf)) }),
    });
    this[hook.selection].derive(out);
    input.show(this.multiple ? '' : this.#textOfChoice);
    const isMissing = this.required && !values.some(Boolean);
    this[hook.validate](isMissing ? missingMessage(this.customValue ? 'text' : 'radio') : '', input.anchor);
    list.overlay.derive(out);
  }

  override [hook.afterUpdate](isFirst: boolean): void {
    super[hook.afterUpdate](isFirst);
    const { input, chips, textOf } = this.#editor;
    const trigger = partOf(this, 'trigger') as HTMLButtonElement;
    trigger.ariaLabel = comboboxTexts.comboboxTrigger;
    trigger.ariaExpanded = `${this.open}`;
    trigger.disabled = !input.isEditable;
    chips.render(this.multiple ? this[hook.selection].getValues() : [], textOf, input.isEditable);
    this.#slotWrapperOf(input.element);
  }

  #collect(): Collection<BareOption> {
    const options = new Collection(this, BareOption);
    // Before the selection hears of it. A choice that is only `checked` in markup would go with its option.
    options.addWatcher((option, change) => {
      const { chosen } = this[hook.selection];
      if (change !== 'leave' || !this.#rules.keepsAbsent || !chosen.has(option)) return;
      if (this.matches('[value], [values]')) return;
      this[hook.currentValue] = this.multiple ? [...chosen].map(({ value }) => value) : option.value;
    });
    return options;
  }

  #rememberTexts(): void {
    for (const option of this[hook.selection].chosen) this[hook.formValue].remember(option);
    this.requestUpdate();
  }

  get #textOfChoice(): string {
    const { value } = this;
    if (value === null) return '';
    const { texts } = this[hook.formValue];
    const given = this.#editor.input.element?.defaultValue;
    // A server that renders the first value without its option gives the text in the input.
    if (given && !this.hasUpdated && !texts.has(value)) texts.set(value, given);
    return texts.get(value) ?? (this.#rules.keepsAbsent ? value : '');
  }

  /** What holds the input must stay out of the list, which is the default slot. */
  #slotWrapperOf(input: Element | undefined): void {
    if (!input || input.parentNode === this) return;
    const wrapper = [...this.children].find((child) => contains(child, input));
    if (!wrapper || wrapper.slot) return;
    wrapper.slot = 'input';
    if (this[hook.collection].firstWhere((option) => contains(wrapper, option)))
      warn(this, 'slot', 'the input and the options need a wrapper or a slot each');
  }
}
