import { ActiveDescendant } from '../../core/collections/active-descendant.js';
import type { ChosenValues } from '../../core/collections/chosen-values.js';
import type { Collection } from '../../core/collections/collection.js';
import { moveAlong, type Line } from '../../core/collections/line.js';
import { LongList } from '../../core/collections/long-list.js';
import { RangeSelection } from '../../core/collections/range-selection.js';
import { Typeahead } from '../../core/collections/typeahead.js';
import * as hook from '../../core/element/hooks.js';
import type { ValueControl } from '../../core/forms/value-control.js';
import type { Reason } from '../../core/input/reason.js';
import type { BareOption } from './option.js';

/** Where the user is in a list of options that shows, and what choosing there does. */
export class Cursor {
  readonly active: ActiveDescendant<BareOption>;
  readonly typeahead: Typeahead<BareOption>;
  readonly list: LongList<BareOption>;
  readonly #host: ValueControl<unknown>;
  readonly #options: Collection<BareOption>;
  readonly #selection: ChosenValues<BareOption>;
  readonly #ranges: RangeSelection<BareOption>;
  /** Whether keys have moved it since the last choice, so that Shift with an arrow starts a new range. */
  #hasStrayed = true;

  constructor(
    host: ValueControl<unknown>,
    options: Collection<BareOption>,
    selection: ChosenValues<BareOption>,
  ) {
    this.#host = host;
    this.#options = options;
    this.#selection = selection;
    this.list = new LongList(options);
    this.active = new ActiveDescendant(options);
    this.typeahead = new Typeahead(host);
    this.#ranges = new RangeSelection(options, selection);
  }

  /** The first chosen option that the user can get to. */
  get firstChosen(): BareOption | undefined {
    const { chosen } = this.#selection;
    const { all, isReachable } = this.#options;
    return (chosen.size > 1 ? all : [...chosen]).find((option) => chosen.has(option) && isReachable(option));
  }

  /** Goes to an option, or else to the first chosen one, or else to the first. */
  enter(option?: BareOption): void {
    const options = this.#options;
    this.list.hostUpdate();
    this.active.item =
      option && options.isReachable(option)
        ? option
        : (this.firstChosen ?? options.firstWhere(options.isReachable));
    this.#hasStrayed = true;
  }

  leave(): void {
    this.typeahead.reset();
    this.active.item = undefined;
  }

  /** Moves by a distance from `distanceAlong()`, or without one, to what is being typed. */
  move({ key, shiftKey }: KeyboardEvent, line: Line, distance?: number): BareOption | undefined {
    const { all, isReachable } = this.#options;
    const from = this.active.item;
    if (distance) this.typeahead.reset();
    const next = distance
      ? moveAlong(line, all, from, distance, isReachable)
      : this.typeahead.find(key, all, from, isReachable);
    if (!next) return undefined;
    this.active.item = next;
    this.list.reveal(next);
    if (distance && shiftKey && this.#selection.takesSeveral) {
      if (this.#hasStrayed) this.#ranges.setAnchor(from);
      this.choose(next, 'keyboard', true);
    } else {
      this.#hasStrayed = true;
    }
    return next;
  }

  /** Proposes an option, or the range up to it. */
  choose(option: BareOption | undefined, reason: Reason, isRange = false): void {
    if (!option || this.#host.readonly || (option[hook.inoperable] && !isRange)) return;
    this.#hasStrayed = false;
    if (isRange) this.#ranges.extendTo(option, reason);
    else this.#ranges.choose(option, reason);
  }

  chooseAll(): void {
    if (!this.#host.readonly) this.#ranges.chooseAll('keyboard');
  }
}
