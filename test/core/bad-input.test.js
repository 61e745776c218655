import '../../src/index.ts';
import { expect, mount, settled, takeWarnings } from '../support/index.js';

const camelCase = (name) => name.replace(/-./g, (match) => match[1].toUpperCase());
const notNumbers = ['abc', 'NaN', 'Infinity', '1e999', '0x10', '1,5', '12px'];

const cases = [
  ['bare-slider', 'value', 50, notNumbers],
  ['bare-slider', 'min', 0, notNumbers],
  ['bare-slider', 'max', 100, notNumbers],
  ['bare-slider', 'step', 1, [...notNumbers, '0', '-1']],
  ['bare-slider', 'large-step', null, ['lots', '0']],
  ['bare-slider', 'orientation', 'horizontal', ['diagonal']],
  ['bare-slider', 'track-click', 'snap', ['jump']],
  ['bare-progress', 'value', 0, notNumbers],
  ['bare-progress', 'max', 100, [...notNumbers, '0', '-5']],
  ['bare-progress', 'shape', 'bar', ['square']],
  ['bare-radio-group', 'orientation', 'vertical', ['constructor']],
  ['bare-button', 'type', 'button', ['menu']],
];

describe('bad input', () => {
  for (const [tag, attribute, fallback, values] of cases) {
    it(`<${tag} ${attribute}> falls back to ${fallback}, with one warning`, async () => {
      for (const value of values) {
        const { element } = await mount(`<${tag} id="element" ${attribute}="${value}"></${tag}>`);
        element[camelCase(attribute)] = value;
        element.parentNode.append(element);
        await settled();
        expect(element[camelCase(attribute)]).to.equal(fallback);
        const written = [...element.attributes]
          .filter(({ name }) => name !== attribute)
          .map(({ value }) => value);
        expect(written + element.shadowRoot.innerHTML).not.to.match(/NaN|Infinity|undefined/);
        const warnings = takeWarnings();
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.contain(`<${tag} ${attribute}="${value}">: expected `);
      }
    });
  }

  it('ignores the case of keywords and the spaces around them and numbers', async () => {
    const { slider } = await mount(
      '<bare-slider id="slider" orientation=" Vertical " step=" ANY" value=" 2.5 "></bare-slider>',
    );
    expect(slider).to.include({ orientation: 'vertical', step: 'any', value: 2.5 });
  });

  it('takes any value for a number without throwing', async () => {
    const { slider } = await mount('<bare-slider id="slider"></bare-slider>');
    for (const value of [NaN, {}, [1, 2], () => {}, Symbol('x')]) {
      slider.value = value;
      expect(slider.value).to.equal(50);
    }
    expect(takeWarnings()).to.have.length.above(0);
  });
});
