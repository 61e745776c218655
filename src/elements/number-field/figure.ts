// The digits of a number and the separators between them, as people type and paste them.

export interface Separators {
  decimal: string;
  group: string;
  /** Whether the groups before the last have two digits, as in India. */
  hasPairs?: boolean;
}

const HAN_DIGITS = '〇一二三四五六七八九';

/** Unicode keeps the digits of each script in a run from 0 to 9, and some runs adjoin. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0)!;
  let count = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - count - 1))) count++;
  return count % 10;
}

/** Gives each digit, space, minus sign and apostrophe its ASCII form, and drops the marks of direction. */
export const toPlain = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    // Only the full-width forms, since 5² must not become 52.
    .replace(/[！-～￠-￦]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, (digit) => `${valueOfDigit(digit)}`)
    .replace(RegExp(`[${HAN_DIGITS}]`, 'g'), (digit) => `${HAN_DIGITS.indexOf(digit)}`)
    .replace(/[^\S\t\n]/g, ' ')
    .replace(/[−–]|^ー/g, '-')
    .replaceAll('’', "'");

export function separatorsOf(locale: string | undefined, options: Intl.NumberFormatOptions): Separators {
  const parts = new Intl.NumberFormat(locale, { ...options, minimumFractionDigits: 1 }).formatToParts(1e9);
  const all = (wanted: string): string[] =>
    parts.filter(({ type }) => type === wanted).map(({ value }) => toPlain(value));
  return {
    decimal: all('decimal')[0]!,
    group: all('group')[0] ?? ' ',
    hasPairs: all('integer')[1]?.length === 2,
  };
}

/**
 * The digits before and after the decimal separator, if every separator is in its place. A parser that only drops
 * group separators would read the English `1,23` as 123, and the German `1.5` as 15.
 */
export function splitFigure(figure: string, { decimal, group, hasPairs }: Separators): string[] | undefined {
  const [whole = '', fraction = '', extra] = figure.split(decimal);
  const grouped = whole.replaceAll(whole.includes(group) ? group : ' ', '_');
  const isSound =
    /^(\d*|[1-9]\d{0,2}(_\d{3})+)$/.test(grouped) || (hasPairs && /^[1-9]\d?(_\d\d)+_\d{3}$/.test(grouped));
  return isSound && !whole.includes('_') && /^\d*$/.test(fraction) && extra === undefined
    ? [grouped.replaceAll('_', ''), fraction]
    : undefined;
}
