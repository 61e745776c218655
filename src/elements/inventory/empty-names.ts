import type { ReactiveController } from '@lit/reactive-element';
import { itemText, type Collection } from '../../core/collections/collection.js';
import * as hook from '../../core/element/hooks.js';
import type { BareOption } from '../select/option.js';
import { texts } from './texts.js';

/** Names the cells that have nothing in them to be named by. */
export class EmptyNames implements ReactiveController {
  readonly #cells: Collection<BareOption>;
  readonly #emptied = new Set<BareOption>();
  #name = texts.emptyCell;

  constructor(cells: Collection<BareOption>) {
    this.#cells = cells;
    cells.host.addController(this);
    cells.addWatcher((option, change) => option.empty && change !== 'leave' && this.#emptied.add(option));
  }

  nameOf(option: BareOption): string | false {
    return option.empty && !itemText(option) && texts.emptyCell;
  }

  // A render may set `empty` before it takes the content away.
  hostUpdated(): void {
    for (const option of this.#name === texts.emptyCell ? this.#emptied : this.#cells.members)
      option[hook.refresh]();
    this.#name = texts.emptyCell;
    this.#emptied.clear();
  }
}
