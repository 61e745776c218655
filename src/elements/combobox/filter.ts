import { itemText, type Collection } from '../../core/collections/collection.js';
import type { Cleanup } from '../../core/dom/events.js';
import { languageOf } from '../../core/dom/text.js';
import { isElement, renderedParent, rootOf } from '../../core/dom/tree.js';
import type { BareOption } from '../select/option.js';
import { foldFor } from './fold.js';

export type FilterMode = 'contains' | 'starts-with' | 'none';

/** Hides an option, by the option's own styles. `hidden` stays the app's. */
const FILTERED = 'data-bare-filtered';

/** A group has no styles of ours, so it gets `hidden` with this value, which tells it from the app's. */
const EMPTIED = 'filtered';

/** `itemText()`, without its walk where the option holds nothing but text. */
const textOf = (option: BareOption): string =>
  (!option.firstElementChild && !option.hasAttribute('label') && option.textContent) || itemText(option);

/** Hides the options that do not match a text, and the groups that this leaves empty. */
export class Filter {
  /** The options that the list shows, in their order. */
  results: readonly BareOption[] = [];
  readonly #options: Collection<BareOption>;
  readonly #hidden = new Set<BareOption>();
  #emptied: Element[] = [];
  #observer?: MutationObserver;
  /** What the results are for. Undefined once the options have changed. */
  #key?: string;

  constructor(options: Collection<BareOption>) {
    this.#options = options;
    options.addWatcher((option, change) => {
      this.#key = undefined;
      // One that arrives may be a copy of a hidden one.
      if (change !== 'leave' && change !== 'arrive') return;
      this.#hidden.delete(option);
      option.removeAttribute(FILTERED);
    });
  }

  /** Follows the texts of the options and the `hidden` of what is around them, while the list is open. */
  watch(): Cleanup {
    const { host } = this.#options;
    const observer = (this.#observer ??= new MutationObserver(() => {
      this.#key = undefined;
      host.requestUpdate();
    }));
    for (const root of new Set([host, ...this.#outerHosts()]))
      observer.observe(root, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['hidden'],
      });
    this.#key = undefined;
    return () => observer.disconnect();
  }

  /** Returns whether the results may have changed. */
  apply(text: string, mode: FilterMode): boolean {
    const query = mode === 'none' ? '' : text.trim();
    const key = `${mode} ${query}`;
    if (key === this.#key && !this.#observer?.takeRecords().length) return false;
    this.#key = key;
    const groupsOf = this.#groupFinder();
    const listed = this.#options.all.filter((option) => !option.hidden && groupsOf(option));
    this.results = query ? this.#search(listed, query, mode) : listed;

    const shown = new Set(this.results);
    const occupied = new Set<Element[]>();
    const all = new Set<Element[]>();
    for (const option of this.#options.all) {
      const groups = groupsOf(option) ?? [];
      if (groups.length > 0) (shown.has(option) ? occupied : all).add(groups);
      this.#hide(option, query !== '' && !shown.has(option));
    }
    const kept = new Set([...occupied].flat());
    this.#hideGroups([...all].flat().filter((group) => !kept.has(group)));
    // What was just written is no news.
    this.#observer?.takeRecords();
    return true;
  }

  readonly keeps = (option: BareOption): boolean => !this.#hidden.has(option);

  /** Shows everything again. */
  clear(): void {
    for (const option of this.#hidden) this.#hide(option, false);
    this.#hideGroups([]);
    this.results = [];
    this.#key = undefined;
  }

  #search(options: BareOption[], query: string, mode: FilterMode): BareOption[] {
    const method = mode === 'contains' ? 'includes' : 'startsWith';
    // Swedish keeps Ö apart from O. Where nothing has an O, someone who types that still means Ö.
    for (const language of new Set([languageOf(this.#options.host), 'en'])) {
      const fold = foldFor(language);
      const wanted = fold(query);
      const found = options.filter((option) => fold(textOf(option))[method](wanted));
      if (found.length > 0) return found;
    }
    return [];
  }

  /** Gives the groups around an option, or null if the app has hidden one of its wrappers. It walks each once. */
  #groupFinder(): (option: BareOption) => Element[] | null {
    const known = new Map<Node | null, Element[] | null>([
      [this.#options.host, []],
      [null, []],
    ]);
    // The slot of a child of the host would lead into the host's own tree.
    const above = (node: Node): Element[] | null =>
      within(node.parentNode === this.#options.host ? node.parentNode : renderedParent(node));
    const within = (node: Node | null): Element[] | null => {
      if (!known.has(node)) {
        const outer = above(node!);
        const element = isElement(node!) ? node : undefined;
        const isHidden = (element?.getAttribute('hidden') ?? EMPTIED) !== EMPTIED;
        known.set(node, !outer || isHidden ? null : element?.role === 'group' ? [...outer, element] : outer);
      }
      return known.get(node)!;
    };
    return above;
  }

  /** The components that slot options in. An observer sees one tree only. */
  *#outerHosts(): Generator<Element> {
    let host: Element | undefined = this.#options.host;
    while (host.querySelector('slot') && (host = (rootOf(host) as ShadowRoot).host)) yield host;
  }

  #hide(option: BareOption, hides: boolean): void {
    if (hides === this.#hidden.has(option)) return;
    this.#hidden[hides ? 'add' : 'delete'](option);
    option.toggleAttribute(FILTERED, hides);
  }

  #hideGroups(groups: Element[]): void {
    for (const group of this.#emptied)
      if (!groups.includes(group) && group.getAttribute('hidden') === EMPTIED)
        group.removeAttribute('hidden');
    for (const group of (this.#emptied = groups))
      if (!group.hasAttribute('hidden')) group.setAttribute('hidden', EMPTIED);
  }
}
