import type { Collection } from '../../core/collections/collection.js';
import { contains } from '../../core/dom/tree.js';
import { warn } from '../../core/element/warn.js';
import type { BareOption } from './option.js';

/** A select's options at one moment, with the members that `HTMLOptionsCollection` adds to a list. */
export interface OptionsList extends ReadonlyArray<BareOption> {
  selectedIndex: number;
  add(option: HTMLElement, before?: HTMLElement | number | null): void;
  remove(index: number): void;
  item(index: number): BareOption | null;
  namedItem(name: string): BareOption | null;
}

type Select = HTMLElement & { selectedIndex: number; remove(index: number): void };

/** An index as the platform reads one: `'1'` and `1.5` are 1, and what is no number is 0. */
const toIndex = (index: unknown): number => Math.trunc(Number(String(index))) || 0;

export const optionAt = (options: Collection<BareOption>, index: number): BareOption | null =>
  options.all[toIndex(index)] ?? null;

export function listOptions(select: Select, options: Collection<BareOption>): OptionsList {
  const item = (index: number): BareOption | null => optionAt(options, index);
  const members: Omit<OptionsList, keyof ReadonlyArray<unknown>> = {
    get selectedIndex() {
      return select.selectedIndex;
    },
    set selectedIndex(index) {
      select.selectedIndex = index;
    },
    add(option, before) {
      if (/^opt(ion|group)$/.test(option.localName))
        warn(select, 'add()', `a native <${option.localName}> is no choice; use <bare-option>`);
      const isNode = typeof before === 'object';
      const next = isNode || before === undefined ? before : item(before);
      if (next && isNode && (next === select || !contains(select, next)))
        throw new DOMException('The option to insert before is not in this select.', 'NotFoundError');
      if (next) next.before(option);
      else select.append(option);
    },
    remove: (index) => select.remove(index),
    item,
    namedItem: (name) =>
      (name && options.all.find((one) => one.id === name || one.getAttribute('name') === name)) || null,
  };
  // Inherited, so that a loop over its keys meets only the options.
  const prototype = Object.setPrototypeOf(members, Array.prototype) as object;
  return Object.setPrototypeOf([...options.all], prototype) as OptionsList;
}
