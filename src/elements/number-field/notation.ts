import { NumberParser } from '@internationalized/number';
import type { Reader } from '../../core/element/attributes.js';
import { warn } from '../../core/element/warn.js';
import { separatorsOf, splitFigure, toPlain, type Separators } from './figure.js';

type Options = Intl.NumberFormatOptions;

const arabic: Separators = { decimal: '٫', group: '٬' };

const significant = (digits: string): string => digits.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');

/** How numbers are written and read in one language and format. */
export class Notation {
  readonly #formatter: Intl.NumberFormat;
  readonly #parser: NumberParser;
  /** Those of the language's own digits, of ASCII digits, and of Arabic ones. */
  readonly #separators: [Separators, Separators, Separators];
  readonly #signs: (string | RegExp)[];
  readonly #isPercent: boolean;
  readonly #hasBrackets: boolean;

  constructor(language: string | undefined, options: Options) {
    const { style, currency, currencyDisplay, unit, unitDisplay, numberingSystem } = options;
    const limitsDigits =
      style === 'currency' || /maximum|Significant|roundingInc/.test(Object.keys(options).join());
    // By default, Intl would cut a number off after three places, and a percentage after none.
    this.#formatter = new Intl.NumberFormat(
      language,
      limitsDigits ? options : { maximumFractionDigits: 20, ...options },
    );
    const { locale } = this.#formatter.resolvedOptions();
    this.#isPercent = style === 'percent';
    this.#hasBrackets = options.currencySign === 'accounting';
    // The parser would round a percentage, so it gets a plain number.
    const kind = {
      style: this.#isPercent ? undefined : style,
      currency,
      currencyDisplay,
      unit,
      unitDisplay,
    };
    const ascii = { ...kind, numberingSystem: 'latn' };
    this.#parser = new NumberParser(locale, ascii);
    this.#separators = [
      separatorsOf(locale, { ...kind, numberingSystem }),
      separatorsOf(locale, ascii),
      arabic,
    ];
    this.#signs = signsFor(locale, options);
  }

  format(value: number): string {
    const text = this.#formatter.format(value);
    // Arabic writes one or two of a unit without a digit, and then Intl drops the minus sign too.
    return /\d/.test(toPlain(text)) ? text : `${value}`;
  }

  /** The number that a text stands for: null if it is empty, and NaN if there is any doubt. */
  parse(text: string): number | null {
    if (!text.trim()) return null;
    // One mark stands for any sign, whose own dots and letters would confuse what follows.
    const marked = this.#signs.reduce<string>((rest, sign) => rest.replace(sign, '¤'), toPlain(text).trim());
    const plain = this.#hasBrackets ? marked.replace(/^(.*)\((.*)\)/, '-$1$2') : marked;
    const [, before = '', figure = '?', after = ''] =
      /^([^\d.,٫]*)([.,٫]?\d(?:.*\d)?)(\D*)$/.exec(plain) ?? [];
    const [whole, fraction] = this.#separators.map((set) => splitFigure(figure, set)).find(Boolean) ?? [];
    if (whole === undefined) return NaN;
    const digits = `${whole || 0}${fraction && this.#separators[1].decimal}${fraction}`;
    const signed = this.#parser.parse(`${before}${digits}${after}`.replaceAll('¤', ''));
    const size = Number(`${whole}.${fraction}e${this.#isPercent ? -2 : 0}`);
    // Past 2⁵³, the nearest number that exists may be another than the one that was typed.
    const isExact = size < 2 ** 53 || significant(`${size}`) === significant(whole + fraction);
    return isExact && this.#knowsWords(plain, signed) ? Math.sign(signed) * size + 0 : NaN;
  }

  /** The number that is shown for a value. */
  round(value: number): number {
    const shown = this.parse(this.format(value))!;
    return isNaN(shown) ? value : shown;
  }

  /** The parser drops a unit's name wherever it is, so it reads `5 mm` as 5 m. */
  #knowsWords(text: string, value: number): boolean {
    const known = toPlain([value, 1, 2, 5].map((one) => this.format(one)).join());
    const words = text.match(/\p{L}+/gu) ?? [];
    return words.every((word) => known.includes(word));
  }
}

/** The signs that may stand beside a number. That of another currency is not among them: 5 € are not $5. */
function signsFor(locale: string, { style, currency, unit }: Options): (string | RegExp)[] {
  if (style === 'percent' || unit === 'percent') return [/[%٪]/];
  if (style !== 'currency') return style === 'unit' ? [] : [/[%٪\p{Sc}]/u];
  return (['code', 'symbol', 'narrowSymbol'] as const)
    .flatMap((currencyDisplay) =>
      new Intl.NumberFormat(locale, { style, currency, currencyDisplay }).formatToParts(1),
    )
    .filter(({ type }) => type === 'currency')
    .map(({ value }) => toPlain(value));
}

const notations = new Map<string, Notation>();

/** They are slow to make, and a page has few. */
export function notationFor(language: string | undefined, options: Options): Notation {
  const key = JSON.stringify([language, options]);
  return notations.get(key) ?? notations.set(key, new Notation(language, options)).get(key)!;
}

export const readFormat: Reader<Options> = (text, element, name) => {
  if (!text) return {};
  try {
    const options = JSON.parse(text) as Options;
    // 1.2K does not say which number it is.
    if (options.constructor !== Object || (options.notation ?? 'standard') !== 'standard') throw new Error();
    notationFor('en', options);
    return options;
  } catch {
    warn(element, name, 'expected JSON options of Intl.NumberFormat, in standard notation');
    return {};
  }
};
