import { setAttribute } from '../element/attributes.js';
import * as hook from '../element/hooks.js';
import type { HostAttributes } from '../element/host-attributes.js';
import type { ValueControl } from '../forms/value-control.js';
import type { Reason } from '../input/reason.js';
import type { Collection } from './collection.js';
import { SelectionModel, type Selectable } from './selection.js';

type Host = ValueControl<unknown> & { value: string | null };

/** A selection of one item, which is the `value` of a form control and the control's entry in its form. */
export class ChosenValue<T extends Selectable> extends SelectionModel<T> {
  /** The item with `checked` in its markup. It tells the default from other items with the same value. */
  declare marked?: T;
  readonly #host: Host;
  readonly #changed: () => void;
  #preview?: T;
  #disabledState?: string;

  /** @param changed Called when the selection has changed, before the host is refreshed. */
  constructor(host: Host, items: Collection<T>, changed: () => void) {
    items.addWatcher((item) => {
      if (item.hasUpdated || !item.hasAttribute('checked') || this.chosen.has(item)) return;
      this.marked = item;
      host[hook.formValue].takeLateDefault(item.value);
    });
    super(items);
    this.#host = host;
    this.#changed = changed;
  }

  get chosenItem(): T | undefined {
    return this.#preview ?? [...this.chosen][0];
  }

  /** The chosen item's value. Until there are items, it is the one that was asked for. */
  getValue(): string | null {
    if (!this.#host.isConnected) this.itemList.findMembers();
    return this.itemList.members.size ? (this.chosenItem?.value ?? null) : this.#host.getAttribute('value');
  }

  askForValue(value: string | null | undefined): void {
    this.#host[hook.formValue].isDirty = true;
    setAttribute(this.#host, 'value', value);
    // There may have been no attribute, and an item that is checked by its own.
    if (value == null) this.ask();
  }

  /** For a change of the `value` attribute. */
  readAttribute(): void {
    const asked = this.#host.getAttribute('value');
    this.ask(asked === null ? undefined : [asked]);
  }

  override isChosen(item: T): boolean {
    return item === this.chosenItem;
  }

  /** Passes an item off as the chosen one, to a click's listeners, as HTML does with a radio. */
  preview(item?: T): void {
    this.#preview = item;
    this.selectionChanged();
  }

  /** For after the host's value has been reset. */
  finishReset(): void {
    const { marked } = this;
    if (!this.#host.controlled && this.itemList.members.has(marked!) && marked!.value === this.#host.value)
      this.setChecked(marked!, true);
  }

  proposeItem(item: T, reason: Reason): void {
    this.#host[hook.formValue].proposeValue(item.value, reason, true, () => this.choose(item, true));
  }

  derive(out: HostAttributes): void {
    const host = this.#host;
    this.tellForm(out);

    const disabledState = `${host[hook.unfocusable]} ${host[hook.inoperable]}`;
    if (disabledState === this.#disabledState) return;
    this.#disabledState = disabledState;
    for (const member of this.itemList.members) member[hook.refresh]();
    host.requestUpdate();
  }

  protected tellForm(out: HostAttributes): void {
    const item = this.chosenItem;
    const value = item?.value ?? null;
    out.write('aria-required', this.#host.required);
    this.#host[hook.formValue].setEntry(item?.[hook.unfocusable] ? null : value, value);
  }

  protected askAbout(item: T, checked: boolean): void {
    this.#host.value = checked ? item.value : null;
  }

  protected selectionChanged(): void {
    this.#changed();
    this.#host[hook.refresh]();
  }
}
