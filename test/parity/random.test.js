import fc from 'fast-check';
import '../../src/index.ts';
import { click, useTheme } from '../support/index.js';
import { expectAgreement, keys } from './twins.js';

const markup = (c) => `
  <form id="form">
    <input id="text" name="text">
    <fieldset id="fieldset">
      ${c.checkbox('id="box" name="box"')} ${c.switch('id="toggle" name="toggle" value="v" checked')}
      ${c.slider('id="range" name="range" min="0" max="2" step="0.1" value="0.5"')}
    </fieldset>
    ${c.radios('name="r"', 'id="a" value="a"', 'id="b" value="b" checked', 'id="c" value="c"')}
    ${c.button('id="go" type="submit" name="go" value="1"')} ${c.button('id="undo" type="reset"')}
  </form>`;

const oneOf = fc.constantFrom;

const action = fc.oneof(
  fc.tuple(oneOf('click', 'call'), oneOf('box', 'toggle', 'a', 'b', 'c', 'go', 'undo')),
  fc.tuple(oneOf('key'), oneOf('box', 'toggle', 'go', 'undo'), oneOf(' ', 'Enter')),
  fc.tuple(oneOf('key'), oneOf('range'), oneOf('ArrowUp', 'ArrowLeft', 'PageUp', 'PageDown', 'Home', 'End')),
  fc.tuple(oneOf('key'), oneOf('b'), oneOf('ArrowUp', 'ArrowDown')),
  fc.tuple(oneOf('key'), oneOf('text'), oneOf('Enter', 'Tab')),
  fc.tuple(oneOf('set'), oneOf('box', 'toggle'), oneOf('checked', 'required', 'disabled'), fc.boolean()),
  fc.tuple(oneOf('set'), oneOf('a', 'b', 'c'), oneOf('checked'), fc.boolean()),
  fc.tuple(oneOf('set'), oneOf('fieldset', 'range', 'go'), oneOf('disabled'), fc.boolean()),
  fc.tuple(
    oneOf('set'),
    oneOf('range'),
    oneOf('value'),
    fc.integer({ min: -50, max: 250 }).map((n) => n / 100),
  ),
);

const perform = {
  click: (element) => click(element),
  call: (element) => element.click(),
  key: (element, key) => keys(element, key),
  set: (element, property, value) => (element[property] = value),
};

describe('parity: random sequences', () => {
  useTheme();

  fc.sample(fc.array(action, { minLength: 20, maxLength: 20 }), { seed: 2026, numRuns: 12 }).forEach(
    (actions, index) => {
      it(`sequence ${index}`, async () => {
        await expectAgreement(markup, async (page) => {
          for (const [verb, id, ...args] of actions) {
            // Browsers take their time over moving the focus off a control that becomes disabled.
            page.after.focus();
            page.note([verb, id, ...args].join(' '));
            await perform[verb](page[id], ...args);
            page.snapshot();
          }
        });
      });
    },
  );
});
