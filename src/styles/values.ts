// Every parser builds its result from the numbers and words that it has recognised. No input is
// copied through, so none can end a declaration or a rule.

/** The four sides of a box, as CSS lengths. */
export interface Rect {
  top: string;
  right: string;
  bottom: string;
  left: string;
}

/** The longest selector, value or short rule. It also bounds the time that any pattern can take. */
export const MAX_LENGTH = 1000;

/** A string or number in lower case and without stray spaces. Anything else is empty. */
export function tidy(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'number' ? `${value}` : '';
  if (text.length > MAX_LENGTH) return '';
  return text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/ (?=[%(),]|(px|vw|vh|vmin|vmax|deg|rad)\b)/g, '');
}

/** A name without its separators, so that `row_reverse`, `row-reverse` and `RowReverse` are one. */
export const squash = (value: unknown): string => tidy(value).replace(/[-_ ]/g, '');

/** A finite number and whatever follows it. Without one, the number is NaN and there is no unit. */
export function quantity(value: unknown): [amount: number, unit?: string] {
  const [, digits, unit] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(.*)/.exec(tidy(value)) ?? [];
  return isFinite(Number(digits)) ? [Number(digits), unit] : [NaN];
}

/** Reads `auto`, px, %, vw, vh, vmin, vmax, or a bare number of px. Returns a CSS length, or null. */
export function parseLength(value: unknown): string | null {
  if (tidy(value) === 'auto') return 'auto';
  const [amount, unit = '?'] = quantity(value);
  return /^(px|%|vw|vh|vmin|vmax|)$/.test(unit) ? amount + (unit || 'px') : null;
}

/** Reads `deg`, `rad`, or a bare number of radians. Returns radians, or null. */
export function parseAngle(value: unknown): number | null {
  const [amount, unit] = quantity(value);
  if (unit === 'deg') return (amount / 180) * Math.PI;
  return unit === 'rad' || unit === '' ? amount : null;
}

export const words = (value: unknown): string[] => tidy(value).split(/, | /);

/** Reads one to four lengths in the order of CSS. Returns the four sides, or null. */
export function parseRect(value: unknown): Rect | null {
  const lengths = words(value).map(parseLength);
  if (lengths.length > 4 || lengths.includes(null)) return null;
  const [top, right = top, bottom = top, left = right] = lengths as [string, ...string[]];
  return { top, right, bottom, left };
}
