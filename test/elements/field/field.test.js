import { Idiomorph } from 'idiomorph';
import '../../../src/elements/button/button.define.ts';
import '../../../src/elements/checkbox/checkbox.define.ts';
import '../../../src/elements/field/field.define.ts';
import '../../../src/elements/radio/radio-group.define.ts';
import '../../../src/elements/binding/scope.define.ts';
import '../../../src/elements/select/select.define.ts';
import '../../../src/elements/slider/slider.define.ts';
import {
  accessibleNodes,
  attach,
  click,
  expect,
  expectAxeClean,
  expectFocus,
  hover,
  itWithDevtools,
  mount,
  mouseDown,
  mouseUp,
  outside,
  press,
  record,
  settled,
  type,
  until,
  useTheme,
} from '../../support/index.js';

const content = (control, more = '') =>
  `<label>Hero</label>${control}<span slot="description">Help</span>${more}`;

async function setUp(control = '<input required>', more = '') {
  const page = await mount(`<form id="form" onsubmit="return false">
    <bare-field id="field">${content(control, more)}</bare-field>
    <input id="next" aria-label="Next"><bare-button id="send" type="submit">Send</bare-button>
  </form>`);
  const [label, input] = page.field.children;
  return { ...page, label, input };
}

const states = (field) =>
  ['hovered', 'focused', 'filled', 'touched', 'invalid'].filter((name) => field.hasAttribute(name));

/** The texts that describe a control, each of which must be on show. */
const description = (control) =>
  (control.getAttribute('aria-describedby')?.split(' ') ?? []).map((id) => {
    const text = control.getRootNode().getElementById(id);
    return text.checkVisibility() ? text.textContent : 'hidden';
  });

