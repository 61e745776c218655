import type { ChosenValue } from '../../core/collections/chosen-value.js';
import type { Collection } from '../../core/collections/collection.js';
import type { BareOption } from './option.js';

/** HTML's rule that a single select with nothing chosen shows its first enabled option, which nobody has asked for. */
export class FirstOption {
  /** Whether the app has set the value to none, which turns the rule off until a reset. */
  #cleared = false;
  readonly #options: Collection<BareOption>;
  readonly #selection: ChosenValue<BareOption>;
  #standIn?: BareOption;

  constructor(options: Collection<BareOption>, selection: ChosenValue<BareOption>) {
    this.#options = options;
    this.#selection = selection;
    options.addWatcher(() => this.apply());
  }

  /** Whether the chosen option is checked only because it is the first. */
  get applies(): boolean {
    return this.#standIn !== undefined && this.#standIn === this.#selection.chosenItem;
  }

  /** The option that the rule gives while no value is asked for. */
  get candidate(): BareOption | undefined {
    return this.#options.host.getAttribute('placeholder')
      ? undefined
      : this.#options.firstWhere(({ disabled }) => !disabled);
  }

  /** For when the app sets the value. */
  overrule(cleared: boolean): void {
    this.#cleared = cleared;
    this.#standIn = undefined;
  }

  reset(): void {
    this.#cleared = false;
    this.apply();
  }

  apply(): void {
    const select = this.#options.host;
    const isAsked = select.hasAttribute('value') || select.hasAttribute('values');
    if (!this.applies || isAsked) this.#standIn = undefined;
    if (this.#cleared || isAsked || select.getAttribute('placeholder') || this.#selection.takesSeveral) {
      if (this.#standIn) this.#selection.setChecked(this.#standIn, false);
    } else if (!this.#selection.chosenItem) {
      this.#standIn = this.candidate;
      if (this.#standIn) this.#selection.setChecked(this.#standIn, true);
    }
  }
}
