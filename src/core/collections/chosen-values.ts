import type { ReactiveController } from '@lit/reactive-element';
import { read, setAttribute, type Reader } from '../element/attributes.js';
import * as hook from '../element/hooks.js';
import { warn } from '../element/warn.js';
import { offer, propose, type ValueChangeDetail } from '../forms/proposal.js';
import type { ValueControl } from '../forms/value-control.js';
import type { Reason } from '../input/reason.js';
import { ChosenValue } from './chosen-value.js';
import type { Collection } from './collection.js';
import { valuesWith, type Selectable } from './selection.js';

export interface ValuesChangeDetail extends ValueChangeDetail<string | null> {
  /** The whole list that is proposed. It is there where several can be chosen. */
  values?: string[];
  previousValues?: string[];
}

export type ValuesChangeEvent = CustomEvent<ValuesChangeDetail>;

/** Reads a JSON list of strings. Numbers count as their text. */
export const list: Reader<string[] | null> = (text, element, name) => {
  if (!text) return null;
  try {
    const items = JSON.parse(text) as unknown[];
    if (items.every((item) => /string|number/.test(typeof item))) return [...new Set(items.map(String))];
  } catch {
    // Neither JSON nor a list.
  }
  warn(element, name, 'expected a JSON list of strings');
  return null;
};

export interface ChoiceRules {
  /** Whether a value counts while no item has it, as with items that load later or come from a server. */
  keepsAbsent?: boolean;
  /** Whether the values stay in the order of their choosing, and not in that of the items. */
  inOrderOfChoosing?: boolean;
}

/** A host without `multiple` always takes several. */
type Host = ValueControl<unknown> & { value: string | null; multiple?: boolean };

/** Beyond this many chosen items, those that arrive together are put in order once, and not once each. */
const FEW = 32;

/** A form control's selection of one item or, with `multiple`, of several. */
export class ChosenValues<T extends Selectable> extends ChosenValue<T> implements ReactiveController {
  readonly #host: Host;
  readonly #rules: ChoiceRules;
  /** The values that are checked in markup. A reset keeps this very list, so late ones still get in. */
  readonly #markedValues: string[] = [];
  /** New items that are checked in markup. Until the next update, a render may still be giving them their values. */
  readonly #newlyMarked = new Set<T>();
  #values?: readonly string[];
  #entry?: { key: string; data: FormData };
  /** False while neither attribute is there, or can be read. */
  #isAsked = false;
  #isReading = false;
  /** Outside a document a refresh looks for the items, and what it finds must not start another. */
  #isSearching = false;
  #isBehind = false;

