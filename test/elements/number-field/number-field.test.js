import '../../../src/index.ts';
import { setTexts } from '../../../src/texts/index.ts';
import { describeValues } from '../../conformance/suites/values.js';
import {
  accessibleNodes,
  click,
  entries,
  expect,
  expectAxeClean,
  expectFocus,
  hover,
  itWithDevtools,
  itWithTouch,
  mount,
  mouseDown,
  mouseUp,
  outside,
  part,
  press,
  record,
  settled,
  takeWarnings,
  tap,
  touchEnd,
  touchStart,
  type,
  until,
  useTheme,
  wheel,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

const markup = (attributes = '') =>
  `<bare-number-field id="field" name="n" ${attributes}><input id="input" aria-label="Count"></bare-number-field>`;

/** A field in a form, with the focus in its input. */
async function setUp(attributes, language = 'en') {
  const page = await mount(
    `<form id="form" lang="${language}">${markup(attributes)}<button id="after">Send</button></form>`,
  );
  const { form, field, input } = page;
  input.focus();
  return {
    ...page,
    up: part(field, 'increment'),
    down: part(field, 'decrement'),
    proposals: record(field, 'valuechange', ({ detail }) => detail.value),
    sent: record(form, 'submit', (event) => (event.preventDefault(), entries(form)[0])),
    state: () => [field.value, input.value],
  };
}

function paste(input, text) {
  input.select();
  document.execCommand(text ? 'insertText' : 'delete', false, text);
}

/** Longer than a button takes to begin repeating. Only time can show that nothing happens. */
const pause = () => new Promise((resolve) => setTimeout(resolve, 500));

describeValues({
  tag: 'bare-number-field',
  markup: (attributes = '') =>
    `<bare-number-field id="control" value="1" max="2" ${attributes}><input aria-label="Name"></bare-number-field>`,
  pointerTarget: (field) => part(field, 'increment'),
  value: {
    property: 'value',
    defaultProperty: 'defaultValue',
    first: 1,
    next: 2,
    keys: ['ArrowUp'],
    entry: (value) => [`field=${value}`],
    aria: (field) => Number(field.firstChild.ariaValueNow),
  },
  except: { 'proposes nothing while readonly, and is still sent': 'the input is what is readonly' },
});

describe('bare-number-field', () => {
  useTheme();

  it('commits typing on Enter, before the form is sent, and on leaving, within its range', async () => {
    const { field, input, proposals, sent, state } = await setUp('min="5" max="2000"');
    const events = record(field, 'input change');
    await type('1234.5');
    expect([field.value, events]).to.deep.equal([null, []]);
    await press('Enter');
    expect([state(), sent, events]).to.deep.equal([[1234.5, '1,234.5'], ['n=1234.5'], ['input', 'change']]);
    for (const text of ['1', '9999', '99999', '']) {
      input.focus();
      paste(input, text);
      await press('Tab');
    }
    expect([proposals, state()]).to.deep.equal([
      [1234.5, 5, 2000, null],
      [null, ''],
    ]);
  });

  it('reads and steps in German: 1,1 and one step up give 2,1', async () => {
    const { form, state } = await setUp('', 'de');
    await press(...'1,1', 'ArrowUp');
    expect([state(), entries(form), form.checkValidity()]).to.deep.equal([[2.1, '2,1'], ['n=2.1'], true]);
  });

  for (const [language, text] of [
    ['en', '1.2.3'],
    ['en', '1,23'],
    ['de', '1.5'],
  ])
    it(`keeps ${text} as typed in ${language}, is invalid and commits null`, async () => {
      const { field, input, proposals, sent, state } = await setUp('value="7"', language);
      paste(input, text);
      await press('Enter', 'Tab');
      expect([state(), proposals, sent]).to.deep.equal([[null, text], [null], []]);
      expect([field.validity.badInput, input.ariaInvalid, input.ariaValueNow]).to.deep.equal([
        true,
        'true',
        null,
      ]);
      field.value = 7;
      expect([state(), field.validity.valid, input.ariaInvalid]).to.deep.equal([[7, '7'], true, null]);
    });

  it('drops such text with its input or for a reset, but not when a controlling app sets null, as Vue does by way of 0', async () => {
    const { field, form, input, state } = await setUp('value="7" controlled');
    field.addEventListener('valuechange', ({ detail }) => {
      field.value = 0;
      field.value = detail.value;
    });
    await press('x', 'Enter');
    expect([field.value, input.value.includes('x')]).to.deep.equal([null, true]);
    input.value = '';
    field.value = null;
    expect(field.validity.valid).to.equal(true);
    await press('x', 'Enter');
    form.reset();
    await settled();
    expect(state()).to.deep.equal([7, '7']);
  });

  it('goes back to its value when the app refuses what was typed', async () => {
    const { input, proposals, state } = await setUp('value="7" controlled');
    paste(input, '8');
    await press('Tab');
    expect([proposals, state()]).to.deep.equal([[8], [7, '7']]);
  });

  it('sends the number that is shown: rounded, long, or not yet committed', async () => {
    const { field, form, input, sent, state } = await setUp(
      `format='{"style": "currency", "currency": "USD"}'`,
    );
    paste(input, '1.239');
    form.requestSubmit();
    expect([state(), sent]).to.deep.equal([[1.24, '$1.24'], ['n=1.24']]);
    field.value = 0.123456;
    expect([state(), entries(form)]).to.deep.equal([[0.12, '$0.12'], ['n=0.12']]);
    field.format = { style: 'percent' };
    expect([state(), entries(form)]).to.deep.equal([[0.123456, '12.3456%'], ['n=0.123456']]);
  });

  it('commits text that arrives without the focus, as autofill does', async () => {
    const { input, after, state } = await setUp();
    after.focus();
    input.value = '1200';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect(state()).to.deep.equal([1200, '1,200']);
  });

  it('follows the nearest language, and reads text in the one that it was begun in', async () => {
    const { form, input, state } = await setUp('value="1234.5"');
    form.lang = 'de';
    await until(() => input.value === '1.234,5');
    paste(input, '1,234');
    form.lang = 'en';
    await press('Enter');
    expect(state()).to.deep.equal([1.234, '1.234']);
  });

  it('steps by its keys, onto its steps, and stops at the ends', async () => {
    const { proposals, up, down } = await setUp(
      'value="0.25" min="0" max="2.05" step="0.1" large-step="0.5"',
    );
    await press('ArrowUp', 'ArrowUp', 'PageUp', 'ArrowDown', 'Shift+ArrowUp', 'End', 'ArrowUp');
    expect([up.disabled, down.disabled]).to.deep.equal([true, false]);
    await press('PageDown', 'Home', 'ArrowDown');
    expect(proposals).to.deep.equal([0.3, 0.4, 0.9, 0.8, 2, 1.5, 0]);
  });

  it('leaves Home to the caret without a `min`, and does nothing for the wheel', async () => {
    const { input, proposals } = await setUp('value="12"');
    await press('End', 'Home');
    await wheel(input, 100);
    expect([input.selectionStart, proposals]).to.deep.equal([0, []]);
  });

  it('steps by its methods, from empty too, with no event', async () => {
    const { field, proposals, state } = await setUp('min="10" step="5"');
    field.stepUp();
    field.stepUp(3);
    field.stepDown();
    expect([state(), proposals, field.valueAsNumber, field.type]).to.deep.equal([
      [20, '20'],
      [],
      20,
      'number',
    ]);
  });

  it('keeps a value that the app sets out of bounds, and says what is wrong in words that can be replaced', async () => {
    const { field, form, input, after } = await setUp('required min="0" max="1000" step="5"');
    const faults = ['valueMissing', 'rangeUnderflow', 'rangeOverflow', 'stepMismatch', 'valid'];
    for (const [index, value] of [null, -5, 1005, 7, 0].entries()) {
      field.value = value;
      expect([field.value, faults.filter((name) => field.validity[name])]).to.deep.equal([
        value,
        [faults[index]],
      ]);
    }
    field.value = 1005;
    expect(field.validationMessage).to.equal('Enter 1,000 or less.');
    setTexts({ numberTooHigh: (max) => `Höchstens ${max}` });
    await settled();
    const message = field.validationMessage;
    setTexts({ numberTooHigh: undefined });
    expect(message).to.equal('Höchstens 1,000');
    after.focus();
    form.reportValidity();
    expectFocus(input);
  });

  it('repeats while a button is held, waits while the pointer is off it, and stops at the release', async () => {
    const { field, input, after, up } = await setUp('value="0"');
    after.focus();
    await mouseDown(up);
    expectFocus(input);
    await until(() => field.value > 2);
    await hover(outside());
    const reached = field.value;
    await pause();
    expect([field.value, field.pressed]).to.deep.equal([reached, true]);
    await hover(up);
    await until(() => field.value > reached);
    await mouseUp();
    const last = field.value;
    await pause();
    expect([field.value, field.pressed]).to.deep.equal([last, false]);
  });

  it('ends a hold that has reached the limit, and one whose field is removed', async () => {
    const { field, up, down, proposals } = await setUp('value="0" max="2"');
    await mouseDown(up);
    await until(() => up.disabled);
    await mouseUp();
    expect(field.pressed).to.equal(false);
    field.addEventListener('change', () => field.remove());
    await mouseDown(down);
    await pause();
    expect(proposals).to.deep.equal([1, 2, 1]);
  });

  itWithTouch(
    'steps for a tap and repeats for a held finger, without the focus, and says the value',
    async () => {
      const { field, after, up } = await setUp('value="0"');
      after.focus();
      await tap(up);
      await until(() => field.shadowRoot.querySelector('[aria-live]').textContent === '1');
      await touchStart(up);
      await until(() => field.value > 3);
      await touchEnd();
      expectFocus(after);
    },
  );

  it("steps for assistive technology's click", async () => {
    const { field, down } = await setUp();
    const reasons = record(field, 'valuechange', ({ detail }) => `${detail.value} ${detail.reason}`);
    down.click();
    expect(reasons).to.deep.equal(['-1 virtual']);
  });

  for (const attribute of ['readonly', 'interaction-disabled', 'disabled'])
    it(`takes no input while ${attribute}`, async () => {
      const { up, proposals, state } = await setUp(`value="1" ${attribute}`);
      await press('2', 'ArrowUp');
      await click(up);
      expect([proposals, state(), up.disabled]).to.deep.equal([[], [1, '1'], true]);
    });

  it('is entered, worked and left by a gamepad', async () => {
    const pad = simulatePad();
    const { field, input, before, after } = await mount(
      `<bare-spatial-nav gamepad><button id="before">A</button>${markup('value="1" min="0"')}<button id="after">B</button></bare-spatial-nav>`,
    );
    await pad.plug();
    before.focus();
    await pad.press('right', 'up', 'up', 'down');
    expectFocus(input);
    await pad.press('right');
    await pad.plug(false);
    expectFocus(after);
    expect(field.value).to.equal(2);
  });

  it('binds a number or null with `model`, and leaves text that is neither', async () => {
    const { scope, input } = await mount(
      `<bare-scope id="scope" lang="en" state='{"n": 3}'>${markup('model="n"')}</bare-scope>`,
    );
    await until(() => input.value === '3');
    input.focus();
    await press('ArrowUp');
    expect(scope.store.get('n')).to.equal(4);
    paste(input, '1,23');
    await press('Enter');
    await settled();
    expect([scope.store.get('n'), input.value]).to.deep.equal([null, '1,23']);
  });

  it('is labelled in a field, which shows its error', async () => {
    const { root, box, label, input } = await mount(
      '<bare-field id="box" lang="en"><label id="label">Count</label><bare-number-field><input id="input"></bare-number-field></bare-field>',
    );
    await click(label);
    await type('1,23');
    input.blur();
    await until(() => box.invalid && box.textContent.includes('Enter a number, such as 1,234.5.'));
    await expectAxeClean(root);
  });

  itWithDevtools('is a spin button with its range and its text, between two named buttons', async () => {
    await mount(markup(`lang="en" value="0.5" min="0" max="1" format='{"style": "percent"}'`));
    expect((await accessibleNodes('spinbutton'))[0]).to.include({
      name: 'Count',
      valuemin: 0,
      valuemax: 1,
      valuetext: '50%',
    });
    expect((await accessibleNodes('button')).map(({ name }) => name)).to.deep.equal(['Decrease', 'Increase']);
  });

  it('warns of a limit that is on its input', async () => {
    await mount('<bare-number-field><input max="5" aria-label="Count"></bare-number-field>');
    expect(takeWarnings()).to.have.length(1);
  });

  it('warns once of a format that it cannot use, and shows the plain number', async () => {
    for (const format of ['{', '[]', 'null', '{"style": "currency"}', '{"notation": "compact"}']) {
      const { root, state } = await setUp(`value="1200" format='${format}'`);
      expect([state(), takeWarnings().length], format).to.deep.equal([[1200, '1,200'], 1]);
      root.remove();
    }
  });
});