describe('bare-field', () => {
  useTheme();

  for (const [markup, role, keys] of [
    ['<input required>', 'textbox', ['a']],
    ['<textarea required></textarea>', 'textbox', ['a']],
    ['<bare-checkbox required></bare-checkbox>', 'checkbox', [' ']],
    [
      '<bare-radio-group required><bare-radio value="a">A</bare-radio></bare-radio-group>',
      'radiogroup',
      [' '],
    ],
    [
      '<bare-select required placeholder="Pick"><bare-option>A</bare-option></bare-select>',
      'combobox',
      ['Enter', 'End', 'Enter'],
    ],
  ]) {
    const tag = markup.split(' ')[0].slice(1);

    it(`shows the error of ${tag} once the user has left it, until it is mended`, async () => {
      const { root, field, input, next } = await setUp(markup);
      input.focus();
      await settled();
      expect([states(field), description(input)]).to.deep.equal([['focused'], ['Help']]);
      next.focus();
      await settled();
      expect(states(field)).to.deep.equal(['touched', 'invalid']);
      expect([description(input), input.ariaInvalid]).to.deep.equal([
        ['Help', input.validationMessage],
        'true',
      ]);
      await expectAxeClean(root);
      input.focus();
      await press(...keys);
      await until(() => !field.invalid);
      expect(states(field)).to.deep.equal(['focused', 'filled', 'touched']);
      expect([description(input), input.ariaInvalid]).to.deep.equal([['Help'], null]);
    });

    itWithDevtools(`names and describes ${tag} after a submission`, async () => {
      const { field, input, send } = await setUp(markup);
      await click(send);
      await until(() => field.invalid);
      const node = (await accessibleNodes(role)).find(({ name }) => name === 'Hero');
      expect(node.description).to.equal(`Help ${input.validationMessage}`);
    });
  }

  it('shows nothing for typing, a click on its label, or a quiet check', async () => {
    const { form, field, label, input } = await setUp('<input type="email" required>');
    form.checkValidity();
    await settled();
    form.addEventListener('input', () => form.checkValidity());
    await click(label);
    expectFocus(input);
    await type('a');
    await click(label);
    await settled();
    expect(states(field)).to.deep.equal(['hovered', 'focused', 'filled']);
    await press('Enter');
    await until(() => field.invalid);
  });

  for (const [how, submit] of Object.entries({
    'requestSubmit()': (form) => form.requestSubmit(),
    'reportValidity()': (form) => form.reportValidity(),
    'a form with novalidate': (form) => Object.assign(form, { noValidate: true }).requestSubmit(),
    'a form that cancels invalid': (form) => {
      form.addEventListener('invalid', (event) => event.preventDefault(), true);
      form.requestSubmit();
    },
  })) {
    it(`shows every error for ${how}, and clears them on reset`, async () => {
      const { form, field, next } = await setUp();
      const second = form.appendChild(field.cloneNode(true));
      await settled();
      submit(form);
      await until(() => field.invalid && second.invalid);
      next.focus();
      form.reset();
      await until(() => states(field).length + states(second).length === 0);
    });
  }

  it('shows the error slot in place of the message, and only then', async () => {
    const { form, field, input, own } = await setUp(
      '<input required>',
      '<b id="own" slot="error">Name her</b>',
    );
    expect(own.checkVisibility()).to.equal(false);
    form.requestSubmit();
    await until(() => field.invalid);
    expect(description(input)).to.deep.equal(['Help', 'Name her']);
  });

  it('shows, as text, a custom message set for an edit elsewhere', async () => {
    const { form, field, input, next } = await setUp('<input>');
    form.addEventListener('input', () => input.setCustomValidity('<b>Differs</b>'));
    input.focus();
    next.focus();
    await type('a');
    await until(() => field.invalid);
    expect(description(input)).to.deep.equal(['Help', '<b>Differs</b>']);
  });

  it('keeps the ARIA of the author, whose aria-invalid shows the error at once', async () => {
    const { field, input } = await setUp(
      '<input aria-describedby="more" aria-invalid="true">',
      '<i id="more">More</i><b id="taken" slot="error">Taken</b>',
    );
    expect([field.invalid, description(input)]).to.deep.equal([true, ['More', 'Help', 'Taken']]);
    input.ariaInvalid = 'false';
    await settled();
    expect([field.invalid, input.ariaInvalid, description(input)]).to.deep.equal([
      false,
      'false',
      ['More', 'Help'],
    ]);
  });

  it('is neither hovered nor invalid while its control is disabled', async () => {
    const { form, field, input } = await setUp();
    form.requestSubmit();
    await hover(input);
    await until(() => field.invalid && field.hovered);
    input.disabled = true;
    await until(() => !field.invalid && !field.hovered);
    await hover(outside());
  });

  it('follows a control that is replaced, and lets go of the old one', async () => {
    const { form, field, label, input } = await setUp();
    form.requestSubmit();
    await until(() => field.invalid);
    const slider = document.createElement('bare-slider');
    input.replaceWith(slider);
    await settled();
    expect([slider.getAttribute('aria-labelledby'), description(slider)]).to.deep.equal([label.id, ['Help']]);
    expect([field.invalid, description(input), input.ariaInvalid]).to.deep.equal([false, [], null]);
  });

  it('ties a control that is defined just after it, as in the bundle', async () => {
    const { root } = await mount(`<late-field>${content('<late-slider></late-slider>')}</late-field>`);
    for (const name of ['field', 'slider'])
      customElements.define(`late-${name}`, class extends customElements.get(`bare-${name}`) {});
    await settled();
    const [label, slider] = root.firstChild.children;
    expect([slider.getAttribute('aria-labelledby'), description(slider)]).to.deep.equal([label.id, ['Help']]);
  });

  for (const tag of ['button', 'bare-button']) {
    it(`waits with its error until a click ends, so that a ${tag} stays under the pointer`, async () => {
      const { field, input, below } = await mount(`
        <bare-field id="field"><input id="input" required><p slot="error" style="height: 80px">Needed</p></bare-field>
        <${tag} id="below">Cancel</${tag}>`);
      const clicks = record(below, 'click');
      await click(input);
      await mouseDown(below);
      await settled();
      expect(states(field)).to.deep.equal([]);
      await mouseUp();
      await until(() => field.invalid);
      expect(clicks).to.deep.equal(['click']);
    });
  }

  it('keeps a clone apart from its original, even in front of it', async () => {
    const { form, field, label, input } = await setUp();
    form.requestSubmit();
    await until(() => field.invalid);
    const clone = field.cloneNode(true);
    clone.querySelector('span').textContent = 'Other';
    field.before(clone);
    await settled();
    const [clonedLabel, clonedInput] = clone.children;
    expect([label.control === input, clonedLabel.control === clonedInput]).to.deep.equal([true, true]);
    expect([description(input), description(clonedInput)]).to.deep.equal([
      ['Help', input.validationMessage],
      ['Other'],
    ]);
    expect([clone.invalid, clonedInput.ariaInvalid]).to.deep.equal([false, null]);
  });

  it('ties everything again after a morph', async () => {
    const { form, field } = await setUp();
    form.requestSubmit();
    await until(() => field.invalid);
    Idiomorph.morph(field, `<bare-field id="field">${content('<input required>')}</bare-field>`);
    await settled();
    const { control } = field.querySelector('label');
    expect([field.invalid, description(control)]).to.deep.equal([true, ['Help', control.validationMessage]]);
  });

  it('works in a shadow root, with a wrapping label', async () => {
    const root = attach(document.createElement('div')).attachShadow({ mode: 'open' });
    root.innerHTML = '<form><bare-field><label>Hero <input required></label></bare-field></form>';
    await settled();
    root.firstChild.requestSubmit();
    const input = root.querySelector('input');
    await until(() => root.querySelector('bare-field').invalid);
    expect(description(input)).to.deep.equal([input.validationMessage]);
  });

  it('follows a value that comes from a store', async () => {
    const { scope, field } = await mount(
      `<bare-scope id="scope" state='{"a": "x"}'><bare-field id="field"><input model="a"></bare-field></bare-scope>`,
    );
    expect(field.filled).to.equal(true);
    scope.store.set('a', '');
    await settled();
    expect(field.filled).to.equal(false);
  });
});
