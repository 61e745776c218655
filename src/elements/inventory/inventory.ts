import { css } from '@lit/reactive-element';
import type { ChoiceContainer } from '../../core/collections/choice.js';
import { ChosenValue } from '../../core/collections/chosen-value.js';
import { Collection } from '../../core/collections/collection.js';
import { warnOfDuplicates } from '../../core/collections/duplicates.js';
import { directions, navigated } from '../../core/collections/layout.js';
import { keepFocus, TabStop } from '../../core/collections/roving-focus.js';
import { Announcer } from '../../core/dom/announce.js';
import { byDefault, emit } from '../../core/dom/events.js';
import { followTexts } from '../../core/dom/texts.js';
import { attribute, text } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { asFunction } from '../../core/element/warn.js';
import { missingMessage } from '../../core/forms/form-control.js';
import { ValueControl } from '../../core/forms/value-control.js';
import { isPrimaryPress } from '../../core/input/drag.js';
import { isReserved, isTab } from '../../core/input/keys.js';
import { isFromNestedControl } from '../../core/input/press.js';
import type { Reason } from '../../core/input/reason.js';
import { BareOption, deriveOption } from '../select/option.js';
import { cellToward } from './adjacent.js';
import { carrier } from './carrier.js';
import { cellOf, choose, holders, type Cell } from './cells.js';
import { EmptyNames } from './empty-names.js';
import { cellAtEnd, keyGrip } from './key-grip.js';
import { PointerGrip } from './pointer-grip.js';

/** A cell: its inventory, and its option's `value`. */
export interface MoveEnd {
  inventory: BareInventory;
  value: string;
}

export interface MoveDetail {
  from: MoveEnd;
  to: MoveEnd;
  reason: Reason;
}

export type MoveEvent = CustomEvent<MoveDetail>;

/**
 * A grid or list of `bare-option` cells, whose items the user lifts, carries and drops. The app's CSS lays
 * the cells out, and the app moves its own data when it hears `move`.
 *
 * @tag bare-inventory
 * @slot - The cells, and anything around them.
 * @fires {MoveEvent} move - An item was dropped on one of its cells.
 * @fires {ActionEvent} action - Enter or a double click on an item.
 * @fires {ValueChangeEvent<string | null>} valuechange - The user proposes another cell as the chosen one. Cancel it to refuse.
 */
export class BareInventory extends ValueControl<string | null> implements ChoiceContainer<BareOption> {
  static override styles = css`:host { display: block; -webkit-user-select: none; user-select: none; -webkit-touch-callout: none; }`;

  /** Items travel between the inventories that share this name. */
  @attribute(text('')) declare group: string;

  /** Whether an item may be dropped on one of its cells. Without it, any may. */
  get accepts(): ((move: { from: MoveEnd; to: MoveEnd }) => boolean) | undefined {
    return this.#accepts;
  }

  set accepts(accepts: ((move: { from: MoveEnd; to: MoveEnd }) => boolean) | undefined) {
    this.#accepts = asFunction(this, 'accepts', accepts);
  }

  #accepts?: (move: { from: MoveEnd; to: MoveEnd }) => boolean;

