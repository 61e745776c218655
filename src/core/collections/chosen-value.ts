import { setAttribute } from '../element/attributes.js';
import * as hook from '../element/hooks.js';
import type { HostAttributes } from '../element/host-attributes.js';
import type { ValueControl } from '../forms/value-control.js';
import type { Reason } from '../input/reason.js';
import type { Choice } from './choice.js';
import type { Collection } from './collection.js';
import { SelectionModel } from './selection.js';

type Host = ValueControl<string | null> & { value: string | null };

/** Makes the chosen item of a collection the `value` of a form control, and the control's entry in its form. */
export class ChosenValue<T extends Choice> {
  readonly selection: SelectionModel<T>;
  readonly #host: Host;
  readonly #items: Collection<T>;
  #disabledState = '';
  /** The item that was marked as the default, and its value then. It stays that, whatever its value is now. */
  #marked?: [item: WeakRef<T>, value: string];

  /** @param changed Called when the selection has changed, before the host is refreshed. */
  constructor(host: Host, items: Collection<T>, changed: () => void) {
    this.#host = host;
    this.#items = items;
    this.selection = new SelectionModel(items, {
      request: ([value = null]) => (host.value = value),
      markedInMarkup: (item) => {
        this.#marked = [new WeakRef(item), item.value];
        host[hook.formValue].takeLateDefault(item.value);
      },
      changed() {
        changed();
        host[hook.refresh]();
      },
    });
  }

  /** The chosen item's value. Until there are items, it is the one that was asked for. */
  get(): string | null {
    if (!this.#host.isConnected) this.#items.search();
    return this.#items.members.size > 0 ? (this.selection.first?.value ?? null) : this.#asked;
  }

  set(value: string | null | undefined): void {
    this.#host[hook.formValue].dirty = true;
    setAttribute(this.#host, 'value', value);
    // There may have been no attribute, and an item that is checked by its own.
    if (value == null) this.selection.ask(null);
  }

  /** For a change of the `value` attribute. */
  read(): void {
    const asked = this.#asked;
    this.selection.ask(asked === null ? asked : [asked]);
  }

  /** The item that a reset returns to. */
  get defaultItem(): T | undefined {
    const wanted = this.#host[hook.formValue].default;
    const marked = this.#marked?.[1] === wanted ? this.#marked[0].deref() : undefined;
    return this.#items.members.has(marked!) ? marked : this.#items.find(({ value }) => value === wanted);
  }

  /** For after the host's value has been reset. */
  finishReset(): void {
    const host = this.#host;
    const item = this.defaultItem;
    if (host.controlled) return;
    if (item) this.selection.choose(item);
    else if (this.#marked?.[1] === host[hook.formValue].default) host.value = null;
    host[hook.formValue].dirty = false;
  }

  markAsDefault(item: T | undefined): void {
    this.#marked = item && [new WeakRef(item), item.value];
    this.#host[hook.formValue].default = item?.value ?? null;
    if (!this.#host[hook.formValue].dirty) this.finishReset();
  }

  propose(item: T, reason: Reason): void {
    this.#host[hook.formValue].propose(item.value, reason, true, () => this.selection.choose(item));
  }

  derive(out: HostAttributes): void {
    const host = this.#host;
    const item = this.selection.first;
    const value = item?.value ?? null;
    out.write('aria-required', host.required);
    host[hook.formValue].setEntry(item?.[hook.unfocusable] ? null : value, value);

    const disabledState = `${host[hook.unfocusable]} ${host[hook.inoperable]}`;
    if (disabledState === this.#disabledState) return;
    this.#disabledState = disabledState;
    for (const member of this.#items.members) member[hook.refresh]();
    host.requestUpdate();
  }

  get #asked(): string | null {
    return this.#host.getAttribute('value');
  }
}
