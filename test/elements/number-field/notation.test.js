import fc from 'fast-check';
import { notationFor } from '../../../src/elements/number-field/notation.ts';
import { isOnStep, stepFrom } from '../../../src/elements/number-field/steps.ts';
import { expect } from '../../support/index.js';

const locales =
  `en-US en-IN de-DE de-CH de-AT fr-FR fr-CA es-ES pt-BR it-IT nl-NL sv-SE pl-PL ru-RU tr-TR he-IL ar-EG
  fa-IR hi-IN bn-BD my-MM ja-JP zh-CN-u-nu-hanidec th-TH-u-nu-thai`.split(/\s+/);

const dollars = { style: 'currency', currency: 'USD' };
const accounts = { ...dollars, currencySign: 'accounting' };
const percent = { style: 'percent' };
const metres = { style: 'unit', unit: 'meter' };
const formats = [
  {},
  { useGrouping: false, signDisplay: 'always' },
  percent,
  accounts,
  { style: 'currency', currency: 'EGP' },
  { style: 'currency', currency: 'EUR', currencyDisplay: 'name' },
  { ...metres, unitDisplay: 'long' },
];

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 15, numRuns: 100 });
const hundredths = fc.oneof(fc.integer({ min: -300, max: 300 }), fc.integer()).map((count) => count / 100);

describe("a number field's notation", () => {
  for (const locale of locales)
    it(`reads back what it shows in ${locale}`, () => {
      for (const format of formats) {
        const notation = notationFor(locale, format);
        const comesBack = (value) =>
          void expect(notation.parse(notation.format(value)), notation.format(value)).to.equal(value);
        [0, 1, 2, -1].forEach(comesBack);
        check(hundredths, comesBack);
      }
    });

  it('loses no digit of a number, however long', () => {
    const notation = notationFor('de', {});
    check(
      fc.double({ min: 0.001, noNaN: true, noDefaultInfinity: true }),
      (value) => notation.parse(notation.format(value)) === value,
    );
  });

  for (const [locale, format, readings] of [
    [
      'en',
      {},
      {
        ' 1,234.5 ': 1234.5,
        '1 234': 1234,
        '1\u202f234': 1234,
        '.5': 0.5,
        '5.': 5,
        '007': 7,
        '+5': 5,
        '-0': 0,
      },
    ],
    [
      'en',
      {},
      {
        '−5': -5,
        '－１２．５': -12.5,
        '١٢٫٥': 12.5,
        '๑๒': 12,
        '𝟙𝟚': 12,
        '$1,200': 1200,
        '-€5': -5,
        '50%': 50,
        '  ': null,
      },
    ],
    ['en-IN', {}, { '12,34,567': 1234567, '1,234,567': 1234567 }],
    ['de', {}, { '1,1': 1.1, '1.500': 1500, '1.234,5': 1234.5, '1 234,5 €': 1234.5 }],
    ['de-CH', {}, { "1'234.5": 1234.5, '1’234.5': 1234.5 }],
    ['fr', {}, { '1 234,5': 1234.5, '1\u00a0234,5': 1234.5 }],
    ['sv', {}, { '-5': -5, '−5': -5 }],
    ['ar-EG', {}, { 12.5: 12.5, '١٬٢٣٤٫٥': 1234.5 }],
    ['ja', { style: 'currency', currency: 'JPY' }, { '¥1,200': 1200, '￥１，２００': 1200, ー５: -5 }],
    ['en', accounts, { 5: 5, '5 $': 5, 'USD 5': 5, '($5.50)': -5.5, '-$5': -5 }],
    ['en', percent, { 7: 0.07, '12.5%': 0.125, '-1.1 %': -0.011 }],
    ['en', metres, { '5m': 5, 5: 5 }],
  ])
    it(`reads ${Object.keys(readings).join(' | ')} in ${locale}`, () => {
      for (const [text, value] of Object.entries(readings))
        expect(notationFor(locale, format).parse(text), text).to.equal(value);
    });

  for (const [locale, format, texts] of [
    ['en', {}, '1,23|1.2.3|,5|0,123|1234,567|1,,234|1.234,5|1.234,567|12,34,567|1 2|1,234 567|1_000|1\t234'],
    ['en', {}, '1e3|0x10|5k|5²|½|1/2|1-2|5-|--5|(5)|-|.|$|Infinity|NaN|9007199254740993'],
    ['de', {}, '1.5|.5|1.23|0.500|1,234.5|1,2,3'],
    ['fr', {}, '1.5|1.500|1 23'],
    ['ar-EG', {}, '1,23|١٬٢٣'],
    ['en', accounts, '€5|CA$5|(-5)|-(5)|(5|5%'],
    ['en', percent, '$5|5-|1,2%'],
    ['en', metres, '5 mm|5 km|1m5'],
  ])
    it(`reads no number in ${texts} in ${locale}`, () => {
      for (const text of texts.split('|')) expect(notationFor(locale, format).parse(text), text).to.be.NaN;
    });

  it('reads digits and separators only as the number that is written so', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'1122334455.,'), minLength: 1, maxLength: 9 });
    for (const [locale, group] of [
      ['en', ','],
      ['de', '.'],
    ])
      check(
        texts.filter((text) => /^\d(.*\d)?$/.test(text)),
        (text) => {
          const notation = notationFor(locale, {});
          const value = notation.parse(text);
          if (!isNaN(value))
            expect(text).to.be.oneOf([notation.format(value), notation.format(value).replaceAll(group, '')]);
        },
      );
  });
});

describe("a number field's steps", () => {
  const units = fc.integer({ min: -1e6, max: 1e6 });
  const moves = fc.array(fc.constantFrom(1, -1, 10, -10), { maxLength: 200, size: 'max' });

  it('never drift, on a grid or off it', () => {
    check(
      units,
      fc.integer({ min: 1, max: 999 }),
      fc.nat(6),
      moves,
      fc.boolean(),
      (start, size, places, counts, hasGrid) => {
        const decimal = (count) => Number(`${count}e-${places}`);
        const scale = {
          min: -Infinity,
          max: Infinity,
          step: hasGrid ? decimal(size) : null,
          base: decimal(start),
        };
        let [exact, value] = [start, decimal(start)];
        for (const count of counts) {
          value = stepFrom(scale, value, decimal(count * size));
          exact += count * size;
          expect([value, isOnStep(scale, value)]).to.deep.equal([decimal(exact), true]);
        }
      },
    );
  });

  it('stay within the range, and never go the wrong way', () => {
    check(
      units,
      fc.nat(1000),
      fc.integer({ min: 1, max: 99 }),
      units,
      fc.constantFrom(1, -1),
      (min, span, step, value, sign) => {
        const scale = { min, max: min + span, step, base: min };
        const next = stepFrom(scale, value, sign * step);
        if (next === undefined) return sign > 0 ? value > min + span - step : value <= min;
        return next >= min && next <= scale.max && isOnStep(scale, next) && Math.sign(next - value) === sign;
      },
    );
  });
});
