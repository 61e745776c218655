import '../../src/index.ts';
import { click, itExcept, useTheme } from '../support/index.js';
import { agrees, cancel, keys, owner } from './twins.js';

describe('parity: radios', () => {
  useTheme();

  const form =
    ({ group = '', a = '', b = '', c = '', dir = 'ltr' } = {}) =>
    (controls) =>
      `<form id="form" dir="${dir}"><label id="label" for="b">Label</label>
    ${controls.radios(`name="r" ${group}`, `id="a" value="a" ${a}`, `id="b" value="b" ${b}`, `id="c" value="c" ${c}`)}
    ${controls.button('id="go" type="submit"')}</form>`;

  agrees('a click checks one', form({ a: 'checked' }), ({ b }) => click(b));
  agrees('a click on the checked one changes nothing', form({ a: 'checked' }), ({ a }) => click(a));
  agrees('the last one checked in the markup wins', form({ a: 'checked', c: 'checked' }));
  agrees('Space checks the focused one', form(), ({ before }) => keys(before, 'Tab', ' '));
  agrees('arrows move and check', form({ a: 'checked' }), ({ a }) =>
    keys(a, 'ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowLeft'),
  );
  agrees(
    'arrows wrap',
    form({ a: 'checked' }),
    ({ a }) => keys(a, 'ArrowUp', 'ArrowDown'),
    itExcept({ webkit: 'does not wrap its own radios' }),
  );
  agrees('arrows pass over a disabled one', form({ a: 'checked', b: 'disabled' }), ({ a }) =>
    keys(a, 'ArrowDown', 'ArrowUp'),
  );
  agrees('arrows pass over a hidden one', form({ a: 'checked', b: 'style="display: none"' }), ({ a }) =>
    keys(a, 'ArrowDown'),
  );
  agrees(
    'arrows mirror right-to-left',
    form({ b: 'checked', dir: 'rtl' }),
    ({ b }) => keys(b, 'ArrowLeft', 'ArrowRight', 'ArrowRight'),
    itExcept({ webkit: 'does not mirror its own radios' }),
  );
  agrees('Home and End do nothing', form({ b: 'checked' }), ({ b }) => keys(b, 'Home', 'End'));
  agrees(
    'Tab enters at the checked one, and leaves the group',
    form({ b: 'checked' }),
    async ({ before, snapshot, b }) => {
      await keys(before, 'Tab');
      snapshot();
      await keys(b, 'Tab');
    },
  );
  agrees('Tab enters at the first that is enabled', form({ a: 'disabled' }), ({ before }) =>
    keys(before, 'Tab'),
  );
  agrees('Enter submits', form({ b: 'checked' }), ({ b }) => keys(b, 'Enter'));
  agrees('a label checks its radio', form(), ({ label }) => click(label));
  agrees(
    'a cancelled click keeps the choice',
    form({ a: 'checked' }),
    ({ b, root }) => (cancel(root, 'click'), click(b)),
  );
  agrees(
    'a cancelled keydown keeps it',
    form({ a: 'checked' }),
    ({ a, root }) => (cancel(root, 'keydown'), keys(a, 'ArrowDown')),
  );
  agrees('checked can be set and cleared', form(), ({ a, b, snapshot }) => {
    for (const [radio, checked] of [
      [a, true],
      [b, true],
      [a, false],
      [b, false],
    ])
      ((radio.checked = checked), snapshot());
  });
  agrees(
    'a reset returns to the radio, not to its value',
    (c) => `<form id="form">${c.radios('name="r"', 'id="a"', 'id="b" checked')}</form>`,
    ({ a, form }) => (a.click(), form.reset()),
  );
  agrees('checked can be set outside a document', form({ a: 'checked' }), ({ form, note }) => {
    const radios = form.cloneNode(true).querySelectorAll('[value]');
    radios[1].checked = true;
    note([...radios].map(({ checked, type }) => [checked, type]));
  });
  agrees('the checked one can change its value', form({ a: 'checked' }), ({ a }) => (a.value = 'x'));
  agrees(
    'a checked one that is disabled is not sent',
    form({ a: 'checked disabled' }),
    ({ a, snapshot }) => (snapshot(), (a.disabled = false)),
  );
  agrees('removing the checked one leaves none', form({ a: 'checked' }), ({ a }) => a.remove());
  agrees('a moved one stays checked', form({ a: 'checked' }), ({ a, c }) => c.after(a));
  agrees('required blocks the form, and focuses the first', form({ group: 'required' }), ({ go }) =>
    click(go),
  );
  agrees('required is met by any', form({ group: 'required' }), ({ c, go }) => (c.click(), go.click()));
  agrees(
    'a custom error blocks the form',
    form({ a: 'checked' }),
    ({ a, go }) => (owner(a).setCustomValidity('No'), go.click()),
  );
  agrees('reset restores the markup', form({ b: 'checked' }), ({ c, form }) => (c.click(), form.reset()));
  agrees('reset clears where the markup has none', form(), ({ c, form }) => (c.click(), form.reset()));
  agrees(
    'radios without a value send "on", and are told apart',
    (c) => `<form id="form">${c.radios('name="r"', 'id="a"', 'id="b"')}</form>`,
    ({ a, b }) => (a.click(), b.click()),
  );
});
