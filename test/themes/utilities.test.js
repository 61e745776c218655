import '../../src/index.ts';
import { attach, expect, expectAxeClean, mount, part, useTheme } from '../support/index.js';

describe('utilities.css', () => {
  useTheme();
  useTheme('utilities');

  const styleOf = (className) =>
    getComputedStyle(attach(Object.assign(document.createElement('div'), { className })));
  const colors = 'primary secondary success danger info warning dark'
    .split(' ')
    .flatMap((name) => [name, `${name}-dark`]);

  it('spaces in steps of 5px, and lets one side win', () => {
    // Top, right, bottom and left.
    const sides = { '': '1111', t: '1000', r: '0100', b: '0010', l: '0001', x: '0101', y: '1010' };
    for (const property of ['margin', 'padding']) {
      for (const [side, mask] of Object.entries(sides)) {
        for (let step = 0; step <= 10; step++) {
          const style = styleOf(`${property[0]}${side}-${step}`);
          const found = ['Top', 'Right', 'Bottom', 'Left'].map((name) => style[property + name]);
          expect(found).to.deep.equal([...mask].map((on) => `${on * step * 5}px`));
        }
      }
    }
    expect(styleOf('pt-0 py-2 p-3').padding).to.equal('0px 15px 10px');
  });

  it('has automatic margins', async () => {
    const { box } = await mount(
      '<div style="display: grid; place-items: center; position: relative; width: 50px; height: 30px"><div id="box"></div></div>',
    );
    for (const [classes, place] of Object.entries({
      'mt-auto mr-auto': [0, 30],
      'mb-auto ml-auto': [50, 0],
      'mx-auto js-start as-start': [25, 0],
      'my-auto js-start as-start': [0, 15],
    })) {
      box.className = classes;
      expect([box.offsetLeft, box.offsetTop]).to.deep.equal(place);
    }
  });

  it('rounds corners, and aligns', () => {
    const radii = ['0', 'sm', 'lg', 'xl', 'pill', 'circle'].map(
      (name) => styleOf(`rounded-${name}`).borderRadius,
    );
    expect(radii).to.deep.equal(['0px', '2px', '8px', '24px', '9999px', '50%']);
    const style = styleOf('jc-space-between ji-center js-end ac-stretch ai-baseline as-flex-start');
    expect([style.justifyContent, style.justifyItems, style.justifySelf]).to.deep.equal([
      'space-between',
      'center',
      'end',
    ]);
    expect([style.alignContent, style.alignItems, style.alignSelf]).to.deep.equal([
      'stretch',
      'baseline',
      'flex-start',
    ]);
  });

  it('gives each colour its own look and readable text, also on a submit button', async () => {
    const { root } = await mount(
      colors.map((name) => `<bare-button type="submit" class="${name}">Go</bare-button>`).join(''),
    );
    const backgrounds = [...root.children].map((button) => getComputedStyle(button).backgroundColor);
    expect(new Set(backgrounds).size).to.equal(14);
    await expectAxeClean(root);
  });

  for (const [tag, markup, drawn] of [
    ['slider', '>', 'fill'],
    ['range-slider', '>', 'fill'],
    ['meter', 'value="0.1" low="0.3" optimum="1">', 'fill'],
    ['checkbox-group', '><bare-checkbox value="a" checked>A</bare-checkbox>', 'control'],
    ['radio-group', '><bare-radio value="a" checked>A</bare-radio>', 'control'],
  ]) {
    it(`colours the ${drawn} of a ${tag}, and not its background`, async () => {
      const { host } = await mount(`<bare-${tag} id="host" class="info" ${markup}</bare-${tag}>`);
      const colorOf = (element) => getComputedStyle(element).backgroundColor;
      expect([colorOf(part(host.firstChild ?? host, drawn)), colorOf(host)]).to.deep.equal([
        styleOf('info').backgroundColor,
        'rgba(0, 0, 0, 0)',
      ]);
    });
  }

  it('colours the fill of a control, and sizes a button', async () => {
    const { bar, root } = await mount(`<bare-progress id="bar" class="danger" value="5"></bare-progress>
      <bare-button class="small">A</bare-button><bare-button>A</bare-button><bare-button class="large">A</bare-button>`);
    expect(getComputedStyle(part(bar, 'fill')).backgroundColor).to.equal(styleOf('danger').backgroundColor);
    expect([...root.querySelectorAll('bare-button')].map((button) => button.offsetHeight)).to.deep.equal([
      28, 36, 48,
    ]);
  });
});