  constructor(host: Host, items: Collection<T>, changed: () => void, rules: ChoiceRules = {}) {
    // Ahead of the selection, which may uncheck the item.
    items.addWatcher((item, change) => {
      if (change === 'leave' || change === 'checked') this.#newlyMarked.delete(item);
      if (change !== 'leave' && !item.hasUpdated && !this.#isAsked && item.hasAttribute('checked'))
        this.#newlyMarked.add(item);
    });
    super(host, items, changed);
    this.#host = host;
    this.#rules = rules;
    this.takesSeveral = !('multiple' in host);
    items.addWatcher((_item, change) => {
      // Without items, the values that were asked for count.
      const isFirstOrLast = items.members.size === (change === 'arrive' ? 1 : 0);
      if (isFirstOrLast) this.selectionChanged();
    });
    // A slot may have put the items in another order.
    host.addEventListener('slotchange', () => this.chosen.size > 1 && this.#fallBehind());
    host.addController(this);
  }

  /** What the app has asked for, in the shape that a reset and Back keep. */
  get askedValue(): string | null | readonly string[] {
    if (!this.takesSeveral) return this.#asked?.[0] ?? this.getValue();
    if (!this.#host.isConnected) this.itemList.findMembers();
    this.#noteMarked();
    return this.#asked ?? this.#markedValues;
  }

  getValues(): readonly string[] {
    if (!this.#host.isConnected) this.itemList.findMembers();
    return (this.#values ??= this.#listValues());
  }

  override getValue(): string | null {
    return this.getValues()[0] ?? null;
  }

  override isChosen(item: T): boolean {
    return this.takesSeveral ? this.chosen.has(item) : super.isChosen(item);
  }

  override askForValue(value: string | null | undefined): void {
    super.askForValue(value);
    this.#host.removeAttribute('values');
    if (value == null) this.#take();
  }

  /** Takes a list, or the attribute's text. */
  askForValues(values: Iterable<unknown> | string | null | undefined): void {
    const host = this.#host;
    const isList = typeof values === 'object' && values && Symbol.iterator in values;
    host[hook.formValue].isDirty = true;
    setAttribute(host, 'values', isList ? JSON.stringify([...values].map(String)) : values);
    host.removeAttribute('value');
    if (values == null) this.#take();
  }

  /** For a change of `value`, `values` or `multiple`. */
  override readAttribute(name?: string): void {
    this.takesSeveral = this.#host.multiple ?? true;
    if (name !== 'multiple' || this.#asked) return this.#take(this.#asked);
    // Items that came before `multiple` have unchecked each other. Without it, the first stays.
    const kept = this.takesSeveral ? [...this.#newlyMarked] : [...this.chosen].slice(0, 1);
    for (const item of kept) this.setChecked(item, true);
    this.selectionChanged();
  }

  override choose(item: T, checked: boolean): void {
    if (this.itemList.members.has(item)) super.choose(item, checked);
  }

  /** Proposes to choose an item. Where several can be chosen, it proposes to toggle it. */
  override proposeItem(item: T, reason: Reason): void {
    if (!this.takesSeveral) return super.proposeItem(item, reason);
    const others = this.getValues().filter((value) => value !== item.value);
    this.proposeValues(this.chosen.has(item) ? others : [...others, item.value], reason);
  }

  /** Proposes a whole selection, unless it is the present one. Returns whether it was taken. */
  proposeValues(values: readonly string[], reason: Reason): boolean {
    const host = this.#host;
    const detail = this.#detailFor(values, reason);
    if (!detail) return false;
    const present = new Set(this.getValues());
    // The app's values whose items have yet to arrive are not the user's to lose.
    const waiting = this.#asked?.filter((value) => !present.has(value)) ?? [];
    const wanted = detail.values && [...detail.values, ...waiting];
    host[hook.formValue].keepDefault();
    return propose(host, detail, (value) => (wanted ? this.askForValues(wanted) : (host.value = value)));
  }

  /** What a controlled host does in place of a reset. */
  offerValues(values: readonly string[]): void {
    const detail = this.#detailFor(values, 'virtual');
    if (detail) offer(this.#host, detail);
  }

  override findAsked(): void {
    // Where there is room for all, no item waits for another to leave.
    if (this.takesSeveral && !this.#isReading) this.selectionChanged();
    else super.findAsked();
  }

  override finishReset(): void {
    if (!this.takesSeveral) super.finishReset();
  }

  hostUpdate(): void {
    this.#noteMarked();
    if (!this.#isBehind) return;
    this.#isBehind = false;
    super.selectionChanged();
  }

  // `aria-required` is left to the host, since it is not valid with every role.
  protected override tellForm(): void {
    const host = this.#host;
    const values = this.getValues();
    if (!this.takesSeveral) {
      const value = values[0] ?? null;
      return host[hook.formValue].setEntry(this.chosenItem?.[hook.unfocusable] ? null : value, value);
    }
    const key = `${host[hook.unfocusable]} ${host.name}`;
    if (this.#entry?.key !== key) {
      const disabled = new Set([...this.chosen].map((item) => item[hook.unfocusable] && item.value));
      const data = new FormData();
      // A list of entries ignores the element's name.
      if (host.name && (this.#rules.keepsAbsent || this.chosen.size > 0))
        for (const value of values) if (!disabled.has(value)) data.append(host.name, value);
      this.#entry = { key, data };
    }
    host[hook.formValue].setEntry(this.#entry.data, values);
  }

  protected override askAbout(item: T, checked: boolean): void {
    if (this.takesSeveral) this.askForValues(valuesWith(this, item, checked));
    else super.askAbout(item, checked);
  }

  protected override selectionChanged(): void {
    if (this.#isSearching || (!this.#isReading && this.chosen.size > FEW)) return this.#fallBehind();
    this.#values = this.#entry = undefined;
    this.#isSearching = !this.#host.isConnected;
    super.selectionChanged();
    this.#isSearching = false;
  }

  #fallBehind(): void {
    this.#values = this.#entry = undefined;
    this.#isBehind = true;
    this.#host.requestUpdate();
  }

  #noteMarked(): void {
    if (this.#newlyMarked.size === 0) return;
    const known = new Set(this.#markedValues);
    for (const { value } of this.#newlyMarked) if (!known.has(value)) this.#markedValues.push(value);
    this.#newlyMarked.clear();
  }

  /** Of the two attributes, the one that suits `multiple` wins. */
  get #asked(): string[] | undefined {
    const value = this.#host.getAttribute('value');
    const values = read(this.#host, 'values', list);
    if (values && (this.takesSeveral || value === null))
      return this.takesSeveral ? values : values.slice(0, 1);
    return value === null ? undefined : [value];
  }

  #take(asked?: string[]): void {
    const wasReading = this.#isReading;
    this.#isReading = true;
    this.#isAsked = Boolean(asked);
    if (!asked) this.#newlyMarked.clear();
    this.ask(asked);
    this.#isReading = wasReading;
  }

  #listValues(): readonly string[] {
    const { chosenItem } = this;
    const chosen = this.takesSeveral ? [...this.chosen] : chosenItem ? [chosenItem] : [];
    const takesAbsent = this.#rules.keepsAbsent || this.itemList.members.size === 0;
    const present = new Set(chosen.map(({ value }) => value));
    const values = [...(this.#asked?.filter((value) => takesAbsent || present.has(value)) ?? []), ...present];
    return this.takesSeveral ? this.#inOrder(values) : values.slice(-1);
  }

  /** Values that no item has come last. */
  #inOrder(values: readonly string[]): string[] {
    const wanted = new Set(values);
    if (wanted.size < 2 || this.#rules.inOrderOfChoosing) return [...wanted];
    const present = this.itemList.all.map(({ value }) => value).filter((value) => wanted.has(value));
    return [...new Set([...present, ...wanted])];
  }

  #detailFor(wanted: readonly string[], reason: Reason): ValuesChangeDetail | undefined {
    const values = this.takesSeveral ? this.#inOrder(wanted) : wanted.slice(0, 1);
    const previousValues = [...this.getValues()];
    if (JSON.stringify(values) === JSON.stringify(previousValues)) return undefined;
    const detail = { value: values[0] ?? null, previous: previousValues[0] ?? null, reason, final: true };
    return this.takesSeveral ? { ...detail, values, previousValues } : detail;
  }
}
