import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compileStyles, parseAngle, parseColor, parseLength, parseRect } from 'bare-elements/styles';
import { properties, selectors, values } from './arbitraries.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 3000 });

function reads(parse, pairs, unreadable) {
  for (const [input, expected] of pairs) assert.deepEqual(parse(input), expected, String(input));
  for (const input of [...unreadable, '', null, undefined, {}, NaN, true])
    assert.equal(parse(input), null, String(input));
}

describe('the parsers', () => {
  it('read lengths', () =>
    reads(
      parseLength,
      [
        [' AUTO ', 'auto'],
        [12, '12px'],
        ['-1.50', '-1.5px'],
        ['10 PX', '10px'],
        ['1e2px', '100px'],
        ...['%', 'vw', 'vh', 'vmin', 'vmax'].map((unit) => [`.5${unit}`, `0.5${unit}`]),
      ],
      ['px', '1em', '1,5', '1 2', '0x10', '1e999', Infinity, '1px;'],
    ));

  it('read angles', () =>
    reads(
      parseAngle,
      [
        ['180deg', Math.PI],
        [' -90 DEG', -Math.PI / 2],
        ['1.5rad', 1.5],
        [2, 2],
        ['0', 0],
      ],
      ['deg', '1px', '1 2'],
    ));

  it('read rectangles in the order of CSS', () => {
    const rect = (...sides) =>
      Object.fromEntries(['top', 'right', 'bottom', 'left'].map((side, index) => [side, sides[index]]));
    reads(
      parseRect,
      [
        [1, rect('1px', '1px', '1px', '1px')],
        ['1 auto', rect('1px', 'auto', '1px', 'auto')],
        ['1  2%\t3', rect('1px', '2%', '3px', '2%')],
        ['1 px 2px 3px 4px', rect('1px', '2px', '3px', '4px')],
      ],
      ['1 2 3 4 5', '1 red', '1,5'],
    );
  });

  it('read colours', () =>
    reads(
      parseColor,
      [
        ['ALICE_BLUE', 'aliceblue'],
        ...['#f00', '#f008', '#ff0000', '#ff000080'].map((hex) => [hex.toUpperCase(), hex]),
        ['srgba 1.0 ,0, 0.2, 0.5', 'rgb(255 0 51 / 0.5)'],
        ['linear_rgba 0.5, 0, 1, 1', 'rgb(187.516 0 255 / 1)'],
        ['hsla 1, 1, 0.5, 1', 'hsl(1 100% 50% / 1)'],
        ['rgb( 1, 1, 1 )', 'rgb(255 255 255 / 1)'],
        ['rgba(2, 1, 1, 0.5)', 'rgb(2 1 1 / 0.5)'],
        ['rgb(1% 1% 1% / 50%)', 'rgb(1% 1% 1% / 50%)'],
        ['hsl(120, 1, 0.5)', 'hsl(120 100% 50% / 1)'],
        ['hsl(0.5, 1, 0.5)', 'hsl(180 100% 50% / 1)'],
        ['hsla(0.5, 100%, 50%, 1)', 'hsl(0.5 100% 50% / 1)'],
        ['hsl(0.5turn 100% 50%)', 'hsl(0.5turn 100% 50% / 1)'],
      ],
      ['reddish', '#12345', 'rgb(1, 1)', 'rgb(1,1,1,1,1)', 'rgb(1,,1)', 'srgba 255, 0, 0, 1', 'rgb(1px,0,0)'],
    ));

  it('never throw, and give only plain values', () =>
    check(fc.oneof(values, fc.anything({ withNullPrototype: true, withBigInt: true })), (value) => {
      const results = [parseColor(value), parseLength(value), ...Object.values(parseRect(value) ?? {})];
      for (const css of results) assert.match(css ?? '', /^([\w#%.+-]*|(rgb|hsl)\([\w%./ +-]+\))$/);
      assert.ok(Number.isFinite(parseAngle(value) ?? 0));
      assert.doesNotMatch(results.join(), /NaN|Infinity|undefined/);
    }));

  it('come to an end on long, repetitive input', () => {
    for (const piece of ['1', ' ', '1 ', ',', 'a', 'rgb(', ':not(', '"\\', 'srgba ', 'w:']) {
      for (const length of [990, 2e6]) {
        const text = `${piece.repeat(length / piece.length)}{`;
        for (const parse of [parseColor, parseLength, parseRect, parseAngle]) assert.equal(parse(text), null);
        for (const sheet of [{ a: text }, { a: { box_shadow: text } }, { [text.replace('{', '(')]: {} }])
          assert.throws(() => compileStyles(sheet));
      }
    }
  });
});

describe('compileStyles', () => {
  const rule = (body) => compileStyles({ a: body }).slice('a { '.length, -' }'.length);

  it('reads four sides as left, right, top, bottom in JSON, and as CSS in short notation', () => {
    assert.equal(rule({ padding: '1 2 3 4' }), 'padding: 3px 2px 4px 1px;');
    assert.equal(rule({ padding: '1 2' }), 'padding: 1px 2px;');
    assert.equal(rule('p:1 2 3 4 w: 50%'), 'padding: 1px 2px 3px 4px; width: 50%;');
  });

  it('lets one side win wherever it stands', () => {
    assert.equal(rule({ margin_top: 9, margin: 1 }), rule({ margin: 1, margin_top: 9 }));
    assert.match(rule({ border_left: 9, border: 1 }), /border-left-width: 9px;$/);
  });

  it('gives the same for other letter case, stray spaces, bare numbers, CRLF and a byte-order mark', () => {
    const tidy = { '.Row': { flex_wrap: 'no_wrap', width: '10px', color: 'red' }, b: 'w:1 bg:#fff' };
    const typed =
      '\ufeff{\r\n" .Row ": {" Flex_Wrap": "NoWrap ", "WIDTH": 10, "color": " Red", "top": null},\r\n"b": " W : 1  BG:#FFF "}\r\n';
    assert.equal(compileStyles(typed), compileStyles(tidy));
    assert.match(compileStyles(typed), /^\.Row /);
  });

  it('names the selector and the property of a bad value', () => {
    for (const [property, value] of [
      ['color', 'reddish'],
      ['display', 'flexx'],
      ['display', 'constructor'],
      ['width', '-1'],
      ['border', '5%'],
      ['z_index', 1.5],
      ['margin', '1 2 3 4 5'],
      ['margin', [1, 2]],
      ['box_shadow', '1px red'],
      ['align_items', 'space_between'],
      ['colour', 'red'],
      ['color', 'red; } body { display: none'],
    ])
      assert.throws(
        () => compileStyles({ '#play': { [property]: value } }),
        new RegExp(`#play: .*${property}`),
      );
    assert.throws(
      () => compileStyles({ '#play': 'w:1 bg:nope' }),
      /#play: background_color cannot be "nope"/,
    );
  });

  it('names the cause of a bad sheet', () => {
    assert.throws(() => compileStyles('{"a": {},}'), /not valid JSON/);
    for (const sheet of ['[]', 'null', undefined])
      assert.throws(() => compileStyles(sheet), /must be an object/);
    assert.throws(() => compileStyles({ a: 3 }), /a: expected an object or a string/);
    assert.throws(() => compileStyles({ a: 'wide' }), /a: expected name:value/);
  });

  it('takes real selectors, and refuses what would run on into the next rule', () => {
    for (const selector of ['a:not(:is(b, [c="d;)"])) > e::part(f)', '.w-1\\/2', ':nth-child(2n + 1)'])
      assert.equal(compileStyles({ [selector]: {} }), `${selector} { }`);
    for (const selector of [
      '',
      'a{}b',
      '@import "x";a',
      'a /*',
      'a\\',
      'a[b',
      'a"',
      ':url(a")(")',
      '[a="</style>"]',
    ])
      assert.throws(() => compileStyles({ [selector]: {} }), /is not a selector/, selector);
  });

  it('gives one closed rule, or an error of its own', () =>
    check(selectors, properties, values, fc.boolean(), (selector, property, value, short) => {
      let css;
      try {
        css = compileStyles({ [selector]: short ? `${property}:${value}` : { [property]: value } });
      } catch (error) {
        return assert.equal(error.constructor, Error);
      }
      assert.match(css, /^[^{}\n]+ \{( [a-z-]+: [\w#%.,+/() -]+;)* \}$/);
    }));
});
