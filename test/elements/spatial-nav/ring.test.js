import { click, expect, focused, outside, part, until, useTheme } from '../../support/index.js';
import { setUp, text } from './support.js';

const controls = `<div style="display: grid; gap: 8px; justify-items: start">
  <bare-button>Button</bare-button><bare-checkbox>Box</bare-checkbox><bare-switch>Switch</bare-switch>
  <bare-slider aria-label="Slider"></bare-slider><bare-select aria-label="Select"><bare-option>One</bare-option></bare-select>
  <bare-field><input type="checkbox"></bare-field><button>Native</button><a href="#link">Link</a><input type="range">
  <bare-scroll style="height: 60px">${text(70)}</bare-scroll></div>`;

function hasRing(element) {
  const { outlineStyle, outlineWidth } = getComputedStyle(element);
  return outlineStyle !== 'none' && parseFloat(outlineWidth) >= 2;
}

const ringsOn = (element) =>
  [element, ...(element.shadowRoot ? [part(element, 'control'), part(element, 'thumb')] : [])].filter(
    (one) => one && hasRing(one),
  ).length;

for (const theme of ['base', 'clean', 'pixel', 'hologram']) {
  describe(`the pad's focus in ${theme}`, () => {
    useTheme(theme);

    // As an engine that ignores the option would.
    const { focus } = HTMLElement.prototype;
    before(() => {
      HTMLElement.prototype.focus = function (options) {
        focus.call(this, { ...options, focusVisible: false });
      };
    });
    after(() => (HTMLElement.prototype.focus = focus));

    it('has one ring on every control after the mouse was used, until it is used again', async () => {
      const { nav, path } = await setUp(controls);
      await click(outside());
      for (const control of nav.firstElementChild.children) {
        await path('down');
        expect(
          [control.contains(document.activeElement), ringsOn(focused())],
          control.localName,
        ).to.deep.equal([true, 1]);
        expect(document.querySelectorAll('[data-pad-focus]').length).to.equal(1);
      }
      await click(outside());
      await until(() => !document.querySelector('[data-pad-focus]'));
    });

    it('appears on what the mouse focused, and goes with the navigator', async () => {
      const { nav, root, slider, path } = await setUp(
        '<bare-slider id="slider" style="width: 200px; height: 20px"></bare-slider>',
      );
      await click(slider);
      await path('right');
      expect(ringsOn(slider)).to.equal(1);
      root.append(slider);
      slider.focus();
      nav.remove();
      expect(slider.hasAttribute('data-pad-focus')).to.equal(false);
    });
  });
}
