import { languageOf, tidyText } from '../dom/text.js';
import * as hook from '../element/hooks.js';
import { isReserved } from '../input/keys.js';
import { itemText } from './collection.js';

const PAUSE = 700;

const plain = (text: string): string => text.normalize().replaceAll('\u00a0', ' ');

/** Tests whether a text starts with another, whatever the case and the accents, by a language's idea of them. */
function prefixTest(language: string | undefined): (text: string, prefix: string) => boolean {
  let collator: Intl.Collator | undefined;
  return (text, prefix) => {
    const start = text.slice(0, prefix.length);
    // A page's first collator takes several milliseconds to make.
    if (/^[ -~]*$/.test(start + prefix))
      return start.toLocaleLowerCase(language) === prefix.toLocaleLowerCase(language);
    return (
      (collator ??= new Intl.Collator(language, { usage: 'search', sensitivity: 'base' })).compare(
        start,
        prefix,
      ) === 0
    );
  };
}

/** `itemText()`, with a short cut for an item that shows nothing but its own text. A key may test thousands. */
function quickText(item: Element): string {
  // The kit's own classes add no text. A subclass may, and looking into a shadow root is slow.
  const isPlain = Object.hasOwn(item.constructor, hook.attributeKinds) && !item.firstElementChild;
  return (isPlain && !item.hasAttribute('label') && tidyText(item.textContent)) || itemText(item);
}

/** Finds an item of a list by the first letters of its text, as they are typed. */
export class Typeahead<T extends Element> {
  readonly #container: Element;
  readonly #textOf: (item: T) => string;
  #typed: string[] = [];
  #typedAt = 0;

  constructor(container: Element, textOf: (item: T) => string = quickText) {
    this.#container = container;
    this.#textOf = textOf;
  }

  /** Whether a word is under way, in which case a space belongs to it. */
  get searching(): boolean {
    return this.#typed.length > 0 && performance.now() - this.#typedAt < PAUSE;
  }

  accepts(event: KeyboardEvent): boolean {
    const isShortcut = isReserved(event) && !event.getModifierState('AltGraph');
    return [...event.key].length === 1 && !isShortcut && (event.key !== ' ' || this.searching);
  }

  reset(): void {
    this.#typed = [];
  }

  /** The item that the typing so far leads to, starting from the current one. */
  find(
    key: string,
    items: readonly T[],
    current: T | undefined,
    usable: (item: T) => boolean,
  ): T | undefined {
    const typed = (this.#typed = [...(this.searching ? this.#typed : []), key]);
    this.#typedAt = performance.now();
    const index = items.indexOf(current!);
    // Swedish sorts Ö apart from O. Where no word starts with O, someone who types that still means Ö.
    for (const language of new Set([languageOf(this.#container), 'en'])) {
      const startsWith = prefixTest(language);
      const search = (start: number, word: string): T | undefined => {
        const prefix = plain(word);
        const matches = (item: T): boolean => startsWith(plain(this.#textOf(item)), prefix) && usable(item);
        return items.slice(start).find(matches) ?? items.slice(0, start).find(matches);
      };
      // One letter, or the same one again, goes on to the next item that starts with it.
      const repeats = typed.every((letter) => startsWith(letter, key));
      const found =
        (typed.length > 1 ? search(Math.max(index, 0), typed.join('')) : undefined) ??
        (repeats ? search(index + 1, key) : undefined);
      if (found) return found;
    }
    return undefined;
  }
}
