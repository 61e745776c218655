import { css } from '@lit/reactive-element';
import { ChoiceControl } from '../../core/collections/choice-control.js';
import type { ChoiceContainer } from '../../core/collections/choice.js';
import { ChosenValues } from '../../core/collections/chosen-values.js';
import { Collection } from '../../core/collections/collection.js';
import { warnOfDuplicates } from '../../core/collections/duplicates.js';
import { distanceAlong, type Line } from '../../core/collections/line.js';
import { selectsAll } from '../../core/collections/range-selection.js';
import { byDefault } from '../../core/dom/events.js';
import { hasFocus } from '../../core/dom/focus.js';
import { attribute, flag, keyword, observe } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { isReserved } from '../../core/input/keys.js';
import type { Reason } from '../../core/input/reason.js';
import { Cursor } from '../select/cursor.js';
import { missingOption } from '../select/missing.js';
import { OptionTexts } from '../select/option-texts.js';
import { BareOption } from '../select/option.js';
import { ChoiceInView } from './choice-in-view.js';

/**
 * A list of options that always shows, with one chosen or several. Give it a height, and it scrolls.
 *
 * @tag bare-listbox
 * @slot - The options. An element with `role="group"` and `aria-label` gathers some.
 */
export class BareListbox extends ChoiceControl<BareOption> implements ChoiceContainer<BareOption> {
  static override styles = css`:host { display: block; overflow: auto; }`;

  static {
    observe(this, 'output', 'aria-activedescendant', 'aria-multiselectable');
  }

  /** Several can be chosen: a click or Space toggles, Shift extends, and Ctrl or Cmd+A takes all. */
  @attribute(flag) declare multiple: boolean;
  /** Which arrows move in it. The themes lay the options out to match. */
  @attribute(keyword('vertical', 'horizontal')) declare orientation: 'vertical' | 'horizontal';

  readonly [hook.collection] = new Collection(this, BareOption);
  readonly [hook.selection]: ChosenValues<BareOption> = new ChosenValues(this, this[hook.collection], () =>
    this.requestUpdate(),
  );

  readonly #cursor = new Cursor(this, this[hook.collection], this[hook.selection]);
  /** Where the user was when the focus left. */
  #left?: WeakRef<BareOption>;
  /** Whether Shift was down with the last key. Space chooses by a click, which does not tell. */
  #withShift = false;

  constructor() {
    super();
    warnOfDuplicates(this[hook.collection]);
    this.addController(new OptionTexts(this[hook.collection], this[hook.selection]));
    this.addController(new ChoiceInView(this, this[hook.selection], this.#cursor));
    this.addEventListener('keydown', (event) => this.#onKeyDown(event), true);
    // Not `blur`, at which a control must still see that a morph has stripped its `tabindex`.
    this.addEventListener('focusout', () => this.#leave());
  }

  /** What its native twin has, by which form libraries tell controls apart. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  // Frameworks assign what a template says.
  set type(_type: string) {}

  /** Its options now, in their order. */
  get options(): readonly BareOption[] {
    return [...this[hook.collection].all];
  }

  /** The chosen options, in their order. */
  get selectedOptions(): BareOption[] {
    return this[hook.collection].all.filter((option) => this[hook.selection].chosen.has(option));
  }

  // Not every browser fires `blur` on an element that is removed.
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#leave();
  }

  override get [hook.activationKeys](): readonly string[] {
    return this.#cursor.typeahead.searching ? [] : [' '];
  }

  override [hook.focusArrived](): void {
    super[hook.focusArrived]();
    const cursor = this.#cursor;
    cursor.enter(this.multiple ? this.#left?.deref() : undefined);
    // Under a pointer, scrolling would put another option where the click is about to land.
    if (!this.pressed && this.matches(':focus-visible')) cursor.list.reveal(cursor.active.item);
  }

  override [hook.clicked](event: MouseEvent, reason: Reason): (() => unknown) | undefined {
    const cursor = this.#cursor;
    if (reason === 'keyboard')
      return () => event.defaultPrevented || cursor.choose(cursor.active.item, reason, this.#withShift);
    // A click on its label gives it the focus.
    return event.composedPath()[0] === this ? () => event.defaultPrevented || this.focus() : undefined;
  }

  [hook.itemClicked](option: BareOption, event: MouseEvent, reason: Reason): () => void {
    return () => {
      if (event.defaultPrevented) return;
      if (hasFocus(this)) this.#cursor.active.item = option;
      this.#cursor.choose(option, reason, event.shiftKey);
    };
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'listbox');
    super[hook.derive](out);
    out.write('aria-multiselectable', this.multiple);
    out.write('aria-orientation', this.orientation);
    out.write('aria-required', this.required);
    this.#cursor.active.derive(out);
    this[hook.validate](this.required && this[hook.selection].chosen.size === 0 ? missingOption() : '');
  }

  override [hook.afterUpdate](isFirst: boolean): void {
    super[hook.afterUpdate](isFirst);
    if (this[hook.unfocusable]) this.#leave();
    // The first option may arrive while it has the focus.
    else if (!this.#cursor.active.item && hasFocus(this)) this.#cursor.enter();
  }

  #leave(): void {
    const { item } = this.#cursor.active;
    if (item) this.#left = new WeakRef(item);
    this.#cursor.leave();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.composedPath()[0] !== this || event.isComposing) return;
    this.#withShift = event.shiftKey;
    byDefault(event, () => this[hook.inoperable] || (this.#useKey(event) && event.preventDefault()));
  }

  #useKey(event: KeyboardEvent): boolean {
    const cursor = this.#cursor;
    if (this.multiple && selectsAll(event)) {
      cursor.chooseAll();
      return true;
    }
    const line: Line = { orientation: this.orientation, ends: true, page: 10 };
    const distance = isReserved(event) ? 0 : distanceAlong(line, event.key, this);
    if (!distance && !cursor.typeahead.accepts(event)) return false;
    const option = cursor.move(event, line, distance);
    // As in HTML, a single choice follows the keys.
    if (!this.multiple) cursor.choose(option, 'keyboard');
    // A space that continues no option's text is meant to toggle the one that was found.
    else if (!option && event.key === ' ') cursor.choose(cursor.active.item, 'keyboard');
    return true;
  }
}
