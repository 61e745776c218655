import { css } from '@lit/reactive-element';
import { crossLevels } from '../../core/collections/branches.js';
import type { ChoiceContainer } from '../../core/collections/choice.js';
import { ChoiceControl } from '../../core/collections/choice-control.js';
import { ChosenValues } from '../../core/collections/chosen-values.js';
import { Collection } from '../../core/collections/collection.js';
import { warnOfDuplicates } from '../../core/collections/duplicates.js';
import { navigated } from '../../core/collections/layout.js';
import { distanceAlong } from '../../core/collections/line.js';
import { RangeSelection, selectsAll } from '../../core/collections/range-selection.js';
import { keepFocus, TabStop } from '../../core/collections/roving-focus.js';
import { Typeahead } from '../../core/collections/typeahead.js';
import { byDefault, emit } from '../../core/dom/events.js';
import { attribute, flag, observe } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { missingMessage } from '../../core/forms/form-control.js';
import { isReserved, isTab } from '../../core/input/keys.js';
import { isFromNestedControl } from '../../core/input/press.js';
import type { Reason } from '../../core/input/reason.js';
import type { ActionDetail } from '../menu/menu-item.js';
import { ChildItems, childItems } from './nesting.js';
import { isOnPart } from './row-press.js';
import { rowAt, rowFor, rowsOf } from './rows.js';
import { allowFocus, BareTreeItem, proposeOpen } from './tree-item.js';

/**
 * Items that nest, of which one or several are chosen. It owns the value and its events, and is one tab stop.
 * A value counts while no item has it, since that item may have yet to load.
 *
 * @tag bare-tree
 * @slot - The items of the first level.
 */
export class BareTree extends ChoiceControl<BareTreeItem> implements ChoiceContainer<BareTreeItem> {
  static override styles = css`:host { display: block; }`;

  static {
    observe(this, 'output', 'aria-multiselectable');
  }

  /** Several items can be chosen, and `values` lists them. */
  @attribute(flag) declare multiple: boolean;

  readonly [childItems]: ChildItems<BareTreeItem> = new ChildItems(this);
  readonly [hook.collection] = new Collection(this, BareTreeItem);
  readonly [hook.selection]: ChosenValues<BareTreeItem> = new ChosenValues(
    this,
    this[hook.collection],
    () => this.requestUpdate(),
    { keepsAbsent: true },
  );
  readonly [hook.tabStop]: TabStop<BareTreeItem> = new TabStop(this[hook.collection], () => this.#chosenRow);

  readonly #ranges = new RangeSelection(
    this[hook.collection],
    this[hook.selection],
    (item) => this.#isChoosable(item) && rowFor(item) === item && this[hook.collection].isReachable(item),
  );
  readonly #typeahead = new Typeahead<BareTreeItem>(this, (item) => item.label);
  #lastFocused?: BareTreeItem;
  #aboveStop: BareTreeItem[] = [];
  /** Whether the focus has moved on since the last choice, so that Shift and an arrow start a new range. */
  #hasMovedOn = false;

