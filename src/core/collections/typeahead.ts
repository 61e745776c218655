import { isReserved } from '../dom/events.js';

const PAUSE = 700;

// So that "e" finds "Éclair".
const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Finds an item of a list by the first letters of its label, as they are typed. */
export class Typeahead {
  #typed = '';
  #typedAt = 0;

  /** Whether a word is under way, in which case a space belongs to it. */
  get searching(): boolean {
    return this.#typed !== '' && performance.now() - this.#typedAt < PAUSE;
  }

  accepts(event: KeyboardEvent): boolean {
    const isShortcut = isReserved(event) && !event.getModifierState('AltGraph');
    return [...event.key].length === 1 && !isShortcut && (event.key !== ' ' || this.searching);
  }

  reset(): void {
    this.#typed = '';
  }

  /** The item that the typing so far leads to, starting from the current one. */
  find<Item extends { label: string }>(
    key: string,
    items: Item[],
    current: Item | undefined,
  ): Item | undefined {
    const letter = fold(key);
    const typed = (this.#typed = (this.searching ? this.#typed : '') + letter);
    this.#typedAt = performance.now();
    const index = items.indexOf(current!);
    const search = (start: number, prefix: string): Item | undefined =>
      [...items.slice(start), ...items.slice(0, start)].find(({ label }) => fold(label).startsWith(prefix));
    // One letter, or the same one again, goes on to the next item that starts with it.
    const repeats = typed.replaceAll(letter, '') === '';
    const longer = typed === letter ? undefined : search(Math.max(index, 0), typed);
    return longer ?? (repeats ? search(index + 1, letter) : undefined);
  }
}

/** An element's text as it reads: trimmed, with single spaces. */
export const tidyText = (text: string): string => text.replace(/\s+/g, ' ').trim();
