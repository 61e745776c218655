import fc from 'fast-check';
import '../../../src/index.ts';
import { describeControl } from '../../conformance/suites/index.js';
import {
  click,
  entries,
  expect,
  expectFocus,
  itWithTouch,
  mount,
  part,
  press,
  record,
  settled,
  takeWarnings,
  tap,
  until,
  wrap,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

describeControl({
  tag: 'bare-option-stepper',
  role: 'slider',
  markup: (attributes = '') => `
    <bare-option-stepper id="control" value="a" ${attributes}>
      <bare-option value="a">a</bare-option><bare-option value="b">b</bare-option>
    </bare-option-stepper>`,
  usePointer: (stepper) => click(part(stepper, 'next')),
  value: {
    property: 'value',
    defaultProperty: 'defaultValue',
    first: 'a',
    next: 'b',
    keys: ['End'],
    entry: (value) => [`field=${value}`],
    aria: (stepper) => stepper.ariaValueText,
  },
});

const options = (...labels) => labels.map((label) => `<bare-option>${label}</bare-option>`).join('');
const levels = options('Low', 'Medium', 'High');
const markup = (attributes = '', content = levels) =>
  `<bare-option-stepper id="stepper" name="level" aria-label="Level" ${attributes}>${content}</bare-option-stepper>`;
const setUp = (...args) => mount(`<form id="form">${markup(...args)}</form>`);

async function visit(stepper, ...keys) {
  stepper.focus();
  const seen = [];
  for (const key of keys) seen.push((await press(key), part(stepper, 'value').textContent));
  return seen.join(' ');
}

describe('bare-option-stepper', () => {
  it('starts at the first option, stops at the ends, and proposes nothing there', async () => {
    const { stepper, form } = await setUp();
    const proposed = record(stepper, 'valuechange', ({ detail }) => detail.value);
    expect([entries(form), stepper.atStart, stepper.atEnd]).to.deep.equal([['level=Low'], true, false]);
    expect(await visit(stepper, 'ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowRight')).to.equal(
      'Low Medium High High',
    );
    expect([stepper.atStart, stepper.atEnd, stepper.ariaValueNow, stepper.ariaValueMax]).to.deep.equal([
      false,
      true,
      '3',
      '3',
    ]);
    expect(proposed).to.deep.equal(['Medium', 'High']);
    expect(await visit(stepper, 'Home', 'End')).to.equal('Low High');
    form.reset();
    expect(stepper.value).to.equal('Low');
  });

  it('goes round with `wrap`, and the other way in right-to-left text', async () => {
    const { stepper } = await setUp('wrap dir="rtl"');
    expect(stepper.atStart).to.equal(false);
    expect(await visit(stepper, 'ArrowRight', 'ArrowLeft', 'ArrowLeft')).to.equal('High Low Medium');
    expect(part(stepper, 'next').offsetLeft).to.be.below(part(stepper, 'previous').offsetLeft);
  });

  it('leaves Up and Down uncancelled', async () => {
    const { stepper } = await setUp('value="Medium"');
    const keys = record(document, 'keydown', (event) => event);
    expect(await visit(stepper, 'ArrowUp', 'ArrowDown')).to.equal('Medium Medium');
    expect(keys.map(({ defaultPrevented }) => defaultPrevented)).to.deep.equal([false, false]);
  });

  it('is stepped and left by a pad', async () => {
    const pad = simulatePad();
    const { stepper, below } = await mount(
      `<bare-spatial-nav gamepad>${markup()}<button>Beside</button><br><button id="below">Below</button></bare-spatial-nav>`,
    );
    await pad.plug();
    stepper.focus();
    await pad.press('right', 'right', 'right', 'left', 'A');
    expect(stepper.value).to.equal('Medium');
    expectFocus(stepper);
    await pad.press('down');
    expectFocus(below);
  });

  it('steps from its arrows alone', async () => {
    const { stepper } = await setUp('value="Medium"');
    await click(part(stepper, 'value'));
    expect(stepper.value).to.equal('Medium');
    await click(part(stepper, 'previous'));
    expect(stepper.value).to.equal('Low');
    expectFocus(stepper);
  });

  it('steps once inside a label', async () => {
    const { stepper } = await mount(`<label>Level ${markup()}</label>`);
    await click(part(stepper, 'next'));
    expect(stepper.value).to.equal('Medium');
  });

  itWithTouch('steps at a tap', async () => {
    const { stepper } = await setUp();
    await tap(part(stepper, 'next'));
    await until(() => stepper.value === 'Medium');
  });

  it('keeps the width of its widest label, and shows that as text', async () => {
    const { stepper } = await setUp(
      '',
      `${options('Off')}<bare-option label="<b>Very high indeed</b>">x</bare-option>`,
    );
    const width = stepper.offsetWidth;
    expect(await visit(stepper, 'End')).to.equal('<b>Very high indeed</b>');
    expect(stepper.offsetWidth).to.equal(width);
    stepper.value = 'Off';
    stepper.lastChild.remove();
    await until(() => stepper.offsetWidth < width);
  });

  it('waits for its option, follows its text, and is missing without one', async () => {
    const { stepper, form } = await setUp('value="u" required');
    expect([stepper.value, entries(form), stepper.validity.valueMissing]).to.deep.equal([null, [], true]);
    stepper.insertAdjacentHTML('beforeend', '<bare-option value="u">Ultra</bare-option>');
    expect([entries(form), stepper.validity.valid]).to.deep.equal([['level=u'], true]);
    await settled();
    stepper.lastChild.firstChild.data = 'Epic';
    await until(() => part(stepper, 'value').textContent === 'Epic' && stepper.ariaValueText === 'Epic');
  });

  it('takes options through a slot, and warns of a duplicate', async () => {
    const { host } = await mount(`<div id="host">${options('Low', 'High', 'High')}</div>`);
    const { stepper } = await wrap(host, markup('', '<div><slot></slot></div>'));
    expect(await visit(stepper, 'ArrowRight')).to.equal('High');
    expect(takeWarnings()).to.have.length(1);
  });

  it('passes over what is disabled or hidden, and says its place among the rest', async () => {
    const kind = fc.constantFrom('', '', 'disabled', 'hidden', 'interaction-disabled');
    const steps = fc.array(fc.constantFrom(-1, 1), { maxLength: 8 });
    const property = fc.asyncProperty(
      fc.array(kind, { maxLength: 5 }),
      fc.boolean(),
      steps,
      async (rest, wraps, signs) => {
        const kinds = ['', ...rest];
        const content = kinds.map((one, index) => `<bare-option ${one}>${index}</bare-option>`).join('');
        const { root, stepper } = await setUp(wraps ? 'wrap' : '', content);
        const stops = kinds.flatMap((one, index) => (one ? [] : `${index}`));
        let place = 0;
        for (const sign of signs) {
          part(stepper, sign > 0 ? 'next' : 'previous').click();
          place = wraps
            ? (place + sign + stops.length) % stops.length
            : Math.min(Math.max(place + sign, 0), stops.length - 1);
          expect([stepper.value, stepper.ariaValueNow, stepper.ariaValueMax]).to.deep.equal([
            stops[place],
            `${place + 1}`,
            `${stops.length}`,
          ]);
        }
        root.remove();
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
