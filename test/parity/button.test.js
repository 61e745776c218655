import '../../src/index.ts';
import { itExcept } from '../support/engine.js';
import { click, drag, keyDown, keyUp, outside, pointIn, press, type, useTheme } from '../support/index.js';
import { agrees, cancel, keys } from './twins.js';

describe('parity: button', () => {
  useTheme();

  const form =
    (attributes = '', fields = '<input id="a" name="a" value="1"><input id="b" name="b">') =>
    (c) =>
      `<form id="form">${fields}${c.button(`id="go" type="submit" name="go" value="yes" ${attributes}`)}<input name="z"></form>`;
  const required = '<input id="a" name="a" required><input id="b">';

  agrees('a click submits, with its entry in tree order', form(), ({ go }) => click(go));
  agrees('Enter and Space submit', form(), ({ go }) => keys(go, 'Enter', ' '));
  agrees('click() submits before it returns', form(), ({ go, note }) => note(go.click()));
  agrees('a dispatched click submits', form(), ({ go }) => {
    go.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
  });
  agrees('a click that does not bubble submits', form(), ({ go, note }) =>
    note(go.dispatchEvent(new MouseEvent('click'))),
  );
  for (const bubbles of [false, true]) {
    agrees(
      `a click on its child submits only if it bubbles: ${bubbles}`,
      (c) => `<form id="form">${c.button('id="go" type="submit"', '<b id="child">Go</b>')}</form>`,
      ({ child }) => void child.dispatchEvent(new MouseEvent('click', { bubbles })),
      itExcept(bubbles ? {} : { webkit: 'submits either way' }),
    );
  }
  agrees('Enter acts going down, and Space coming up', form(), async ({ go, note }) => {
    go.focus();
    for (const key of ['Enter', ' ']) {
      await keyDown(key);
      note('down');
      await keyUp(key);
      note('up');
    }
  });
  agrees('releasing outside does nothing', form(), ({ go }) => drag(go, outside()));
  agrees('other keys do nothing', form(), ({ go }) => keys(go, 'a', 'ArrowDown', 'Escape'));

  for (const where of ['go', 'form', 'root']) {
    agrees(`preventDefault() on ${where} stops the submit`, form(), (page) => {
      cancel(page[where], 'click');
      return click(page.go);
    });
    for (const method of ['stopPropagation', 'stopImmediatePropagation']) {
      agrees(`${method}() on ${where} does not stop it`, form(), async (page) => {
        page[where].addEventListener('click', (event) => event[method]());
        page.note(page.go.click());
        await click(page.go);
      });
    }
  }
  agrees(
    'a cancelled keydown stops Enter',
    form(),
    ({ go, root }) => (cancel(root, 'keydown'), keys(go, 'Enter')),
  );
  agrees('a cancelled keyup stops Space', form(), ({ go, root }) => (cancel(root, 'keyup'), keys(go, ' ')));

  for (const [change, apply] of Object.entries({
    disabled: (go) => (go.disabled = true),
    removed: (go) => go.remove(),
    'made a reset button': (go) => (go.type = 'reset'),
    'given another value': (go) => (go.value = 'later'),
  })) {
    agrees(`${change} by its own click listener`, form(), ({ go, after }) => {
      go.addEventListener('click', () => apply(go));
      after.focus();
      go.click();
    });
  }

  agrees(
    'overrides the form',
    form('formaction="/x" formmethod="post" formenctype="text/plain" formtarget="t"'),
    ({ go }) => click(go),
  );
  agrees('an invalid field blocks it, and takes the focus', form('', required), ({ go }) => click(go));
  agrees('formnovalidate lets it through', form('formnovalidate', required), ({ go }) => click(go));
  agrees(
    'novalidate lets it through',
    form('', required),
    ({ go, form }) => ((form.noValidate = true), click(go)),
  );
  agrees('its own custom error blocks it', form(), ({ go }) => (go.setCustomValidity('No'), go.click()));
  agrees('a custom error on a plain button does not count', form(), ({ go, form, note }) => {
    go.setCustomValidity('No');
    go.type = 'button';
    note(form.checkValidity());
  });
  agrees('disabled does nothing', form('disabled'), async ({ go, a }) => {
    go.click();
    await keys(a, 'Tab', 'Tab', 'Shift+Tab');
  });
  agrees('requestSubmit() sends no button', form(), ({ form }) => form.requestSubmit());
  agrees('is listed in its form', form(), ({ form, go, note }) =>
    note([form.length, form.elements.go === go, go.form === form]),
  );
  agrees(
    'fields may shadow the members of the form',
    form('', '<input name="elements"><input id="a" name="requestSubmit">'),
    ({ a }) => keys(a, 'Enter'),
  );

  const marked = form('class="wide" data-ask="Sure?"');
  agrees('the submitter reads as the button', marked, async ({ go, form, note }) => {
    form.addEventListener('submit', ({ submitter: it }) =>
      note([it.id, it.className, it.dataset.ask, it.getAttribute('data-ask'), it.textContent, it.type]),
    );
    await click(go);
  });
  agrees('what is done to the submitter later holds for the button', marked, ({ go, form, a, note }) => {
    let submitter;
    form.addEventListener('submit', (event) => ({ submitter } = event));
    a.focus();
    go.click();
    for (const busy of [true, false]) {
      submitter.disabled = busy;
      submitter.innerHTML = busy ? '<i>Wait</i>' : 'Go';
      submitter.classList.toggle('busy', busy);
      submitter.setAttribute('aria-busy', busy);
      note([go.innerHTML, go.className, go.getAttribute('aria-busy'), submitter.closest('form') === form]);
      go.click();
    }
  });
  agrees('a submit listener can still change what the submitter sends', form(), ({ go, form }) => {
    form.addEventListener('submit', ({ submitter }) => submitter.setAttribute('value', 'later'));
    go.click();
  });
  agrees('closest() finds a submit button by its native tag', form(), ({ go, note }) => {
    for (const selector of ['button', 'a, button', 'button ,a', 'form', '.button', 'button b', 'x-button'])
      note(go.closest(selector)?.id);
  });

  const two = (first) => (c) =>
    `<form id="form"><input id="a" name="a"><input id="b" name="b"><textarea id="text"></textarea>${first(c)}
    ${c.button('id="second" type="submit" name="do" value="2"')}</form>`;
  const first = (attributes) => (c) => c.button(`id="first" name="do" value="1" ${attributes}`);

  agrees('sends only the activating button', two(first('type="submit"')), ({ second }) => click(second));
  agrees(
    'Enter in a field commits it, then clicks the first submit button once',
    two(first('type="submit"')),
    async ({ a }) => {
      a.focus();
      await type('hi');
      await press('Enter');
    },
  );
  agrees('Enter passes over a plain button', two(first('type="button"')), ({ a }) => keys(a, 'Enter'));
  agrees(
    'Enter prefers an earlier native button',
    two(() => '<button id="first" name="do" value="n">Go</button>'),
    ({ a }) => keys(a, 'Enter'),
  );
  agrees('Enter in a textarea does not submit', two(first('type="submit"')), ({ text }) =>
    keys(text, 'Enter'),
  );
  agrees(
    'Enter does nothing when the default button is disabled',
    form('disabled', '<input id="a">'),
    ({ a }) => keys(a, 'Enter'),
  );
  agrees('Enter reaches a hidden default button', form('hidden'), ({ a }) => keys(a, 'Enter'));
  agrees(
    'a cancelled Enter does not submit',
    form(),
    ({ a, root }) => (cancel(root, 'keydown'), keys(a, 'Enter')),
  );
  agrees('Enter submits though the field stops the key', form(), ({ a }) => {
    for (const type of ['keydown', 'keypress']) a.addEventListener(type, (event) => event.stopPropagation());
    return keys(a, 'Enter');
  });
  agrees('a cancelled click stops Enter', form(), ({ a, go }) => (cancel(go, 'click'), keys(a, 'Enter')));
  agrees(
    'Enter in a form with one field sends the button too',
    (c) =>
      `<form id="form"><input id="a" name="a">${c.button('id="go" type="submit" name="go" value="1"')}</form>`,
    ({ a }) => keys(a, 'Enter'),
  );

  const apart = (c) =>
    `<form id="form"><input id="a" name="a"></form><input id="b" name="b" form="form">
    <form id="other">${c.button('id="go" type="submit" name="go" value="1" form="form"')}</form>`;
  agrees('the form attribute wins over the ancestor', apart, ({ go }) => click(go));
  agrees('Enter finds a button and a field that are tied by id', apart, async ({ a, b }) => {
    await keys(a, 'Enter');
    await keys(b, 'Enter');
  });
  agrees('a form attribute that matches nothing leaves it without a form', form('form="nothing"'), ({ go }) =>
    click(go),
  );

  const resettable = (c) =>
    `<form id="form"><input id="a" name="a" value="1">${c.button('id="go" type="reset"')}</form>`;
  agrees('a reset button resets', resettable, ({ a, go }) => ((a.value = '2'), click(go)));
  agrees(
    'a cancelled reset does not',
    resettable,
    ({ a, go, form }) => ((a.value = '2'), cancel(form, 'reset'), click(go)),
  );

  agrees(
    'its label clicks it',
    (c) => `<label id="label" for="go">Label</label>${form()(c)}`,
    ({ label }) => click(label),
  );
  agrees(
    'a disabled fieldset spares its first legend',
    (c) =>
      `<form id="form"><fieldset disabled><legend>${c.button('id="a" type="submit"')}</legend>${c.button('id="b" type="submit"')}</fieldset></form>`,
    ({ a, b }) => (a.click(), b.click()),
  );
  agrees(
    'it closes a dialog form with its value',
    (c) =>
      `<dialog id="dialog"><form method="dialog">${c.button('id="go" type="submit" value="yes"')}</form></dialog>`,
    ({ dialog, go, note, before, snapshot }) => {
      dialog.addEventListener('submit', (event) => event.stopPropagation());
      before.focus();
      dialog.showModal();
      snapshot();
      go.click();
      note([dialog.open, dialog.returnValue]);
    },
  );
});