  constructor() {
    super();
    const items = this[hook.collection];
    keepFocus(items);
    warnOfDuplicates(items);
    items.addWatcher((item, change) => {
      if (change === 'focus') this.#lastFocused = item;
      else if (change === 'leave' && item === this.#lastFocused) this.#lastFocused = undefined;
    });
    this.addEventListener('keydown', (event) => this.#onKeyDown(event), true);
    this.addEventListener('dblclick', (event) => this.#onDoubleClick(event), true);
    // Tab scrolls to a branch as a whole, which may leave its row out of sight.
    this.addEventListener('keyup', (event) => isTab(event) && this.#focusedIn(event)?.focus());
    this.addEventListener('mousedown', (event) => this.#onMouseDown(event), true);
  }

  /** Focuses the chosen item, or the closed branch that it is in, or else the first that is enabled. */
  override focus(options?: FocusOptions): void {
    this[hook.tabStop].reassign();
    this[hook.tabStop].holder?.focus(options);
  }

  override get [hook.tabOrder](): null {
    return null;
  }

  [hook.itemClicked](item: BareTreeItem, event: MouseEvent, reason: Reason): () => void {
    return () => {
      if (event.defaultPrevented || this.readonly) return;
      this.#hasMovedOn = false;
      if (event.shiftKey) this.#ranges.extendTo(item, reason);
      else this.#ranges.choose(item, reason);
    };
  }

  // A click on the tree's label leads to the items.
  override [hook.clicked](event: MouseEvent): (() => unknown) | undefined {
    if (event.composedPath()[0] !== this) return undefined;
    return () => event.defaultPrevented || this.focus({ preventScroll: true });
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('role', 'tree');
    super[hook.derive](out);
    // ARIA does not allow it on a tree.
    out.write('aria-readonly', null);
    out.write('aria-required', this.required);
    out.write('aria-multiselectable', this.multiple);
    const { holder: item } = this[hook.tabStop];
    this.#clearWayTo(item);
    const isMissing = this.required && this.value === null;
    this[hook.validate](
      isMissing ? missingMessage('radio') : '',
      item && this.contains(item) ? item : undefined,
    );
  }

  /** Lets the branches above the tab stop, and those that were, work out their `tabindex`. */
  #clearWayTo(stop: BareTreeItem | undefined): void {
    const before = this.#aboveStop;
    this.#aboveStop = [];
    while ((stop = stop?.[hook.membership].parentItem)) this.#aboveStop.push(stop);
    for (const branch of new Set([...before, ...this.#aboveStop])) branch[hook.refresh]();
  }

  /** Where the user comes in: among several chosen items, at the one where they left. */
  get #chosenRow(): BareTreeItem | undefined {
    const { chosen } = this[hook.selection];
    const [first] = chosen;
    const item = chosen.has(this.#lastFocused!) ? this.#lastFocused : first;
    return item && rowFor(item);
  }

  #isChoosable(item: BareTreeItem): boolean {
    return !item[hook.inoperable] && this[hook.collection].isAvailable(item);
  }

  /** The item that a key was pressed on. A control in its label keeps its own keys. */
  #focusedIn(event: Event): BareTreeItem | undefined {
    const item = event.composedPath()[0] as BareTreeItem;
    return this[hook.collection].members.has(item) ? item : undefined;
  }

  #itemAround(event: Event): BareTreeItem | undefined {
    return (event.composedPath() as BareTreeItem[]).find((node) => this[hook.collection].members.has(node));
  }

  #onMouseDown(event: MouseEvent): void {
    const item = this.#itemAround(event);
    if (!item || isFromNestedControl(event, item)) return;
    // The focus would go to the branch above a disabled item.
    if (item[hook.unfocusable]) event.preventDefault();
    else item[allowFocus]();
  }

  #onDoubleClick(event: MouseEvent): void {
    const item = this.#itemAround(event);
    if (!item || event.shiftKey || isFromNestedControl(event, item) || isOnPart(event, item, 'toggle'))
      return;
    if (isOnPart(event, item, 'row') || !item.branch) byDefault(event, () => this.#act(item, 'pointer'));
  }

  #onKeyDown(event: KeyboardEvent): void {
    const item = this.#focusedIn(event);
    if (!item || event.isComposing) return;
    if (isTab(event)) this[hook.tabStop].leaveFrom(item);
    else byDefault(event, () => this.#useKey(event, item) && event.preventDefault());
  }

  /** Returns whether it used the key. Plain Space is the item's own, as a click. */
  #useKey(event: KeyboardEvent, item: BareTreeItem): boolean {
    const { key, shiftKey } = event;
    const typeahead = this.#typeahead;
    if (typeahead.accepts(event) && (key !== '*' || typeahead.searching)) {
      this.#goTo(typeahead.find(key, rowsOf(this), item, this[hook.collection].isReachable));
      return true;
    }
    if (key !== 'Shift') typeahead.reset();
    if (this.multiple && selectsAll(event)) return this.#chooseAll();

    const extendsRange = shiftKey && this.multiple && !this.readonly && !this[hook.inoperable];
    const distance = distanceAlong({ orientation: 'vertical', ends: true }, key, this);
    // Ctrl+Shift+Home and End are the pattern's own.
    if (isReserved(event) && !(extendsRange && !isFinite(distance) && !event.altKey)) return false;
    if (distance) {
      const next = rowAt(this, item, distance, this[hook.collection].isReachable);
      if (next && extendsRange) this.#extend(item, next);
      else this.#goTo(next);
      return Boolean(next) || !navigated.has(event);
    }
    if (key === ' ' && extendsRange) this.#extend(item, item);
    else if (key === 'Enter') this.#enter(item, event.repeat);
    else if (key === '*')
      for (const one of item[hook.membership].siblings!.all) one[proposeOpen](true, 'keyboard');
    else return this.#crossLevels(key, item);
    return true;
  }

  #crossLevels(key: string, item: BareTreeItem): boolean {
    const { parentItem } = item[hook.membership];
    const isOpen = item.branch && item.open;
    const toggle = (): void => item[proposeOpen](!isOpen, 'keyboard');
    const toChild = (): void => this.#goTo(item[childItems].all.find(this[hook.collection].isReachable));
    return crossLevels(key, this, {
      enter: isOpen ? toChild : item.branch ? toggle : undefined,
      leave: isOpen && !item[hook.inoperable] ? toggle : parentItem && (() => this.#goTo(parentItem)),
    });
  }

  #goTo(item: BareTreeItem | undefined): void {
    this.#hasMovedOn ||= item !== undefined;
    item?.focus();
  }

  #extend(from: BareTreeItem, to: BareTreeItem): void {
    if (this.#hasMovedOn && to !== from) this.#ranges.setAnchor(from);
    this.#hasMovedOn = false;
    to.focus();
    this.#ranges.extendTo(to, 'keyboard', from);
  }

  /** Those in closed branches too, as the Authoring Practices have it. */
  #chooseAll(): true {
    const selection = this[hook.selection];
    const items = this.readonly ? [] : this[hook.collection].all.filter((item) => this.#isChoosable(item));
    this.#ranges.setAnchor();
    selection.proposeValues([...selection.getValues(), ...items.map(({ value }) => value)], 'keyboard');
    return true;
  }

  #enter(item: BareTreeItem, isRepeat: boolean): void {
    if (isRepeat || item[hook.inoperable]) return;
    if (!this.multiple && !this.readonly) this.#ranges.choose(item, 'keyboard');
    this.#act(item, 'keyboard');
  }

  #act(item: BareTreeItem, reason: Reason): void {
    if (item[hook.inoperable]) return;
    const detail: ActionDetail = { value: item.value };
    if (emit(item, 'action', { detail, bubbles: true, composed: true, cancelable: true }))
      item[proposeOpen](!item.open, reason);
  }
}
