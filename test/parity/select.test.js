import '../../src/index.ts';
import { click, useTheme } from '../support/index.js';
import { agrees } from './twins.js';

describe('parity: select', () => {
  useTheme();

  const form =
    (attributes = '', ...options) =>
    (c) =>
      `<form id="form">${c.select(`id="select" name="s" ${attributes}`, ...(options.length > 0 ? options : ['value="a"', 'value="b"', 'value="c"']))}
    ${c.button('id="go" type="submit"')}</form>`;

  agrees('starts on its first option', form());
  agrees('starts on the first that is enabled', form('', 'value="a" disabled', 'value="b"'));
  agrees(
    'starts on the last that is selected',
    form('', 'value="a"', 'value="b" selected', 'value="c" selected'),
  );
  agrees(
    'an option without a value sends its text',
    form('', '', ''),
    ({ select }) => (select.value = 'Option 1'),
  );
  agrees(
    'a chosen option that is disabled is not sent',
    form('', 'value="a" disabled selected', 'value="b"'),
  );
  agrees('setting the value fires nothing', form(), ({ select }) => (select.value = 'c'));
  agrees('a number finds its option', form('', 'value="1"', 'value="2"'), ({ select }) => (select.value = 2));
  agrees(
    'required refuses an empty first option, and takes the focus',
    form('required', 'value=""', 'value="b"'),
    ({ go }) => click(go),
  );
  agrees(
    'required is met by another',
    form('required', 'value=""', 'value="b"'),
    ({ select, go }) => ((select.value = 'b'), click(go)),
  );
  agrees(
    'a custom error blocks the form',
    form(),
    ({ select, go }) => (select.setCustomValidity('No'), click(go)),
  );
  agrees('disabled is not sent', form('disabled'), ({ go }) => click(go));
  agrees('reset goes back to the first', form(), ({ select, form }) => ((select.value = 'c'), form.reset()));
  agrees(
    'reset goes back to the selected',
    form('', 'value="a"', 'value="b" selected'),
    ({ select, form }) => ((select.value = 'a'), form.reset()),
  );
  agrees(
    'removing the selected one falls back to the first',
    form('', 'value="a"', 'value="b" selected'),
    ({ select }) => select.lastChild.remove(),
  );
  agrees('its options are not listed in the form', form(), ({ form, note }) => note(form.length));
});
