import type { ChoiceControl } from '../../core/collections/choice-control.js';
import type { ChosenValue } from '../../core/collections/chosen-value.js';
import type { Collection } from '../../core/collections/collection.js';
import * as hook from '../../core/element/hooks.js';
import type { BareOption } from './option.js';

/** The option that a select's reset returns to. As in HTML it is an option, whatever becomes of its value. */
export class DefaultOption {
  readonly #select: ChoiceControl<BareOption>;
  readonly #options: Collection<BareOption>;
  readonly #selection: ChosenValue<BareOption>;
  /** The value that the marked option had when it was marked. Any other default is the app's own. */
  #markedValue?: string;

  constructor(
    select: ChoiceControl<BareOption>,
    options: Collection<BareOption>,
    selection: ChosenValue<BareOption>,
  ) {
    this.#select = select;
    this.#options = options;
    this.#selection = selection;
    options.addWatcher((option) => {
      if (option === selection.marked && !option.hasUpdated) this.#markedValue = option.value;
    });
  }

  get option(): BareOption | undefined {
    const { marked } = this.#selection;
    const wanted = this.#select.defaultValue;
    return this.#markedValue === wanted && this.#options.members.has(marked!)
      ? marked
      : this.#options.firstWhere(({ value }) => value === wanted);
  }

  set option(option: BareOption | undefined) {
    const formValue = this.#select[hook.formValue];
    this.#selection.marked = option;
    this.#markedValue = option?.value;
    formValue.resetValue = option?.value ?? null;
    if (!formValue.isDirty) this.finishReset();
  }

  /** For after the select's value has been reset. */
  finishReset(): void {
    const select = this.#select;
    const { option } = this;
    if (option) this.#selection.choose(option, true);
    else if (this.#markedValue === select.defaultValue) select.value = null;
    select[hook.formValue].isDirty = false;
  }
}
