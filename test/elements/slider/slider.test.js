import '../../../src/elements/slider/slider.define.ts';
import {
  click,
  drag,
  expect,
  expectFocus,
  hover,
  itWithTouch,
  mount,
  mouseDown,
  mouseUp,
  part,
  pointIn,
  press,
  record,
  settled,
  tap,
  touchCancel,
  touchEnd,
  touchMove,
  touchStart,
  until,
  useTheme,
} from '../../support/index.js';

describe('bare-slider', () => {
  useTheme();

  async function setUp(attributes = '', around = '') {
    const page = await mount(
      `<div style="margin: 130px; width: 220px; ${around}"><bare-slider id="slider" style="${attributes.includes('vertical') ? 'height' : 'width'}: 220px" ${attributes}></bare-slider></div>`,
    );
    const proposals = record(
      page.slider,
      'valuechange',
      ({ detail }) => `${detail.value}${detail.final ? ' final' : ''}`,
    );
    const at = (fraction) => pointIn(part(page.slider, 'track'), fraction);
    return { ...page, proposals, at };
  }

  it('gives the same value in whatever order its properties arrive', async () => {
    const settings = [
      ['value', 500],
      ['max', 1000],
      ['min', 200],
      ['step', 50],
    ];
    for (const [first] of settings.entries()) {
      const { slider } = await setUp();
      for (const [name, value] of [...settings.slice(first), ...settings.slice(0, first)])
        slider[name] = value;
      expect(slider.value).to.equal(500);
    }
  });

  it('makes exactly 0.3 of three steps of 0.1', async () => {
    const { slider } = await setUp('value="0" max="1" step="0.1"');
    for (let count = 0; count < 3; count++) slider.stepUp();
    expect([slider.value, slider.ariaValueNow]).to.deep.equal([0.3, '0.3']);
  });

  it('restores the default of an attribute that is removed', async () => {
    const { slider } = await setUp('min="10" max="20" step="5" value="15" orientation="vertical"');
    for (const name of ['min', 'max', 'step', 'value', 'orientation']) slider.removeAttribute(name);
    expect(slider).to.include({ min: 0, max: 100, step: 1, value: 50, orientation: 'horizontal' });
  });

  it('puts --fraction on its parts, and the thumb there', async () => {
    for (const [attributes, x, y] of [
      ['', 0.25, 0.5],
      ['dir="rtl"', 0.75, 0.5],
      ['orientation="vertical"', 0.5, 0.75],
    ]) {
      const { slider } = await setUp(attributes);
      slider.value = 25;
      expect(getComputedStyle(part(slider, 'thumb')).getPropertyValue('--fraction')).to.equal('0.25');
      const expected = pointIn(part(slider, 'track'), x, y);
      pointIn(part(slider, 'thumb')).forEach((found, axis) =>
        expect(found).to.be.closeTo(expected[axis], 0.6),
      );
    }
  });

  for (const [attributes, around] of [
    ['', ''],
    ['dir="rtl"', ''],
    ['orientation="vertical"', ''],
    ['', 'scale: 0.6'],
    ['', 'zoom: 1.5'],
    ['', 'rotate: 90deg'],
    ['', 'rotate: 200deg'],
    ['', 'scale: -1 1'],
    ['orientation="vertical" dir="rtl"', 'transform: rotate(30deg) skewX(20deg) scale(1.2, 0.8)'],
  ]) {
    it(`gives 75 for a click at 75% with ${attributes} ${around}`, async () => {
      const { slider } = await setUp(`value="75" ${attributes}`, around);
      // WebKit's rectangles leave the zoom out.
      const zoom = slider.currentCSSZoom ? 1 : Number(getComputedStyle(slider.parentNode).zoom);
      const spot = pointIn(part(slider, 'thumb')).map((length) => length * zoom);
      slider.value = 0;
      await click(spot);
      expect(slider.value).to.equal(75);
      expectFocus(slider);
    });
  }

  it('keeps the thumb where it was grabbed', async () => {
    const { slider, proposals, at } = await setUp();
    await mouseDown(at(0.53));
    expect([slider.dragging, proposals]).to.deep.equal([true, []]);
    await hover(at(0.73));
    await mouseUp();
    expect([slider.dragging, proposals]).to.deep.equal([false, ['70', '70 final']]);
  });

  it('moves one step toward a click with track-click="step"', async () => {
    const { proposals, at } = await setUp('track-click="step" step="5"');
    for (const fraction of [0.9, 0.9, 0.1]) await click(at(fraction));
    expect(proposals).to.deep.equal(['55 final', '60 final', '55 final']);
  });

  it('moves only by dragging with track-click="drag"', async () => {
    const { proposals, at } = await setUp('track-click="drag"');
    await click(at(0.9));
    await drag(at(0.1), at(0.3));
    expect(proposals).to.deep.equal(['70', '70 final']);
  });

  it('proposes from the pointer while controlled, and ends on the last proposal', async () => {
    const { slider, proposals, at } = await setUp('controlled');
    await drag(at(0.1), at(0.2), at(0.5));
    expect(proposals).to.deep.equal(['10', '20', '50', '50 final']);
    expect(slider.value).to.equal(50);
  });

  for (const [loss, cause] of Object.entries({
    'its capture is lost': (slider, id) => slider.releasePointerCapture(id),
    'it is disabled': (slider) => (slider.disabled = true),
    'it is removed': (slider) => slider.remove(),
    'the window loses the focus': () => dispatchEvent(new Event('blur')),
  })) {
    it(`ends a drag with one final event when ${loss}`, async () => {
      const { slider, proposals, at } = await setUp();
      const ids = record(slider, 'pointerdown', ({ pointerId }) => pointerId);
      const later = at(0.4);
      await mouseDown(at(0.1));
      await hover(at(0.2));
      cause(slider, ids[0]);
      await hover(later);
      await mouseUp();
      expect(proposals).to.deep.equal(['10', '20', '20 final']);
      expect(slider.matches('[dragging], [pressed]')).to.equal(false);
    });
  }

  it('ends a drag that a listener disables on its first value', async () => {
    const { slider, proposals, at } = await setUp();
    slider.addEventListener('input', () => (slider.disabled = true));
    await drag(at(0.1), at(0.3));
    expect(proposals).to.deep.equal(['10', '10 final']);
    expect(slider.matches('[dragging], [pressed]')).to.equal(false);
  });

  itWithTouch('drags by touch, and ends once when the touch is cancelled', async () => {
    const { slider, proposals, at } = await setUp();
    await touchStart(at(0.1));
    await touchMove(at(0.8));
    await until(() => slider.value === 80);
    await touchCancel();
    await until(() => !slider.dragging);
    expect(proposals).to.deep.equal(['10', '80', '80 final']);
  });

  for (const [orientation, across] of [
    ['horizontal', [0, -1]],
    ['vertical', [-1, 0]],
  ]) {
    itWithTouch(`lets a swipe across a ${orientation} one scroll the page, and takes a tap`, async () => {
      const { slider, proposals } = await setUp(
        `orientation="${orientation}"`,
        'padding: 100px 2000px 2000px 100px',
      );
      const [x, y] = pointIn(slider, 0.4, 0.4);
      await touchStart([x, y]);
      for (const distance of [30, 80, 150])
        await touchMove([x + across[0] * distance, y + across[1] * distance]);
      await until(() => scrollX + scrollY > 0 && !slider.pressed);
      await touchEnd();
      expect(proposals).to.deep.equal([]);
      // A tap that stops a fling is none for the page.
      await until(async () => (scrollTo(0, 0), await tap(pointIn(slider, 0.2, 0.2)), proposals.length > 0));
      expect(proposals.at(-1)).to.match(/final$/);
    });
  }

  it("is not moved by a screen reader's double tap, and steps for the arrow of its swipe", async () => {
    const { slider, proposals } = await setUp('value="10"');
    const [clientX, clientY] = pointIn(slider);
    Object.defineProperty(navigator, 'userAgent', { value: 'Android', configurable: true });
    for (const shape of [
      { width: 0, height: 0, pressure: 0.5 },
      { pointerType: 'mouse', pressure: 0 },
    ]) {
      const init = { ...shape, clientX, clientY, isPrimary: true, bubbles: true };
      for (const type of ['pointerdown', 'pointerup', 'click'])
        slider.dispatchEvent(new PointerEvent(type, init));
    }
    delete navigator.userAgent;
    slider.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    expect(proposals).to.deep.equal(['11 final']);
  });

  it('does not pass a click on to the checkbox of a label around it', async () => {
    const { box, slider } = await mount(
      '<label><input id="box" type="checkbox">Music <bare-slider id="slider" value="0"></bare-slider></label>',
    );
    await click(slider);
    expect([box.checked, slider.value]).to.deep.equal([false, 50]);
  });

  it('pages by large-step, and leaves shortcuts to the browser', async () => {
    const { slider, proposals } = await setUp('large-step="25" orientation="vertical"');
    slider.focus();
    await press('PageUp', 'Control+ArrowUp', 'ArrowDown');
    expect(proposals).to.deep.equal(['75 final', '74 final']);
  });

  it('speaks formatValue, unless value-text or the author says otherwise', async () => {
    const { slider } = await setUp();
    slider.formatValue = (value) => `${value} percent`;
    slider.value = 7;
    expect(slider.ariaValueText).to.equal('7 percent');
    slider.valueText = 'Quiet';
    expect(slider.ariaValueText).to.equal('Quiet');
    slider.ariaValueText = 'Mine';
    slider.valueText = 'Loud';
    await settled();
    expect(slider.ariaValueText).to.equal('Mine');
  });
});

describe('bare-slider without a theme', () => {
  it('has its thumb under the pointer where only CSS says right-to-left', async () => {
    const { slider } = await mount(
      '<bare-slider id="slider" style="direction: rtl; width: 200px"></bare-slider>',
    );
    part(slider, 'thumb').style.cssText = 'width: 20px; height: 20px';
    await click(pointIn(slider, 0.3));
    expect(pointIn(part(slider, 'thumb'))[0]).to.be.closeTo(pointIn(slider, 0.3)[0], 2);
  });
});
