import '../../src/index.ts';
import { click, drag, itExcept, pointIn, useTheme } from '../support/index.js';
import { agrees, cancel, keys } from './twins.js';

describe('parity: slider', () => {
  useTheme();

  const form =
    (attributes = '') =>
    (c) =>
      `<form id="form">${c.slider(`id="range" name="range" ${attributes}`)}${c.button('id="go" type="submit"')}</form>`;

  for (const attributes of [
    '',
    'min="10" max="15"',
    'min="0" value="150"',
    'min="0" value="-5"',
    'min="0" step="10" value="25"',
    'min="0" step="10" value="24"',
    'min="3" step="10" value="100"',
    'min="-10" max="-1" value="-4.5"',
    'min="0" max="1" step="0.1" value="0.35"',
    'step="any" value="12.345"',
    'min="5" max="5"',
    'min="0" step="200"',

    'min="0" value=""',
  ]) {
    agrees(`starts the same with ${attributes || 'no attributes'}`, form(attributes));
  }
  agrees(
    'min above max gives min',
    form('min="50" max="10"'),
    undefined,
    itExcept({ firefox: 'leaves its own value unclamped then' }),
  );

  agrees('arrows step', form(), ({ range }) =>
    keys(range, 'ArrowUp', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowLeft'),
  );
  agrees('Home, End and the page keys', form(), ({ range }) =>
    keys(range, 'PageUp', 'Home', 'PageUp', 'End', 'PageDown'),
  );
  agrees('a key at the limit fires nothing', form('value="100"'), ({ range }) =>
    keys(range, 'ArrowUp', 'End', 'PageUp'),
  );
  agrees('End stops at the last step', form('min="0" step="30"'), ({ range }) =>
    keys(range, 'End', 'ArrowUp', 'PageDown'),
  );
  agrees('decimal steps stay exact', form('min="0" max="1" step="0.1" value="0"'), ({ range }) =>
    keys(range, 'ArrowUp', 'ArrowUp', 'ArrowUp'),
  );
  agrees('step="any" moves by a hundredth', form('step="any"'), ({ range }) =>
    keys(range, 'ArrowUp', 'PageDown'),
  );
  agrees(
    'right-to-left',
    form('dir="rtl"'),
    ({ range }) => keys(range, 'ArrowLeft', 'ArrowLeft', 'ArrowRight', 'ArrowUp'),
    itExcept({ webkit: 'does not mirror the keys of its own range' }),
  );
  agrees(
    'a cancelled key does nothing',
    form(),
    ({ range, root }) => (cancel(root, 'keydown'), keys(range, 'ArrowUp')),
  );
  agrees(
    'Enter submits',
    form(),
    ({ range }) => keys(range, 'Enter'),
    itExcept({ firefox: 'does not submit from its own range' }),
  );
  agrees(
    'a click on the track is one input and one change',
    form('min="0" step="50" value="0"'),
    ({ range }) => click(range),
  );
  agrees('a click on the thumb fires nothing', form('min="0" step="50" value="50"'), ({ range }) =>
    click(range),
  );
  agrees(
    'a drag is an input for each value, and one change',
    form('min="0" step="50" value="0"'),
    ({ range }) =>
      drag(pointIn(range, 0.05), pointIn(range, 0.5), pointIn(range, 0.52), pointIn(range, 1.5, 3)),
  );
  agrees('stepUp() and stepDown()', form('min="0" step="5"'), ({ range, snapshot }) => {
    for (const [method, steps] of [
      ['stepUp'],
      ['stepUp', 3],
      ['stepDown', 2],
      ['stepUp', -1],
      ['stepUp', 0],
      ['stepDown', 100],
    ]) {
      range[method](steps);
      snapshot();
    }
  });
  agrees('value takes numbers and text', form('min="0"'), ({ range, snapshot, note }) => {
    for (const value of [7, '8', 8.5, 1000, '']) ((range.value = value), snapshot());
    range.valueAsNumber = 3;
    note(range.valueAsNumber);
  });
  agrees('a narrower range moves the value', form('min="0" value="80"'), ({ range }) => (range.max = 40));
  agrees(
    'reset restores the markup',
    form('value="20"'),
    async ({ range, form }) => (await keys(range, 'End'), form.reset()),
  );
  agrees('reset without a value goes to the middle of the range as it is', form(), ({ range, form }) => {
    Object.assign(range, { value: 1, max: 10 });
    form.reset();
  });
  agrees('required does not apply', form('required'), ({ go }) => click(go));
  agrees(
    'a custom error blocks the form, and takes the focus',
    form(),
    ({ range, go }) => (range.setCustomValidity('No'), click(go)),
  );
  agrees('disabled is not sent', form('disabled'), ({ go }) => click(go));
});

describe('parity: progress', () => {
  for (const attributes of [
    'max="100"',
    'max="100" value="0"',
    'max="8" value="2"',
    'max="8" value="20"',
    'max="8" value="-1"',
    'max="0.5" value="0.25"',
  ]) {
    agrees(attributes, (c) => c.progress(`id="bar" ${attributes}`));
  }

  agrees(
    'keeps a value beyond max, and is indeterminate again without one',
    (c) => c.progress('id="bar" max="10"'),
    ({ bar, snapshot }) => {
      for (const change of [{ value: 50 }, { max: 100 }]) (Object.assign(bar, change), snapshot());
      bar.removeAttribute('value');
    },
  );
  agrees(
    'is labelled, but takes no focus and is not sent',
    (c) =>
      `<form id="form"><label for="bar">Label</label>${c.progress('id="bar" name="bar" max="1"')}</form>`,
    ({ bar, before, note }) => (note(bar.labels.length), keys(before, 'Tab')),
  );
});
