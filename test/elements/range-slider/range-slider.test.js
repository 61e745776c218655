import fc from 'fast-check';
import '../../../src/elements/binding/scope.define.ts';
import { fitPair, limitsOf } from '../../../src/elements/range-slider/pair.ts';
import '../../../src/elements/range-slider/range-slider.define.ts';
import '../../../src/elements/spatial-nav/spatial-nav.define.ts';
import { setTexts } from '../../../src/texts/index.ts';
import { createStore } from '../../../src/store/index.ts';
import { describeControl } from '../../conformance/suites/index.js';
import {
  accessibleNodes,
  attach,
  click,
  drag,
  entries,
  expect,
  expectFocus,
  hover,
  itWithDevtools,
  itWithTouch,
  mount,
  mouseDown,
  mouseUp,
  outside,
  part,
  pointIn,
  press,
  record,
  settled,
  takeWarnings,
  tap,
  touchEnd,
  touchMove,
  touchStart,
  until,
  useTheme,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

describeControl({
  tag: 'bare-range-slider',
  role: 'group',
  markup: (attributes = '') =>
    `<bare-range-slider id="control" value="20 80" ${attributes}></bare-range-slider>`,
  focus: (slider) => part(slider, 'thumb-start'),
  drags: true,
  except: { 'is one tab stop, also while interaction-disabled': 'each thumb is one' },
});

describe('bare-range-slider', () => {
  useTheme();

  async function setUp(attributes = 'value="20 80"', around = '') {
    const size = attributes.includes('vertical') ? 'height' : 'width';
    const page = await mount(`
      <form id="form" style="margin: 130px; width: 220px; ${around}">
        <bare-range-slider id="slider" name="price" style="${size}: 220px" ${attributes}></bare-range-slider>
      </form>`);
    const { slider } = page;
    const proposals = record(
      slider,
      'valuechange',
      ({ detail }) => `${detail.value}${detail.final ? ' final' : ''}`,
    );
    const at = (fraction) => pointIn(part(slider, 'track'), fraction);
    return { ...page, proposals, at, start: part(slider, 'thumb-start'), end: part(slider, 'thumb-end') };
  }

  it('puts what was asked for in order, within the range, on a step and a gap apart', async () => {
    for (const [attributes, value] of [
      ['', [0, 100]],
      ['min="5" max="22" step="5"', [5, 20]],
      ['value="80 20"', [20, 80]],
      ['value="20,80"', [20, 80]],
      ['value="-5 500"', [0, 100]],
      ['value="0.1 0.2" max="1" step="0.1" min-gap="0.2"', [0.1, 0.3]],
      ['value="100 100" min-gap="7" step="5"', [90, 100]],
      ['value="40 60" min-gap="500"', [0, 100]],
    ])
      expect((await setUp(attributes)).slider.value, attributes).to.deep.equal(value);
  });

  it('keeps a value that was set before its range', async () => {
    const { slider, form, proposals } = await setUp();
    slider.value = [200, 500];
    slider.max = 1000;
    expect([slider.value, slider.getAttribute('value')]).to.deep.equal([[200, 500], '200 500']);
    expect([entries(form), proposals]).to.deep.equal([['price=200', 'price=500'], []]);
  });

  it('warns once of a value that is no pair, and takes the whole range', async () => {
    for (const value of ['20', '20 x', '1 2 3']) {
      expect((await setUp(`value="${value}"`)).slider.value).to.deep.equal([0, 100]);
      expect(takeWarnings()).to.have.length(1);
    }
  });

  it('never lets any moves cross the thumbs, close the gap or leave the steps', () => {
    const whole = fc.integer({ min: -50, max: 150 });
    const moves = fc.array(fc.tuple(fc.constantFrom(0, 1), whole));
    const property = fc.property(
      fc.integer({ min: 1, max: 9 }),
      fc.nat(40),
      whole,
      whole,
      moves,
      (step, gap, a, b, moves) => {
        const range = { min: 0, max: 1, step: step / 100 };
        let pair = fitPair(range, gap / 100, [a / 100, b / 100]);
        for (const [side, to] of moves) {
          const [low, high] = limitsOf(range, gap / 100, pair, side);
          const next = fitPair(range, gap / 100, pair.with(side, Math.max(low, Math.min(high, to / 100))));
          expect(next[1 - side]).to.equal(pair[1 - side]);
          pair = next;
          const [start, end] = pair.map((value) => Math.round(value * 100));
          expect([start / 100, end / 100, start % step, end % step]).to.deep.equal([...pair, 0, 0]);
          expect(end - start).to.be.at.least(gap);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('has a tab stop for each thumb, whose keys stop at the other', async () => {
    const { slider, start, end, proposals } = await setUp('value="20 80" min-gap="10"');
    const events = record(slider, 'input change');
    slider.focus();
    expectFocus(start);
    await press('ArrowRight', 'PageUp', 'End', 'ArrowUp', 'Tab');
    expectFocus(end);
    await press('ArrowLeft', 'End', 'Home');
    expect(proposals).to.deep.equal(
      ['21,80', '31,80', '70,80', '70,100', '70,80'].map((pair) => `${pair} final`),
    );
    expect(events).to.have.length(10);
  });

  it('lets the focus go', async () => {
    const { slider, end } = await setUp();
    await click(end);
    await click(outside());
    await settled();
    expectFocus(document.body);
    slider.focus();
    slider.blur();
    await settled();
    expectFocus(document.body);
  });

  it('moves and focuses the nearer thumb at a press on the track', async () => {
    const { slider, start, end, at } = await setUp();
    await click(at(0.6));
    expect(slider.value).to.deep.equal([20, 60]);
    expectFocus(end);
    await click(at(0.35));
    expect(slider.value).to.deep.equal([35, 60]);
    expectFocus(start);
  });

  it('follows track-click', async () => {
    const { slider, at } = await setUp('value="20 80" track-click="step"');
    await click(at(0.6));
    expect(slider.value).to.deep.equal([20, 79]);
    slider.trackClick = 'drag';
    await drag(at(0.4), at(0.45));
    expect(slider.value).to.deep.equal([25, 79]);
  });

  it('drags a thumb up to the other, and ends with one final proposal and no further input', async () => {
    const { slider, start, at, proposals } = await setUp('value="20 80" min-gap="5"');
    const events = record(slider, 'input change');
    await mouseDown(start);
    expect([slider.dragging, slider.pressed]).to.deep.equal([true, true]);
    for (const fraction of [0.5, 0.9, 1]) await hover(at(fraction));
    await mouseUp();
    expect(proposals).to.deep.equal(['50,80', '75,80', '75,80 final']);
    expect([events, slider.dragging]).to.deep.equal([['input', 'input', 'change'], false]);
  });

  for (const [value, from, to, expected] of [
    ['0 0', 0, 0.3, [0, 30]],
    ['100 100', 1, 0.7, [70, 100]],
    ['50 50', 0.5, 0.2, [20, 50]],
    ['50 50', 0.5, 0.8, [50, 80]],
    ['99 100', 1, 0.7, [69, 100]],
  ]) {
    it(`pulls ${value} apart to ${expected}, whichever is on top`, async () => {
      const { slider, start, end, at } = await setUp(`value="${value}"`);
      for (const onTop of [start, end]) {
        slider.value = value;
        onTop.focus();
        await drag(at(from), at(to));
        expect(slider.value).to.deep.equal(expected);
        expectFocus(to < from ? start : end);
      }
    });
  }

  it('pulls the thumbs apart at an end after a slip the wrong way, and by a press on the track', async () => {
    const { slider, at } = await setUp('value="100 100"');
    await drag(at(1), at(1.03), at(0.5));
    expect(slider.value).to.deep.equal([50, 100]);
    slider.value = [0, 0];
    await click(at(0.4));
    expect(slider.value).to.deep.equal([0, 40]);
  });

  for (const [name, attributes, around, point] of [
    ['right-to-left', 'dir="rtl"', '', (f) => [1 - f, 0.5]],
    ['vertical', 'orientation="vertical"', '', (f) => [0.5, 1 - f]],
    ['turned and scaled', '', 'rotate: 90deg; scale: 1.2', (f) => [0.5, f]],
  ]) {
    it(`draws and drags its thumbs ${name}`, async () => {
      const { slider, start, end } = await setUp(`value="20 80" step="5" ${attributes}`, around);
      const at = (fraction) => pointIn(part(slider, 'track'), ...point(fraction));
      await drag(end, at(0.6));
      expect(slider.value).to.deep.equal([20, 60]);
      const places = [start, part(slider, 'fill'), end].flatMap((node) => pointIn(node));
      [0.2, 0.4, 0.6].flatMap(at).forEach((place, index) => expect(places[index]).to.be.closeTo(place, 1));
    });
  }

  itWithTouch('takes a tap and a drag of a finger', async () => {
    const { slider, start, end, at } = await setUp();
    await tap(at(0.6));
    await until(() => slider.value[1] === 60);
    expectFocus(end);
    await touchStart(start);
    for (const fraction of [0.3, 0.4]) await touchMove(at(fraction));
    await touchEnd();
    await until(() => slider.value[0] === 40);
    expectFocus(start);
  });

  it('is worked by a gamepad, whose A goes to the other thumb', async () => {
    const pad = simulatePad();
    const { slider, next } = await mount(`
      <bare-spatial-nav gamepad><bare-range-slider id="slider" value="20 80"></bare-range-slider><p><button id="next">Next</button></bare-spatial-nav>`);
    await pad.plug();
    slider.focus();
    await pad.press('right', 'A', 'left', 'down');
    expect(slider.value).to.deep.equal([21, 79]);
    expectFocus(next);
    await pad.plug(false);
  });

  it('changes nothing while controlled, cancelled, readonly or interaction-disabled', async () => {
    for (const attribute of ['controlled', 'id="cancelled"', 'readonly', 'interaction-disabled']) {
      const { root, slider, form, end, at, proposals } = await setUp(`value="20 80" ${attribute}`);
      if (attribute.includes('cancelled'))
        slider.addEventListener('valuechange', (event) => event.preventDefault());
      await drag(end, at(0.5));
      end.focus();
      await press('ArrowLeft');
      const proposes = /controlled|cancelled/.test(attribute);
      expect(proposals).to.deep.equal(proposes ? ['20,50', '20,50 final', '20,79 final'] : []);
      expect(entries(form)).to.deep.equal(['price=20', 'price=80']);
      root.remove();
    }
  });

  it('sends two entries under its present name, resets, and restores', async () => {
    const { slider, form, proposals } = await setUp();
    slider.value = [1, 2];
    slider.name = 'cost';
    expect(entries(form)).to.deep.equal(['cost=1', 'cost=2']);
    form.reset();
    expect(entries(form)).to.deep.equal(['cost=20', 'cost=80']);
    slider.defaultValue = [30, 40];
    expect(entries(attach(form.cloneNode(true)))).to.deep.equal(['cost=30', 'cost=40']);
    slider.formStateRestoreCallback('[5,6]', 'restore');
    expect(entries(form)).to.deep.equal(['cost=5', 'cost=6']);
    slider.controlled = true;
    form.reset();
    slider.value = [30, 40];
    form.reset();
    expect(proposals).to.deep.equal(['30,40 final']);
    slider.name = '';
    expect(entries(form)).to.deep.equal([]);
  });

  it('submits on Enter, and takes the focus for a custom error', async () => {
    const { slider, form, start, end } = await setUp();
    form.append(document.createElement('button'));
    const submits = record(form, 'submit', (event) => event.preventDefault());
    end.focus();
    await press('Enter');
    end.blur();
    slider.setCustomValidity('Too wide');
    expect([submits.length, form.reportValidity()]).to.deep.equal([1, false]);
    expectFocus(start);
  });

  it('keeps the focus on the thumb that is clicked inside a label', async () => {
    const { slider } = await mount(
      '<label>Price <bare-range-slider id="slider"></bare-range-slider></label>',
    );
    await click(part(slider, 'thumb-end'));
    expectFocus(part(slider, 'thumb-end'));
  });

  itWithDevtools('names its thumbs, and tells how far each can go', async () => {
    const { slider } = await setUp('value="20 80" min-gap="10" start-label="From"');
    const described = async () =>
      (await accessibleNodes('slider')).map((node) => [node.name, node.valuemin, node.value, node.valuemax]);
    expect(await described()).to.deep.equal([
      ['From', 0, 20, 70],
      ['Maximum', 30, 80, 100],
    ]);
    slider.formatValue = (value) => `$${value}`;
    expect(part(slider, 'thumb-end').ariaValueText).to.equal('$80');
    setTexts({ rangeEnd: 'Bis' });
    await settled();
    setTexts({ rangeEnd: undefined });
    expect(part(slider, 'thumb-end').ariaLabel).to.equal('Bis');
  });

  it('binds its pair with model', async () => {
    const { scope, slider } = await mount(
      '<bare-scope id="scope"><bare-range-slider id="slider" model="price"></bare-range-slider></bare-scope>',
    );
    const store = (scope.store = createStore({ price: [10, 30] }));
    await until(() => slider.value[1] === 30);
    slider.focus();
    await press('ArrowRight');
    expect(store.get('price')).to.deep.equal([11, 30]);
  });
});
