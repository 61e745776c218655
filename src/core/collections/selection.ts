// One value chosen among children: what a radio group and a select share.

import { descendants } from '../dom/tree.js';
import { attribute, setAttribute } from '../element/attributes.js';
import { ValueControl } from '../forms/value-control.js';
import type { Control } from '../input/control.js';

export interface Choice extends Control {
  readonly value: string;
  /** @internal */
  readonly membership: Membership;
}

/** Ties a choice to the control that owns the value, and shows as `checked` whether it is the chosen one. */
export class Membership<Owner extends ChoiceControl<Choice> = ChoiceControl<Choice>> {
  owner?: Owner;
  readonly #choice: Choice;
  readonly #findOwner: () => Owner | undefined;
  #mirroring = false;

  constructor(choice: Choice, findOwner: () => Owner | undefined) {
    this.#choice = choice;
    this.#findOwner = findOwner;
    choice.addController(this);
  }

  get checked(): boolean {
    return this.owner ? this.owner.choice === this.#choice : this.#choice.hasAttribute('checked');
  }

  set checked(checked: boolean) {
    if (!this.owner) this.#choice.toggleAttribute('checked', Boolean(checked));
    else if (checked) this.owner.choose(this.#choice);
    else if (this.checked) this.owner.choose(undefined);
  }

  hostConnected(): void {
    if (this.owner) return;
    this.owner = this.#findOwner();
    this.owner?.join(this.#choice);
  }

  hostDisconnected(): void {
    const { owner } = this;
    this.owner = undefined;
    owner?.leave(this.#choice);
  }

  /** For when the app changes one of the choice's attributes. */
  attributeChanged(name: string): void {
    if (this.#mirroring) return;
    if (name === 'checked' || name === 'value') this.owner?.join(this.#choice);
    else this.owner?.choicesChanged();
  }

  mirror(checked: boolean): void {
    this.#mirroring = true;
    this.#choice.toggleAttribute('checked', checked);
    this.#mirroring = false;
  }
}

export abstract class ChoiceControl<Item extends Choice> extends ValueControl<string | null> {
  readonly #items = new Set<Item>();
  #checked?: Item;
  #disabledState = '';

  /** The class of its children. @internal */
  protected abstract get itemClass(): abstract new () => Item;

  /** Called when the property is set, which an attribute cannot tell from being left out. @internal */
  protected valueSet?(value: string | null | undefined): void;

  /** The value of the checked choice, or null for none. A value applies as soon as its choice arrives. */
  @attribute()
  get value(): string | null {
    return this.#items.size ? (this.choice?.value ?? null) : this.getAttribute('value');
  }

  set value(value: string | null | undefined) {
    this.markDirty();
    this.valueSet?.(value);
    setAttribute(this, 'value', value);
    if (value == null) this.check(undefined);
  }

  /** What a reset returns to: its value at the first render, unless set. */
  get defaultValue(): string | null {
    return this.initial;
  }

  set defaultValue(value: string | null | undefined) {
    this.initial = value == null ? null : String(value);
  }

  /** @internal */
  get choice(): Item | undefined {
    return this.#checked;
  }

  /** @internal */
  protected get current(): string | null {
    return this.value;
  }

  /** @internal */
  protected set current(value: string | null) {
    this.value = value;
  }

  /** @internal */
  protected override get asked(): string | null {
    return this.getAttribute('value') ?? this.value;
  }

  /** @internal */
  protected override get holdsChoices(): boolean {
    return true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Children that were upgraded first could not find their owner.
    for (const item of descendants(this, this.itemClass)) {
      if (!item.renderRoot || item.membership.owner) continue;
      item.membership.hostConnected();
      item.refresh();
    }
  }

  /** Takes in a choice that is new, or whose `value` or `checked` has changed. @internal */
  join(item: Item): void {
    this.#items.add(item);
    const asked = this.getAttribute('value');
    const marked = item.hasAttribute('checked');
    if (marked && !item.hasUpdated) this.takeLateDefault(item.value);
    const chosen = asked === null ? marked : asked === item.value && (this.#checked ?? item) === item;
    if (chosen) this.check(item);
    else if (item === this.#checked) this.check(this.#find(asked));
    else item.membership.mirror(false);
    this.choicesChanged();
  }

  /** @internal */
  leave(item: Item): void {
    this.#items.delete(item);
    if (item === this.#checked) {
      // It keeps its attribute, so that it is still checked after a move.
      this.#checked = undefined;
      this.check(this.#find(this.getAttribute('value')));
    }
    this.choicesChanged();
  }

  /** Checks this very choice, even if another has the same value. @internal */
  choose(item: Item | undefined): void {
    this.check(item);
    this.value = item?.value;
  }

  /** Called for each change, so what costs more than a constant must wait for the update. @internal */
  choicesChanged(): void {
    if (this.#checked) this.#submit();
    this.requestUpdate();
  }

  /** Its choices in the order of the page, without those that are disabled or hidden. @internal */
  protected *reachable(): Generator<Item, undefined> {
    for (const item of descendants(this, this.itemClass)) if (this.isReachable(item)) yield item;
  }

  /** Judges by attributes alone: asking the browser what is visible would cost a layout. @internal */
  protected isReachable(item: Item): boolean {
    const hidden = item.closest('[hidden], [inert]');
    return this.#items.has(item) && !item.unfocusable && (hidden === this || !this.contains(hidden));
  }

  /** @internal */
  protected check(item: Item | undefined): void {
    const previous = this.#checked;
    this.#checked = item;
    if (previous !== item) previous?.membership.mirror(false);
    item?.membership.mirror(true);
    this.refresh();
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    if (name === 'value') this.check(this.#find(this.getAttribute('value')));
    else super.attributeChanged(name);
  }

  /** @internal */
  protected override sync(): void {
    super.sync();
    this.write('aria-required', this.required);
    this.#submit();

    const disabledState = `${this.unfocusable} ${this.inoperable}`;
    if (disabledState === this.#disabledState) return;
    this.#disabledState = disabledState;
    for (const item of this.#items) item.refresh();
    this.requestUpdate();
  }

  #submit(): void {
    const { choice } = this;
    this.submit(choice && !choice.unfocusable ? choice.value : null, choice?.value ?? null);
  }

  #find(value: string | null): Item | undefined {
    if (value === null) return undefined;
    if (this.#checked?.value === value) return this.#checked;
    for (const item of this.#items) if (item.value === value) return item;
    return undefined;
  }
}
