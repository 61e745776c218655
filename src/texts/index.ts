import type { ReactiveElement } from '@lit/reactive-element';
import { givenTexts, speakers, type GivenText } from '../core/dom/texts.js';
import { allWhere } from '../core/dom/tree.js';
import { families, type Catalogue } from './catalogue.js';

/**
 * The texts that the kit speaks or shows by itself. One that depends on values, as a plural does, is a
 * function of them, which may return undefined to leave a case as it was.
 */
export type Texts = {
  -readonly [Key in keyof Catalogue]?:
    | (Catalogue[Key] extends (...values: infer Values) => unknown
        ? (...values: Values) => string | undefined
        : never)
    | string
    | undefined;
};

/**
 * Replaces the given texts in every element, now and later, and keeps the others. `undefined` restores one,
 * and `setTexts(null)` all. An element's own attribute for a text comes first.
 */
export function setTexts(texts: Texts | null): void {
  if (typeof texts !== 'object' || (texts && (Symbol.iterator in texts || 'then' in texts)))
    throw new TypeError('setTexts() expects an object of texts, or null.');
  const given = givenTexts();
  const changes = texts
    ? Object.entries(texts).map(([key, text]) => [key, checked(key, text)])
    : Object.keys(given).map((key) => [key, undefined]);
  Object.assign(given, Object.fromEntries(changes));
  updateMissing();
  for (const speaker of speakers()) speaker.requestUpdate();
}

/** A text in the form that its family reads. */
function checked(key: string, text: unknown): GivenText | undefined {
  const family = families.find((family) => Object.hasOwn(family, key));
  if (!family) {
    const keys = families.flatMap((family) => Object.keys(family)).join(', ');
    throw new TypeError(`setTexts(): there is no text "${key}". There are: ${keys}.`);
  }
  if (text == null) return undefined;
  const takesValues = typeof Reflect.get(family, key) === 'function';
  // A language without plurals or word order to mind may give plain text for a function.
  if (typeof text === 'string') return takesValues ? () => text : text;
  if (typeof text === 'function' && takesValues) return guarded(key, text as () => unknown);
  throw new TypeError(`setTexts(): "${key}" must be a string${takesValues ? ' or a function' : ''}.`);
}

/** Elements call it in the middle of their work, so a failure only warns, and leaves the English. */
function guarded(key: string, write: (...values: unknown[]) => unknown): GivenText {
  let hasWarned = false;
  return (...values) => {
    let cause: unknown;
    try {
      const text = write(...values);
      if (text == null || typeof text === 'string') return text ?? undefined;
      cause = 'It did not return a string.';
    } catch (error) {
      cause = error;
    }
    if (!hasWarned) console.warn(`setTexts(): "${key}" failed.`, cause);
    hasWarned = true;
    return undefined;
  };
}

// Controls are looked for, and not listed among the speakers, which would cost each of them at mounting.
function updateMissing(): void {
  const page = globalThis.document?.documentElement;
  if (!page) return;
  for (const control of allWhere(page, (node) => (node as HTMLInputElement).validity?.valueMissing))
    (control as Partial<ReactiveElement>).requestUpdate?.();
}