describe('parity: button with a popover', () => {
  useTheme();

  const page =
    (attributes = '') =>
    (c) =>
      `<form id="form">${c.button(`id="go" ${attributes} type="button" popovertarget="tip"`)}</form>
      <div id="tip" popover>Tip</div><div id="other" popover>Other</div>`;
  const showing = ({ root, note }) => note([...root.querySelectorAll(':popover-open')].map(({ id }) => id));

  for (const action of ['toggle', 'show', 'HIDE', '']) {
    agrees(`the action "${action}"`, page(`popovertargetaction="${action}"`), async (page) => {
      const { go, tip, note } = page;
      note([go.popoverTargetAction, go.popoverTargetElement === tip]);
      tip.addEventListener('command', () => note('command'));
      for (const activate of [() => click(go), () => keys(go, 'Enter'), () => go.click()]) {
        for (const open of [false, true]) {
          tip.togglePopover(open);
          await activate();
          showing(page);
        }
      }
    });
  }
  agrees('the last of the property and the attribute wins', page(), (page) => {
    const { go, other, note } = page;
    for (const change of [
      () => (go.popoverTargetElement = other),
      () => go.setAttribute('popovertarget', 'tip'),
      () => (go.popoverTargetElement = null),
    ]) {
      change();
      go.click();
      note([go.getAttribute('popovertarget'), go.popoverTargetElement?.id]);
      showing(page);
    }
  });
  agrees('a cancelled click shows nothing', page(), (page) => {
    cancel(page.go, 'click');
    page.go.click();
    showing(page);
  });
  agrees('a submit button only submits', page('type="submit"'), (page) => (page.go.click(), showing(page)));
  agrees('a target that is no popover is left alone', page(), (page) => {
    page.tip.popover = null;
    page.go.click();
    showing(page);
  });
});

describe('parity: button without a theme', () => {
  agrees(
    'a drag over its text selects nothing',
    ({ button }) => button('id="button" type="button"', 'A long label'),
    async ({ button, note }) => {
      await drag(pointIn(button, 0.1), pointIn(button, 0.5), pointIn(button, 0.9));
      note(`${getSelection()}`);
    },
  );
});
