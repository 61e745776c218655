// Checkboxes and toggles are form controls by themselves. In a group they are items, and the group has the value.
// All that takes is here, so that a page without groups ships none of it.

import * as hook from '../element/hooks.js';
import { FormValue } from '../forms/form-value.js';
import type { ValueControl } from '../forms/value-control.js';
import type { Reason } from '../input/reason.js';
import { Collection, type Change, type Item } from './collection.js';
import type { Selectable } from './selection.js';

/** A control that is checked or not. With `all` it stands for the other items, and has no value of its own. */
export type Groupable = ValueControl<boolean> & Selectable & { readonly all?: boolean };

/** What the controls of a group know of it. */
export interface Grouping<T> {
  /** The user wants a control checked or unchecked. */
  toggled(control: T, checked: boolean, reason: Reason): void;
}

/** What a group depends on in a control, by the names of the changes. */
const stateOf = (control: Groupable): Record<string, unknown> => ({
  all: control.all,
  value: control.value,
  checked: control.hasAttribute('checked'),
  indeterminate: control.hasAttribute('indeterminate'),
  disabled: `${control[hook.unfocusable]} ${control[hook.inoperable]} ${control.readonly}`,
});

/** Takes the place of a control's own `FormValue`. The control sends, resets and restores nothing. */
class GroupedValue<T extends Groupable> extends FormValue<boolean> {
  readonly #control: T;
  readonly #own: FormValue<boolean>;
  readonly #grouping: Grouping<T>;
  #state: Record<string, unknown>;

  constructor(control: T, grouping: Grouping<T>) {
    super(control);
    this.#control = control;
    this.#grouping = grouping;
    this.#state = stateOf(control);
    this.#own = control[hook.formValue];
    this.#own.setEntry(null, false);
    this.#own.keepDefault();
    Object.assign(control, { [hook.formValue]: this });
  }

  giveBack(): void {
    Object.assign(this.#control, { [hook.formValue]: this.#own });
    this.#control.attachInternals().ariaReadOnly = null;
    this.#control[hook.refresh]();
  }

  override proposeValue(checked: boolean, reason: Reason): boolean {
    this.#grouping.toggled(this.#control, checked, reason);
    return false;
  }

  // A control calls this after each of its changes.
  override setEntry(): void {
    const before = this.#state;
    const now = (this.#state = stateOf(this.#control));
    for (const name in now) if (now[name] !== before[name]) this.#control[hook.membership].tell(name);
  }

  override reset(): void {}

  override restore(): void {}
}

/** The controls of a group. Those with `all` are not among its `members`. */
export class GroupedControls<T extends Groupable> extends Collection<T> {
  readonly #grouping: Grouping<T>;
  readonly #joined = new Map<T, GroupedValue<T>>();
  readonly #summaries = new Set<T>();

  constructor(host: ValueControl<unknown>, type: abstract new () => T, grouping: Grouping<T>) {
    super(host, type);
    this.#grouping = grouping;
  }

  /** The controls with `all`. */
  get summaries(): ReadonlySet<T> {
    return this.#summaries;
  }

  override tell(member: Item, change: Change): void {
    const control = member as T;
    if (change === 'arrive' && !this.#joined.has(control))
      this.#joined.set(control, new GroupedValue(control, this.#grouping));

    const isSummary = change !== 'leave' && control.all;
    this.#summaries[isSummary ? 'add' : 'delete'](control);
    // It was mixed for the others.
    if (change === 'all' && !isSummary) control.removeAttribute('indeterminate');
    if (!isSummary) super.tell(control, change === 'all' ? 'arrive' : change);
    else if (this.members.has(control)) super.tell(control, 'leave');
    else this.host.requestUpdate();

    if (change !== 'leave') return;
    this.#joined.get(control)?.giveBack();
    this.#joined.delete(control);
  }

  override findMembers(): void {
    super.findMembers();
    for (const summary of [...this.#summaries]) summary[hook.membership].findOwner();
  }
}
