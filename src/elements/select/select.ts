import { ChoiceControl, type Chosen } from '../../core/collections/choice-control.js';
import { ChosenValues } from '../../core/collections/chosen-values.js';
import { Collection, itemText } from '../../core/collections/collection.js';
import { hasContent, languageOf } from '../../core/dom/text.js';
import { closestWhere } from '../../core/dom/tree.js';
import { attribute, flag, observe, output, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf } from '../../core/element/shadow.js';
import type { Drag } from '../../core/input/drag.js';
import type { Reason } from '../../core/input/reason.js';
import { placement, type Placement, type Side } from '../../layers/placement.js';
import { DefaultOption } from './default-option.js';
import { Dropdown } from './dropdown.js';
import { FirstOption } from './first-option.js';
import { missingOption } from './missing.js';
import { OptionTexts } from './option-texts.js';
import { BareOption, defaultOption, type OptionOwner } from './option.js';
import { listOptions, optionAt, type OptionsList } from './options-list.js';
import { selectShadow, selectStyles } from './shadow.js';

/** For the themes. With `:has()` they would search every option, at each key. */
const HAS_INDICATOR = 'data-bare-indicator';

/**
 * A choice of one option, or of several, from a list that drops down. It takes the commands `--open`, `--close` and `--toggle`.
 *
 * @tag bare-select
 * @slot - The options. An element with `role="group"` and `aria-label` gathers some.
 * @slot value - Your own content, in place of the chosen option's label and the placeholder.
 * @slot indicator - Your own arrow, after the value.
 * @csspart trigger - What shows while it is closed.
 * @csspart value - The chosen options' labels, or the placeholder. It is also the part `placeholder` then.
 * @csspart placeholder - The value, while nothing is chosen.
 * @csspart listbox - The list that floats.
 * @cssprop --anchor-width - The select's width. Read it on the listbox.
 * @cssprop --available-width - The room for the listbox, across.
 * @cssprop --available-height - The room for the listbox, up or down.
 * @fires {ValuesChangeEvent} valuechange - The user proposes a value. Cancel it to refuse.
 * @fires {OpenChangeEvent} openchange - The user proposes to open or close it. Cancel it to refuse.
 * @fires {CustomEvent} opened - It is open, and its entry animation is over.
 * @fires {CustomEvent} closed - Its exit animation is over, and the list is hidden.
 */
export class BareSelect extends ChoiceControl<BareOption> implements OptionOwner {
  static override [hook.shadow] = selectShadow;
  static override styles = selectStyles;

  static {
    observe(
      this,
      'output',
      'aria-activedescendant',
      'aria-controls',
      'aria-expanded',
      'aria-haspopup',
      HAS_INDICATOR,
    );
  }

  /** Shown while nothing is chosen. Without one, the first option is chosen to begin with, as in HTML. */
  @attribute(text('')) declare placeholder: string;
  /** Several can be chosen: choosing toggles an option, and the list stays open. */
  @attribute(flag) declare multiple: boolean;
  /** Whether the list is open. */
  @attribute(flag) declare open: boolean;
  /** Where the list goes if there is room. */
  @attribute(placement('bottom-start')) declare placement: Placement;

  /** The list's exit animation is running. */
  @output() declare readonly closing: boolean;
  /** The side that the list is on, after any flip. */
  @output(text(null)) declare readonly side: Side | null;

