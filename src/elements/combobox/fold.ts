// A collator can compare two texts, but cannot search in one, and is slow. So it is asked once for each
// letter which plain letter that is, and searching is left to the strings.

export type Fold = (text: string) => string;

const plainForms = [...'abcdefghijklmnopqrstuvwxyz', 'ae', 'oe'];

/** From a katakana to the hiragana of the same sound. */
const KANA_SHIFT = 0x60;

const folds = new Map<string | undefined, Fold>();

function foldIn(language: string | undefined): Fold {
  // Not the collation for searching, by which a German ü is "ue" and no longer u.
  const collator = new Intl.Collator(language, { sensitivity: 'base' });
  const known: Record<string, string> = {};
  const plainFormOf = (letter: string): string => {
    const bare = letter.normalize('NFKD').replace(/\p{M}/gu, '');
    const hiragana = bare.replace(/[ァ-ヶ]/, (kana) => String.fromCharCode(kana.charCodeAt(0) - KANA_SHIFT));
    const forms = [...plainForms, hiragana.toUpperCase().toLowerCase()];
    return forms.find((form) => collator.compare(form, letter) === 0) ?? letter;
  };
  // Most lists are in ASCII, where only the capital I depends on the language.
  return (text) =>
    (/[^\0-HJ-~]/.test(text)
      ? text
          .normalize()
          .toLocaleLowerCase(language)
          .replace(/[^\0-~]/gu, (letter) => (known[letter] ??= plainFormOf(letter)))
      : text.toLowerCase()
    )
      .replace(/\s+/g, ' ')
      .trim();
}

/** Reduces a text to what counts in a search: no case, and no accents but those that make a letter of the language. */
export const foldFor = (language: string | undefined): Fold =>
  folds.get(language) ?? folds.set(language, foldIn(language)).get(language)!;
