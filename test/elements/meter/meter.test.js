import fc from 'fast-check';
import '../../../src/index.ts';
import { describeAria } from '../../conformance/suites/index.js';
import {
  devtools,
  expect,
  itExcept,
  itWithDevtools,
  mount,
  part,
  settled,
  takeWarnings,
} from '../../support/index.js';

const names = ['value', 'min', 'max', 'low', 'high', 'optimum'];
const numbersOf = (meter) => names.map((name) => meter[name]);

// Few numbers, so that they often fall on each other. `max` is always there, since its default is not HTML's.
const number = fc.integer({ min: -6, max: 12 }).map((halves) => halves / 2);
const cases = fc.sample(
  fc.record(Object.fromEntries(names.map((name) => [name, fc.noBias(number)])), { requiredKeys: ['max'] }),
  { seed: 14, numRuns: 400 },
);

async function mountTwins() {
  const written = cases.map((one) =>
    Object.entries(one)
      .map(([name, value]) => `${name}="${value}"`)
      .join(' '),
  );
  const { root } = await mount(
    written.map((all) => `<bare-meter ${all}></bare-meter><meter ${all}></meter>`).join(''),
  );
  return [...root.querySelectorAll('bare-meter')].map((ours, index) => [
    ours,
    ours.nextSibling,
    written[index],
  ]);
}

describeAria({
  tag: 'bare-meter',
  role: 'meter',
  markup: (attributes = '') => `<bare-meter id="control" value="30" ${attributes}></bare-meter>`,
});

describe('bare-meter beside <meter>', () => {
  it('brings its numbers in order as HTML does', async () => {
    for (const [ours, native, written] of await mountTwins()) {
      expect(numbersOf(ours), written).to.deep.equal(numbersOf(native));
      const aria = ['now', 'min', 'max'].map((name) => Number(ours.getAttribute(`aria-value${name}`)));
      expect(aria, written).to.deep.equal(numbersOf(native).slice(0, 3));
    }
  });

  itWithDevtools('is in the region that Chromium draws', async () => {
    const twins = await mountTwins();
    const { root } = await devtools('DOM.getDocument', { depth: -1, pierce: true });
    const levels = { optimum: 'good', suboptimum: 'fair', 'even-less-good': 'poor' };
    const drawn = [...JSON.stringify(root).matchAll(/"-webkit-meter-([\w-]+)-value"/g)].map(
      ([, name]) => levels[name],
    );
    expect(new Set(drawn).size).to.equal(3);
    expect(twins.map(([ours, , written]) => `${written}: ${ours.level}`)).to.deep.equal(
      drawn.map((level, index) => `${twins[index][2]}: ${level}`),
    );
  });

  const noSelector = 'has no selector for a region';
  itExcept({ chromium: noSelector, webkit: noSelector })('is in the region that Firefox draws', async () => {
    const regions = { good: 'optimum', fair: 'sub-optimum', poor: 'sub-sub-optimum' };
    for (const [ours, native, written] of await mountTwins()) {
      // On a boundary the engines disagree.
      if (native.value !== native.low && native.value !== native.high)
        expect(native.matches(`:-moz-meter-${regions[ours.level]}`), written).to.equal(true);
    }
  });
});

describe('bare-meter', () => {
  const fraction = (node) => getComputedStyle(node).getPropertyValue('--fraction');

  it('runs from 0 to 100, and keeps what was asked for whatever the order', async () => {
    const { meter } = await mount('<bare-meter id="meter"></bare-meter>');
    expect([numbersOf(meter), meter.level]).to.deep.equal([[0, 0, 100, 0, 100, 50], 'good']);
    meter.value = 150;
    expect(meter.value).to.equal(100);
    meter.max = 200;
    meter.valueText = '150 points';
    expect([meter.value, meter.ariaValueNow, meter.ariaValueText]).to.deep.equal([150, '150', '150 points']);
  });

  it('fills from the inline start, and hands --fraction to its figure', async () => {
    const { meter, figure } = await mount(
      '<bare-meter id="meter" dir="rtl" min="20" max="60" value="30" style="width: 200px"><b id="figure">30</b></bare-meter>',
    );
    const [track, fill] = ['track', 'fill'].map((name) => part(meter, name).getBoundingClientRect());
    expect([fill.width, fill.right, fraction(figure)]).to.deep.equal([50, track.right, '0.25']);
  });

  it('has a fraction for an empty range, and for one too wide for a number', async () => {
    const { empty, wide } = await mount(`<bare-meter id="empty" min="5" max="5"></bare-meter>
      <bare-meter id="wide" min="-1.7e308" max="1.7e308"></bare-meter>`);
    expect([empty, wide].map((meter) => fraction(part(meter, 'fill')))).to.deep.equal(['0', '0.5']);
  });

  it('warns once of what is no number, and takes the default', async () => {
    const { meter } = await mount('<bare-meter id="meter" value="40" max="lots"></bare-meter>');
    expect([meter.value, meter.max, takeWarnings()]).to.deep.equal([
      40,
      100,
      ['<bare-meter max="lots">: expected a number.'],
    ]);
  });

  it('follows a model', async () => {
    const { scope, meter } = await mount(`<bare-scope id="scope" state='{"health": 80}'>
      <bare-meter id="meter" model="health" low="25" high="50" optimum="100"></bare-meter></bare-scope>`);
    expect([meter.value, meter.level]).to.deep.equal([80, 'good']);
    scope.store.set('health', 10);
    await settled();
    expect([meter.value, meter.getAttribute('level')]).to.deep.equal([10, 'poor']);
  });
});