  readonly [hook.collection] = new Collection(this, BareOption);
  readonly [hook.selection]: ChosenValue<BareOption> = new ChosenValue(this, this[hook.collection], () =>
    this.#chosen ? this[hook.tabStop].reassign() : this.requestUpdate(),
  );
  readonly [hook.tabStop]: TabStop<BareOption> = new TabStop(this[hook.collection], () => this.#chosen);

  readonly #announcer = new Announcer(this);
  readonly #emptyNames = new EmptyNames(this[hook.collection]);

  constructor() {
    super();
    const cells = this[hook.collection];
    // Before `keepFocus`, which would take a lifted cell that is rendered anew for one that is gone.
    cells.addWatcher((option, change) => carrier.noteChange(change === 'arrive' ? option : undefined));
    keepFocus(cells);
    warnOfDuplicates(cells, (option) => option.empty && !option.hasAttribute('value'));
    followTexts(this);
    this.addEventListener('keydown', (event) => this.#onKeyDown(event), true);
    this.addEventListener('pointerdown', (event) => this.#onPointerDown(event));
    this.addEventListener('dblclick', (event) => this.#act(this.#cellFor(event)));
    // A browser lets a touch's scrolling be cancelled only where there was a listener as it began.
    this.addEventListener('touchmove', () => undefined, { passive: false });
  }

  /** The value of the chosen cell, or null for none. Arrows and clicks choose. */
  @attribute()
  get value(): string | null {
    return this[hook.selection].getValue();
  }

  set value(value: string | null | undefined) {
    this[hook.selection].askForValue(value);
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): string | null {
    return this[hook.formValue].resetValue;
  }

  set defaultValue(value: string | null | undefined) {
    this[hook.formValue].resetValue = value == null ? null : String(value);
  }

  /** Focuses the chosen cell, or the first that is enabled. */
  override focus(options?: FocusOptions): void {
    this[hook.tabStop].reassign();
    this[hook.tabStop].holder?.focus(options);
  }

  override connectedCallback(): void {
    holders.add(this);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (!this.isConnected) holders.delete(this);
    carrier.noteRemoval(this);
  }

  override formResetCallback(): void {
    super.formResetCallback();
    this[hook.selection].finishReset();
  }

  get [hook.currentValue](): string | null {
    return this.value;
  }

  set [hook.currentValue](value: string | null) {
    this.value = value;
  }

  override get [hook.askedValue](): string | null {
    return this.getAttribute('value') ?? this.value;
  }

  override get [hook.tabOrder](): null {
    return null;
  }

  [hook.itemClicked](option: BareOption, event: MouseEvent, reason: Reason): () => unknown {
    return () => event.defaultPrevented || choose({ inventory: this, option }, reason);
  }

  // A click on its label leads to the cells.
  override [hook.clicked](event: MouseEvent): (() => unknown) | undefined {
    return event.composedPath()[0] === this ? () => event.defaultPrevented || this.focus() : undefined;
  }

  override [hook.attributeChanged](name: string): void {
    if (name === 'value') this[hook.selection].readAttribute();
    else super[hook.attributeChanged](name);
    carrier.noteChange();
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'listbox');
    super[hook.derive](out);
    this[hook.selection].derive(out);
    const { holder: item } = this[hook.tabStop];
    const anchor = item && this.contains(item) ? item : undefined;
    this[hook.validate](this.required && !this.#chosen ? missingMessage('radio') : '', anchor);
  }

  [deriveOption](option: BareOption, out: HostAttributes): void {
    const { from, over, isRefused } = carrier.carry.load ?? {};
    out.write('lifted', option === from?.option);
    out.write('drop-target', option === over?.option);
    out.write('refused', option === over?.option && isRefused);
    out.write('aria-label', this.#emptyNames.nameOf(option));
  }

  get #chosen(): BareOption | undefined {
    return this[hook.selection].chosenItem;
  }

  /** The cell that an event is meant for: none if it is for a control within the cell. */
  #cellFor(event: Event): Cell | undefined {
    const { members } = this[hook.collection];
    const option = (event.composedPath() as BareOption[]).find((node) => members.has(node));
    return option && !isFromNestedControl(event, option) ? cellOf(option) : undefined;
  }

  #act(cell: Cell | undefined): void {
    if (cell && !cell.option.empty && !cell.option[hook.inoperable])
      emit(cell.option, 'action', { detail: { value: cell.value }, bubbles: true, composed: true });
  }

  #onPointerDown(event: PointerEvent): void {
    const cell = this.#cellFor(event);
    if (cell && isPrimaryPress(event) && carrier.canLift(cell)) new PointerGrip(cell, event, this.#announcer);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const cell = this.#cellFor(event);
    if (!cell || isReserved(event)) return;
    if (isTab(event)) return this[hook.tabStop].leaveFrom(cell.option);
    byDefault(event, () => this.#useKey(event, cell) && event.preventDefault());
  }

  /** Returns whether it used the key. */
  #useKey(event: KeyboardEvent, cell: Cell): boolean {
    const { key } = event;
    if (key === ' ' || key === 'Enter') {
      if (event.repeat || carrier.carry.load) return true;
      choose(cell, 'keyboard');
      if (key === 'Enter') this.#act(cell);
      else carrier.lift(cell, keyGrip(event), this.#announcer);
      return true;
    }
    const direction = directions[key];
    const next = direction ? cellToward(cell, direction) : cellAtEnd(cell, key);
    if (!next) return Boolean(direction) && !navigated.has(event);
    next.option.focus();
    choose(next, 'keyboard');
    return true;
  }
}