  readonly #options = new Collection(this, BareOption);
  readonly #value: ChosenValues<BareOption> = new ChosenValues(this, this.#options, () =>
    this.requestUpdate(),
  );
  readonly #first = new FirstOption(this.#options, this.#value);
  readonly #default = new DefaultOption(this, this.#options, this.#value);
  readonly #dropdown = new Dropdown(this, this.#options, this.#value);
  #hasIndicator = false;

  readonly [hook.collection] = this.#options;
  readonly [hook.selection] = this.#value;

  constructor() {
    super();
    this.addController(new OptionTexts(this.#options, this.#value));
  }

  /** The value of the chosen option, the first if there are several, or null for none. It applies as soon as its option arrives. */
  @attribute()
  override get value(): string | null {
    const value = this.#value.getValue();
    // An option's text, which may be its value, can have changed this very moment.
    return (this.multiple ? undefined : this.#chosen?.value) ?? value;
  }

  override set value(value: string | null | undefined) {
    this.#first.overrule(value == null);
    this.#value.askForValue(value);
  }

  /** What its native twin has, by which form libraries tell controls apart. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  // Frameworks assign what a template says.
  set type(_type: string) {}

  /** Its options now, in their order. */
  get options(): OptionsList {
    return listOptions(this, this.#options);
  }

  /** The chosen options, in their order. */
  get selectedOptions(): BareOption[] {
    // Outside a document, reading an option's `checked` asks for an update, and each update reads this.
    return this.#options.all.filter((option) => this.#value.chosen.has(option));
  }

  /** The place of the first chosen option among `options`, or -1 for none. Setting it chooses that one alone. */
  get selectedIndex(): number {
    return this.#options.all.findIndex((option) => this.#value.isChosen(option));
  }

  set selectedIndex(index: number) {
    const option = this.item(index);
    if (!option || this.multiple) this.value = null;
    if (option) option.checked = true;
  }

  /** How many options it has. */
  get length(): number {
    return this.#options.all.length;
  }

  /** The option at an index. */
  item(index: number): BareOption | null {
    return optionAt(this.#options, index);
  }

  /** The first option with this `id` or `name`. */
  namedItem(name: string): BareOption | null {
    return this.options.namedItem(name);
  }

  /** Inserts an option or a group: before an element, before the option at an index, or at the end. */
  add(option: HTMLElement, before?: HTMLElement | number | null): void {
    this.options.add(option, before);
  }

  /** Removes the option at an index. Without one, it removes the select. */
  override remove(index?: number): void {
    if (arguments.length === 0) return super.remove();
    const option = this.item(index!);
    const wasChosen = option?.checked;
    if (option && this.multiple) option.checked = false;
    option?.remove();
    // Unlike a render that replaces the options, this will not bring the value back.
    if (!wasChosen || this.multiple) return;
    this.value = null;
    this.#first.reset();
  }

  /** Opens the list and takes the focus, without `openchange`. It throws while disabled. */
  showPicker(): void {
    if (this[hook.inoperable] || this.readonly)
      throw new DOMException('This select cannot be changed.', 'InvalidStateError');
    this.focus();
    this.show();
  }

  /** Opens the list, without `openchange`. */
  show(): void {
    this.open = true;
  }

  /** Closes the list, without `openchange`. */
  close(): void {
    this.open = false;
  }

  override formResetCallback(): void {
    super.formResetCallback();
    if (this.controlled || this.multiple) return;
    this.#default.finishReset();
    this.#first.reset();
  }

  // Also one that is only the first, or form libraries would take it for a choice that the user has made.
  get [defaultOption](): BareOption | undefined {
    return this.#default.option ?? this.#first.candidate;
  }

  set [defaultOption](option: BareOption | undefined) {
    this.#default.option = option;
    if (!this[hook.formValue].isDirty) this.#first.reset();
  }

  override get [hook.askedValue](): Chosen {
    return this.#first.applies && !this.multiple ? null : super[hook.askedValue];
  }

  override get [hook.activationKeys](): readonly string[] {
    return this.#dropdown.isTyping ? ['Enter'] : ['Enter', ' '];
  }

  override [hook.pointerPressed](down: PointerEvent): Drag {
    return this.#dropdown.pointerPressed(down);
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): () => void {
    return this.#dropdown.clicked(event, reason);
  }

  [hook.itemClicked](option: BareOption, event: MouseEvent, reason: Reason): () => unknown {
    return () => event.defaultPrevented || this.#dropdown.choose(option, reason, event.shiftKey);
  }

  override [hook.attributeChanged](name: string): void {
    super[hook.attributeChanged](name);
    if (/^(values?|multiple|placeholder)$/.test(name)) this.#first.apply();
    if (name === 'placement') this.#dropdown.overlay.reopen();
    this.requestUpdate();
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'combobox');
    super[hook.derive](out);
    out.write('aria-required', this.required);
    out.write(HAS_INDICATOR, this.#hasIndicator);
    this[hook.validate](this.required && this.#isMissing ? missingOption() : '');
    this.#dropdown.derive(out);
  }

  override [hook.afterUpdate](isFirst: boolean): void {
    super[hook.afterUpdate](isFirst);
    const chosen = this.#chosen;
    const shown = partOf(this, 'value') as HTMLSlotElement;
    const text = chosen ? this.#choiceText : this.placeholder;
    if (shown.textContent !== text) shown.textContent = text;
    if (isFirst) shown.parentNode!.addEventListener('slotchange', () => this.#fitSlots());
    if (isFirst) this.#fitSlots();
    else if (shown.name !== 'value') this.#fitValueSlot();
    shown.part.toggle('placeholder', !chosen);
  }

  #fitSlots(): void {
    this.#fitValueSlot();
    if (this.#hasIndicator === Boolean(this.querySelector(':scope > [slot=indicator]'))) return;
    this.#hasIndicator = !this.#hasIndicator;
    this[hook.refresh]();
  }

  /** Takes the value slot out of use while it gets only a wrapper's empty slot, which would hide the text. */
  #fitValueSlot(): void {
    const given = [...this.querySelectorAll(':scope > [slot=value]')];
    const name = given.length > 0 && !given.some(hasContent) ? 'unused' : 'value';
    const slot = partOf(this, 'value') as HTMLSlotElement;
    // WebKit reports a change even for the same name.
    if (slot.name !== name) slot.name = name;
  }

  get #chosen(): BareOption | undefined {
    return this[hook.selection].chosenItem;
  }

  get #choiceText(): string {
    if (this.#value.chosen.size < 2) return itemText(this.#chosen!);
    return new Intl.ListFormat(languageOf(this)).format(this.selectedOptions.map(itemText));
  }

  /** As in HTML, an empty value counts as none only on a first option that is in no group. */
  get #isMissing(): boolean {
    const chosen = this.#chosen;
    if (!chosen || chosen.value || this.multiple) return !chosen;
    return (
      chosen === this.#options.firstWhere(() => true) &&
      closestWhere(chosen, (node) => node === this || node.role === 'group') === this
    );
  }
}
