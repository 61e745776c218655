import { ActiveDescendant } from '../../core/collections/active-descendant.js';
import { ChosenValue } from '../../core/collections/chosen-value.js';
import { Collection, itemText } from '../../core/collections/collection.js';
import { moveAlong } from '../../core/collections/line.js';
import { Typeahead } from '../../core/collections/typeahead.js';
import { all, byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { ensureId } from '../../core/dom/ids.js';
import { renderedText } from '../../core/dom/text.js';
import { closestWhere, isElement } from '../../core/dom/tree.js';
import { attribute, flag, observe, output, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf } from '../../core/element/shadow.js';
import { ValueControl } from '../../core/forms/value-control.js';
import type { Drag } from '../../core/input/drag.js';
import { reasonFor, type Reason } from '../../core/input/reason.js';
import { onLeave } from '../../layers/dismissal.js';
import { chooseOnRelease, HoldToOpen } from '../../layers/drag-to-choose.js';
import { FloatingOverlay } from '../../layers/floating-overlay.js';
import { placement, type Placement, type Side } from '../../layers/placement.js';
import { follow } from '../../layers/position.js';
import { DefaultOption } from './default-option.js';
import { FirstOption } from './first-option.js';
import { commits, distanceOf, selectList } from './keys.js';
import { OptionTexts } from './option-texts.js';
import { BareOption, defaultOption, type OptionOwner } from './option.js';
import { listOptions, toIndex, type OptionsList } from './options-list.js';
import { selectShadow, selectStyles } from './shadow.js';

let missingText: string | undefined;

/** The browser's own words for a required select without a value. */
const missingOption = (): string =>
  (missingText ??= Object.assign(document.createElement('select'), { required: true }).validationMessage);

/**
 * A choice of one option from a list that drops down. It takes the commands `--open`, `--close` and `--toggle`.
 *
 * @tag bare-select
 * @slot - The options. An element with `role="group"` and `aria-label` gathers some.
 * @slot value - Your own content, in place of the chosen option's label and the placeholder.
 * @slot indicator - Your own arrow, after the value.
 * @csspart trigger - What shows while it is closed.
 * @csspart value - The chosen option's label, or the placeholder. It is also the part `placeholder` then.
 * @csspart placeholder - The value, while nothing is chosen.
 * @csspart listbox - The list that floats.
 * @cssprop --anchor-width - The select's width. Read it on the listbox.
 * @cssprop --available-width - The room for the listbox, across.
 * @cssprop --available-height - The room for the listbox, up or down.
 * @fires {ValueChangeEvent<string | null>} valuechange - The user proposes a value. Cancel it to refuse.
 * @fires {OpenChangeEvent} openchange - The user proposes to open or close it. Cancel it to refuse.
 * @fires {CustomEvent} opened - It is open, and its entry animation is over.
 * @fires {CustomEvent} closed - Its exit animation is over, and the list is hidden.
 */
export class BareSelect extends ValueControl<string | null> implements OptionOwner {
  static override [hook.shadow] = selectShadow;
  static override styles = selectStyles;

  static {
    observe(this, 'output', 'aria-activedescendant', 'aria-controls', 'aria-expanded', 'aria-haspopup');
  }

  /** Shown while nothing is chosen. Without one, the first option is chosen to begin with, as in HTML. */
  @attribute(text('')) declare placeholder: string;
  /** Whether the list is open. */
  @attribute(flag) declare open: boolean;
  /** Where the list goes if there is room. */
  @attribute(placement('bottom-start')) declare placement: Placement;

  /** The list's exit animation is running. */
  @output() declare readonly closing: boolean;
  /** The side that the list is on, after any flip. */
  @output(text(null)) declare readonly side: Side | null;

  readonly #options = new Collection(this, BareOption);
  readonly #value: ChosenValue<BareOption> = new ChosenValue(this, this.#options, () => this.requestUpdate());
  readonly #first = new FirstOption(this.#options, this.#value);
  readonly #default = new DefaultOption(this, this.#options, this.#value);
  readonly #active = new ActiveDescendant(this.#options);
  readonly #typeahead = new Typeahead<BareOption>(this);
  readonly #overlay: FloatingOverlay = new FloatingOverlay(this, {
    ignoresControlled: true,
    shown: () => this.#shown(),
    commanded: (command, source) => {
      if (command === '--open') this.#openByUser(reasonFor(source));
      else if (command === '--close') this.#overlay.propose(false, reasonFor(source));
    },
  });
  readonly #hold = new HoldToOpen();
  #pointerWasOnIt = false;

  readonly [hook.collection] = this.#options;
  readonly [hook.selection] = this.#value;

  constructor() {
    super();
    this.addController(new OptionTexts(this.#options, this.#value));
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!event.isComposing && event.composedPath()[0] === this) byDefault(event, () => this.#onKey(event));
    };
    this.addEventListener('keydown', onKeyDown, true);
  }

  /** The value of the chosen option, or null for none. A value applies as soon as its option arrives. */
  @attribute()
  get value(): string | null {
    return this.#value.getValue();
  }

  set value(value: string | null | undefined) {
    this.#first.overrule(value == null);
    this.#value.askForValue(value);
  }

  /** What its native twin has, by which form libraries tell controls apart. */
  get type(): 'select-one' | 'select-multiple' {
    return 'select-one';
  }

  // Frameworks assign what a template says.
  set type(_type: string) {}

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): string | null {
    return this[hook.formValue].resetValue;
  }

  set defaultValue(value: string | null | undefined) {
    this[hook.formValue].resetValue = value == null ? null : String(value);
  }

  /** Its options now, in their order. */
  get options(): OptionsList {
    return listOptions(this, this.#options);
  }

  /** The chosen option, as a list. */
  get selectedOptions(): BareOption[] {
    return this.#options.all.filter(({ checked }) => checked);
  }

  /** The place of the chosen option among `options`, or -1 for none. */
  get selectedIndex(): number {
    return this.#options.all.indexOf(this.#chosen!);
  }

  set selectedIndex(index: number) {
    const option = this.item(index);
    if (option) option.checked = true;
    else this.value = null;
  }

  /** How many options it has. */
  get length(): number {
    return this.#options.all.length;
  }

  /** The option at an index. */
  item(index: number): BareOption | null {
    return this.#options.all[toIndex(index)] ?? null;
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
    if (arguments.length === 0) super.remove();
    else this.item(index!)?.remove();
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
    if (this.controlled) return;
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

  get [hook.currentValue](): string | null {
    return this.value;
  }

  set [hook.currentValue](value: string | null) {
    this.value = value;
  }

  override get [hook.askedValue](): string | null {
    const asked = this.getAttribute('value') ?? this.value;
    return this.#first.applies ? null : asked;
  }

  override get [hook.activationKeys](): readonly string[] {
    return this.#typeahead.searching ? ['Enter'] : ['Enter', ' '];
  }

  override [hook.pointerPressed](down: PointerEvent): Drag {
    this.#pointerWasOnIt = true;
    this.#hold.start(down, this.#overlay, this, () => this.#openByUser('pointer'));
    // The press also ends when the select is removed or disabled.
    return { move() {}, end: (release) => release ?? this.#hold.stop() };
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): () => void {
    // As in HTML, a click on its label only gives it the focus.
    const byLabel =
      event.isTrusted && !this.#pointerWasOnIt && [...this.labels].some((label) => label.matches(':hover'));
    const endsPress = this.#hold.endsPress(event);
    this.#pointerWasOnIt = false;
    return () => {
      if (event.defaultPrevented || byLabel || endsPress) return;
      if (this.open) this.#commit(reason === 'keyboard' ? this.#active.item : undefined, reason);
      else this.#openByUser(reason);
    };
  }

  [hook.itemClicked](option: BareOption, event: MouseEvent, reason: Reason): () => unknown {
    return () => event.defaultPrevented || this.#commit(option, reason);
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'value') this.#value.readAttribute();
    if (name === 'value' || name === 'placeholder') this.#first.apply();
    super[hook.attributeChanged](name);
    if (name === 'placement') this.#overlay.reopen();
    this.requestUpdate();
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'combobox');
    super[hook.derive](out);
    this.#value.derive(out);
    if (this.open && this[hook.inoperable]) return this.close();
    const { open, isConnected } = this;
    out.write('aria-haspopup', 'listbox');
    out.write('aria-expanded', `${open}`);
    // No id can point into the shadow root, so this names the element that holds the listbox.
    out.write('aria-controls', open && isConnected && ensureId(this));
    this.#active.derive(out);
    if (this.renderRoot) this.#overlay.panel.ariaLabel = open ? this.#name : null;
    this[hook.validate](this.required && this.#isMissing ? missingOption() : '');
    this.#overlay.derive(out);
  }

  override [hook.afterUpdate](isFirst: boolean): void {
    super[hook.afterUpdate](isFirst);
    const chosen = this.#chosen;
    const shown = partOf(this, 'value');
    shown.textContent = chosen ? itemText(chosen) : this.placeholder;
    shown.part.toggle('placeholder', !chosen);
    if (this.open) this.#active.item ??= this.#options.find(this.#options.isReachable);
  }

  get #chosen(): BareOption | undefined {
    return this[hook.selection].chosenItem;
  }

  /** As in HTML, an empty value counts as none only on a first option that is in no group. */
  get #isMissing(): boolean {
    const chosen = this.#chosen;
    if (!chosen || chosen.value) return !chosen;
    return (
      chosen === this.#options.find(() => true) &&
      closestWhere(chosen, (node) => node === this || node.role === 'group') === this
    );
  }

  get #name(): string {
    return (
      this.ariaLabelledByElements?.map((label) => renderedText(label)).join(' ') || (this.ariaLabel ?? '')
    );
  }

  #shown(): Cleanup {
    const overlay = this.#overlay;
    const options = this.#options;
    const chosen = this.#chosen;
    this.#active.item = chosen && options.isAvailable(chosen) ? chosen : options.find(options.isReachable);
    return all(
      follow(this, overlay.panel, {
        placement: this.placement,
        offset: 4,
        scrolledAway: () => overlay.propose(false, 'virtual'),
        placed: (side, isFirst) => {
          overlay.setSide(side);
          // Only now does the list have its height.
          if (isFirst) this.#active.item?.scrollIntoView({ block: 'nearest' });
        },
      }),
      onLeave(
        overlay,
        () => this,
        (reason) => overlay.propose(false, reason),
        this,
      ),
      chooseOnRelease(overlay, options),
      // Keeps the focus on the select.
      listen(overlay.panel, 'mousedown', (event) => event.preventDefault()),
      listen<PointerEvent>(overlay.panel, 'pointermove', (event) => {
        const option = event.composedPath().find((node) => node instanceof BareOption);
        if (option && options.isAvailable(option)) this.#active.item = option;
      }),
      () => {
        this.#typeahead.reset();
        this.#active.item = undefined;
      },
    );
  }

  #openByUser(reason: Reason): void {
    if (this[hook.inoperable] || this.readonly) return;
    this.focus();
    this.#overlay.propose(true, reason);
  }

  /** Proposes an option, and closes the list. */
  #commit(option: BareOption | undefined, reason: Reason): void {
    if (option && option !== this.#chosen && !option[hook.inoperable] && !this.readonly)
      this.#value.propose(option, reason);
    this.#overlay.propose(false, reason);
  }

  #onKey(event: KeyboardEvent): void {
    if (this.open && commits(event)) return this.#commit(this.#active.item, 'keyboard');
    const distance = distanceOf(event, this, this.open);
    if (distance === undefined && !this.#typeahead.accepts(event)) return;
    event.preventDefault();
    const { all, isAvailable, isReachable } = this.#options;
    // As in HTML, typing on a closed select chooses at once.
    if (distance === undefined && !this.open)
      return this.#commit(
        this.#typeahead.find(
          event.key,
          all,
          this.#chosen,
          (one) => isAvailable(one) && isDisplayed(one, this),
        ),
        'keyboard',
      );
    this.#openByUser('keyboard');
    if (!this.open || distance === 0) return;

    if (distance) this.#typeahead.reset();
    const from = this.#active.item;
    const next = distance
      ? moveAlong(selectList, all, from, distance, isReachable)
      : this.#typeahead.find(event.key, all, from, isReachable);
    if (next) this.#active.item = next;
    next?.scrollIntoView({ block: 'nearest' });
  }
}

/** Whether CSS would show an option if its list were open. */
const isDisplayed = (option: Element, select: Element): boolean =>
  closestWhere<HTMLElement>(
    option,
    (node) =>
      node.parentNode === select.shadowRoot || (isElement(node) && getComputedStyle(node).display === 'none'),
  )?.parentNode === select.shadowRoot;
