import type { ReactiveController } from '@lit/reactive-element';
import type { ChosenValue } from '../../core/collections/chosen-value.js';
import { list } from '../../core/collections/chosen-values.js';
import type { Collection } from '../../core/collections/collection.js';
import { observeRendered } from '../../core/dom/observe.js';
import { read } from '../../core/element/attributes.js';
import * as hook from '../../core/element/hooks.js';
import type { BareOption } from './option.js';

/**
 * Follows the text of the options where that matters: of the chosen ones, which is shown, and of all while
 * a value waits for its option. Frameworks change a text node in place, which only an observer sees.
 */
export class OptionTexts implements ReactiveController {
  readonly #options: Collection<BareOption>;
  readonly #selection: ChosenValue<BareOption>;
  #observer?: MutationObserver;
  #watchesAll = false;

  constructor(options: Collection<BareOption>, selection: ChosenValue<BareOption>) {
    this.#options = options;
    this.#selection = selection;
    options.addWatcher((option) => this.#watchesAll && this.#watchIfValueIsText(option));
  }

  hostConnected(): void {
    this.#options.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#watchesAll = false;
  }

  hostUpdated(): void {
    const selection = this.#selection;
    if (this.#observer?.takeRecords().length) return this.#onChange();
    const isWaiting = this.#isWaiting;
    const goesOn = this.#watchesAll && isWaiting;
    if (!goesOn) this.hostDisconnected();
    if (!this.#options.host.isConnected) return;
    for (const option of selection.chosen) this.#watch(option);
    if (goesOn) return;
    this.#watchesAll = isWaiting;
    if (!this.#watchesAll) return;
    for (const option of this.#options.members) this.#watchIfValueIsText(option);
  }

  // Before the update, since what it finds would otherwise cause another.
  hostUpdate(): void {
    const selection = this.#selection;
    if (this.#watchesAll || !this.#options.host.isConnected || !this.#isWaiting) return;
    // A text may have arrived since its option did.
    if (selection.takesSeveral) selection.readAttribute();
    else selection.findAsked();
  }

  get #isWaiting(): boolean {
    const { host } = this.#options;
    const { chosen, takesSeveral } = this.#selection;
    const asked = read(host, 'values', list)?.length ?? Number(host.hasAttribute('value'));
    return chosen.size < (takesSeveral ? asked : Math.min(asked, 1));
  }

  #watchIfValueIsText(option: BareOption): void {
    if (!option.hasAttribute('value')) this.#watch(option);
  }

  #watch(option: BareOption): void {
    this.#observer ??= new MutationObserver(() => this.#onChange());
    observeRendered(this.#observer, option, {
      childList: true,
      characterData: true,
      attributeFilter: ['aria-hidden', 'slot'],
    });
  }

  #onChange(): void {
    this.#watchesAll = false;
    for (const option of [...this.#selection.chosen]) option[hook.membership].tell('value');
    this.#options.host.requestUpdate();
  }
}
