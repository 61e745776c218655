import fc from 'fast-check';
import { compileStyles, parseColor } from '../../src/styles/index.ts';
import { colorNames } from '../../src/styles/color-names.ts';
import { expect, mount } from '../support/index.js';
import { properties, selectors, values } from './arbitraries.js';

function sheetOf(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

describe('compiled styles in the browser', () => {
  afterEach(() => (document.adoptedStyleSheets = []));

  const cases = [
    [{ color: 'rgb(0.0, 0.2, 1.0)' }, { color: 'rgb(0, 51, 255)' }],
    [{ color: 'rgb(0, 2, 1)' }, { color: 'rgb(0, 2, 1)' }],
    [{ color: 'hsl(120, 100%, 50%)' }, { color: 'rgb(0, 255, 0)' }],
    [{ color: 'linear_rgba 0.2, 0, 1, 1' }, { color: 'rgb(124, 0, 255)' }],
    [{ background_color: 'srgba 0, 1, 0.4, 0.25' }, { backgroundColor: 'rgba(0, 255, 102, 0.25)' }],
    [{ border_color: 'hsla 120, 1, 0.5, 1' }, { borderLeftColor: 'rgb(0, 255, 0)' }],
    [
      { font_size: 21, border_radius: '1 2 3 4' },
      { fontSize: '21px', borderRadius: '1px 2px 3px 4px' },
    ],
    [{ box_shadow: '1 2 3 4 srgba 1, 0, 0, 1' }, { boxShadow: 'rgb(255, 0, 0) 1px 2px 3px 4px' }],
    [
      { box_shadow: 'rgb(0, 0, 1) 1 2, inset -3 4 #f00' },
      { boxShadow: 'rgb(0, 0, 255) 1px 2px 0px 0px, rgb(255, 0, 0) -3px 4px 0px 0px inset' },
    ],
    [{ visibility: 'inherited' }, { visibility: 'hidden' }],
    [
      { visibility: 'visible', display: 'grid' },
      { visibility: 'visible', display: 'grid' },
    ],
    [
      { position_type: 'absolute', z_index: -2 },
      { position: 'absolute', zIndex: '-2' },
    ],
    [
      { overflow_x: 'scroll', overflow_y: 'hidden' },
      { overflowX: 'scroll', overflowY: 'hidden' },
    ],
    [
      { left: 1, right: 2, top: -3, bottom: 'auto' },
      { left: '1px', right: '2px', top: '-3px', bottom: 'auto' },
    ],
    [
      { width: 5, min_width: 4, max_width: 'auto' },
      { width: '5px', minWidth: '4px', maxWidth: 'none' },
    ],
    [
      { height: 5, min_height: 4, max_height: 6 },
      { height: '5px', minHeight: '4px', maxHeight: '6px' },
    ],
    [
      { align_items: 'base_line', align_self: 'default', align_content: 'space_evenly' },
      { alignItems: 'baseline', alignSelf: 'auto', alignContent: 'space-evenly' },
    ],
    [{ align_content: 'base_line' }, { alignContent: 'baseline' }],
    [
      { justify_items: 'center', justify_self: 'flex_end', justify_content: 'default' },
      { justifyItems: 'center', justifySelf: 'flex-end', justifyContent: 'normal' },
    ],
    [
      { flex_direction: 'column_reverse', flex_wrap: 'no_wrap' },
      { flexDirection: 'column-reverse', flexWrap: 'nowrap' },
    ],
    [{ flex_grow: 2, flex_shrink: '0', flex_basis: '10%' }, { flex: '2 0 10%' }],
    [
      { row_gap: 3, column_gap: 'auto' },
      { rowGap: '3px', columnGap: '0px' },
    ],
    [
      { margin_left: 7, margin: '1 2 3 4' },
      { marginTop: '3px', marginBottom: '4px', marginLeft: '7px' },
    ],
    [{ padding_top: 7, padding: '1 2 3 4' }, { padding: '7px 2px 4px 1px' }],
    [{ border_bottom: 7, border: '1 2 3 4' }, { borderWidth: '3px 2px 7px 1px' }],
    [{ border_left: 7 }, { borderWidth: '0px 0px 0px 7px' }],
    [{ rotation: '90deg' }, { rotate: '90deg' }],
    [
      'w:30 h:20 bg:rgb(0, 0, 1) round:4 border:1 2#0f0',
      {
        width: '30px',
        height: '20px',
        backgroundColor: 'rgb(0, 0, 255)',
        borderRadius: '4px',
        borderWidth: '1px 2px',
        borderColor: 'rgb(0, 255, 0)',
      },
    ],
  ];

  for (const [rule, expected] of cases) {
    it(`applies ${JSON.stringify(rule)}`, async () => {
      const { box } = await mount('<div style="visibility: hidden"><div id="box"></div></div>');
      const before = 'div { max-width: 900px; flex-wrap: wrap; align-self: end; justify-content: end }';
      document.adoptedStyleSheets = [sheetOf(before), sheetOf(compileStyles({ '#box': rule }))];
      const style = getComputedStyle(box);
      expect(Object.fromEntries(Object.keys(expected).map((name) => [name, style[name]]))).to.deep.equal(
        expected,
      );
    });
  }

  it('knows the 148 named colours and two keywords, and so does the browser', () => {
    const names = new Set(colorNames.split(' '));
    expect([...names].filter((name) => CSS.supports('color', parseColor(name)))).to.have.length(150);
  });

  it('emits only values that the browser takes, and never disturbs the next rule', () => {
    const property = fc.property(selectors, properties, values, (selector, name, value) => {
      let css;
      try {
        css = compileStyles({ [selector]: { [name]: value }, '#next': { width: 1 } });
      } catch {
        return;
      }
      const rules = [...sheetOf(css).cssRules];
      expect(rules.pop().cssText).to.equal('#next { width: 1px; }');
      expect(rules.length).to.be.at.most(1);
      for (const declaration of css.split('\n')[0].split('{')[1].split(';').slice(0, -1))
        expect(CSS.supports(declaration), declaration).to.equal(true);
    });
    fc.assert(property, { seed: 1, numRuns: 4000 });
  });
});
