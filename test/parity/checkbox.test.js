import '../../src/index.ts';
import { click, drag, outside, useTheme } from '../support/index.js';
import { agrees, cancel, keys } from './twins.js';

for (const kind of ['checkbox', 'switch']) {
  describe(`parity: ${kind}`, () => {
    useTheme();

    const form =
      (attributes = '') =>
      (c) =>
        `<form id="form"><label id="label" for="box">Label</label>${c[kind](`id="box" name="box" ${attributes}`)}
      ${c.button('id="go" type="submit"')}</form>`;

    agrees('a click toggles, and its listeners see the new state', form(), ({ box }) => click(box));
    agrees('Space toggles', form('checked value="v"'), ({ box }) => keys(box, ' ', ' ', ' '));
    agrees('click() toggles before it returns', form(), ({ box, note }) => (box.click(), note(box.checked)));
    agrees('Enter submits', form('checked'), ({ box }) => keys(box, 'Enter'));
    agrees('releasing outside does nothing', form(), ({ box }) => drag(box, outside()));
    agrees('its label toggles and focuses it', form(), ({ label }) => click(label));
    agrees(
      'inside a label it toggles once',
      (c) => `<form id="form"><label>${c[kind]('id="box" name="box"')} <b id="text">Text</b></label></form>`,
      async ({ box, text }) => {
        await click(box);
        await click(text);
      },
    );
    for (const where of ['box', 'root']) {
      agrees(`preventDefault() on ${where} stops the toggle`, form(), async (page) => {
        cancel(page[where], 'click');
        await click(page.box);
        await keys(page.box, ' ');
      });
    }
    agrees('a click listener can submit the new state', form(), ({ box, form }) => {
      box.addEventListener('click', () => form.requestSubmit());
      return click(box);
    });
    agrees('a change listener can undo it', form(), ({ box }) => {
      box.addEventListener('change', () => (box.checked = false));
      return click(box);
    });
    agrees('properties fire nothing, and reach the form at once', form(), ({ box, snapshot }) => {
      for (const change of [
        { checked: 1 },
        { value: '' },
        { value: 7 },
        { name: 'other' },
        { name: '' },
        { checked: undefined },
      ]) {
        Object.assign(box, change);
        snapshot();
      }
    });
    agrees('required blocks the form, and takes the focus', form('required'), ({ go }) => click(go));
    agrees('required is met by checking', form('required'), async ({ box, go }) => {
      await click(box);
      await click(go);
    });
    agrees(
      'required can come and go',
      form(),
      ({ box, snapshot }) => ((box.required = true), snapshot(), (box.required = false)),
    );
    agrees('a custom error wins, and outlasts a reset', form('required'), ({ box, form, snapshot, note }) => {
      box.setCustomValidity('No');
      form.reset();
      note([box.checkValidity(), box.reportValidity()]);
      snapshot();
      box.setCustomValidity('');
    });
    agrees('a cancelled invalid event keeps the focus away', form('required'), ({ box, after, note }) => {
      cancel(box, 'invalid');
      after.focus();
      note(box.reportValidity());
    });
    agrees('disabled is not sent or validated', form('checked disabled'), ({ box, go, label }) => {
      box.setCustomValidity('No');
      box.click();
      label.click();
      go.click();
    });
    agrees('reset restores the markup', form('checked'), async ({ box, form }) => {
      await click(box);
      form.reset();
    });
    agrees('the state follows its default until it is set', form(), ({ box, form, snapshot }) => {
      for (const change of [{ defaultChecked: true }, { checked: true }, { defaultChecked: false }]) {
        Object.assign(box, change);
        snapshot();
      }
      form.reset();
      snapshot();
      box.defaultChecked = true;
    });
    agrees(
      'several share a name',
      (c) =>
        `<form id="form">${[1, 2, 3].map((n) => c[kind](`id="b${n}" name="n" value="${n}"`)).join('')}</form>`,
      ({ b1, b3 }) => (b3.click(), b1.click()),
    );
    agrees('matches the form pseudo-classes', form('required'), ({ box, note }) => {
      const matching = () =>
        note([':valid', ':invalid', ':enabled', ':disabled'].filter((selector) => box.matches(selector)));
      matching();
      box.checked = true;
      matching();
      box.disabled = true;
      note(box.matches(':disabled'));
    });
    agrees('it is sent from a form that is not in the page', form(), ({ box, form, snapshot }) => {
      form.remove();
      box.checked = true;
      snapshot();
    });

    if (kind === 'checkbox') {
      for (const mixed of [true, false]) {
        agrees(`a cancelled click puts back indeterminate = ${mixed}`, form(), ({ box }) => {
          box.indeterminate = mixed;
          box.addEventListener('click', () => (box.indeterminate = !mixed));
          cancel(box, 'click');
          return click(box);
        });
      }
      agrees('a click listener can make it indeterminate', form(), ({ box }) => {
        box.addEventListener('click', () => (box.indeterminate = true));
        return click(box);
      });
      agrees('a click ends indeterminate', form(), ({ box }) => ((box.indeterminate = true), click(box)));
      agrees('a cancelled click or a reset keeps it', form(), async ({ box, form }) => {
        box.indeterminate = true;
        cancel(box, 'click');
        await click(box);
        form.reset();
      });
    }
  });
}
