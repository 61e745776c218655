// What a control owes to the input that it wraps, and the suites that all controls and containers pass.

import { Idiomorph } from 'idiomorph';
import { describeContainer } from '../../conformance/suites/index.js';
import { describeValues } from '../../conformance/suites/values.js';
import {
  accessibleNodes,
  attach,
  click,
  expect,
  expectAxeClean,
  expectFocus,
  expectSame,
  hover,
  itWithDevtools,
  mount,
  part,
  press,
  record,
  settled,
  takeWarnings,
  type,
  until,
  useTheme,
  wrap,
} from '../../support/index.js';
import { chipsOf, cities, markup, option, setUp } from './support.js';

const plain = (attributes = '') =>
  `<bare-combobox id="box" ${attributes}><input id="input">${cities}</bare-combobox>`;

const namesOf = (element) => element.getAttributeNames().sort();

before(() => document.documentElement.style.setProperty('--bare-duration', '0s'));

describe("bare-combobox and the app's input", () => {
  useTheme();

  for (const [naming, html] of Object.entries({
    'a label for the input': `<label id="label" for="input">Name</label>${plain()}`,
    'a label for the host': `<label id="label" for="box">Name</label>${plain()}`,
    'a wrapping label': `<label><span id="label">Name</span> ${plain()}</label>`,
    'a field': `<bare-field><label id="label">Name</label>${plain()}</bare-field>`,
    'a wrapping label in a field': `<bare-field><label><span id="label">Name</span>${plain()}</label></bare-field>`,
    'aria-label': plain('aria-label="Name" readonly required'),
    'aria-labelledby': `<p id="name">Name</p>${plain('aria-labelledby="name"')}`,
  })) {
    it(`is clean under axe, and focused by its label, when named by ${naming}`, async () => {
      const { root, box, input, label } = await mount(html);
      await expectAxeClean(root);
      if (!label) return;
      await click(label);
      expectFocus(input);
      expect(box.open).to.equal(false);
    });

    itWithDevtools(`is named by ${naming}`, async () => {
      await mount(html.replace('id="box"', 'id="box" open'));
      const nodes = [...(await accessibleNodes('combobox')), ...(await accessibleNodes('listbox'))];
      expect(nodes.map(({ name }) => name)).to.deep.equal(['Name', 'Name']);
    });
  }

  it('takes an input that is late, nested or replaced, and gives the old one back as it was', async () => {
    const { box } = await mount(
      `<bare-combobox id="box" value="brn" required readonly>${cities}</bare-combobox>`,
    );
    box.insertAdjacentHTML('beforeend', '<input type="hidden"><input autocomplete="country">');
    const first = box.lastChild;
    await until(() => first.value === 'Bern');
    expect([first.role, first.autocomplete, first.readOnly, first.ariaRequired]).to.deep.equal([
      'combobox',
      'country',
      true,
      'true',
    ]);
    first.outerHTML = '<span><input></span>';
    const second = box.lastChild.firstChild;
    await until(() => second.value === 'Bern' && second.checkVisibility());
    expect(namesOf(first)).to.deep.equal(['autocomplete']);
  });

  it("passes on being disabled, takes that back, also in a clone, and leaves the app's own", async () => {
    const { box, input, set } = await mount(`<fieldset id="set" disabled>${plain()}</fieldset>`);
    const clone = attach(box.cloneNode(true));
    expect([input.disabled, clone.firstChild.disabled]).to.deep.equal([true, false]);
    set.disabled = false;
    box.interactionDisabled = true;
    expect([input.disabled, input.readOnly, input.ariaDisabled]).to.deep.equal([false, true, 'true']);
    input.focus();
    await press('a', 'ArrowDown');
    await click(part(box, 'trigger'));
    expect([box.open, input.value]).to.deep.equal([false, '']);
    box.interactionDisabled = false;
    input.readOnly = true;
    box.readonly = true;
    box.readonly = false;
    await settled();
    expect(input.readOnly).to.equal(true);
  });

  it('is one tab stop, is hovered, and takes the focus for `autofocus`', async () => {
    const { box, input, before, after } = await mount(
      `<input id="before">${plain('autofocus multiple values=\'["brn"]\'')}<input id="after">`,
    );
    expectFocus(input);
    await press('Tab');
    expectFocus(after);
    await press('Shift+Tab', 'ArrowDown', 'Shift+Tab');
    expectFocus(before);
    await hover(input);
    expect(box.hovered).to.equal(true);
  });

  it("keeps the input's events from its own listeners, but not from those that delegate", async () => {
    const { box, input, form, events } = await setUp();
    const own = record(input, 'input');
    const delegated = record(
      form,
      'input change',
      ({ type, target, data }) => `${type} ${target.id} ${data}`,
    );
    const blurs = record(box, 'blur');
    await press('b', 'Tab');
    expect([events, own, delegated, blurs]).to.deep.equal([[], ['input'], ['input input b'], ['blur']]);
  });

  it('keeps the focus and its attributes through a morph', async () => {
    const { root, input } = await mount(markup('value="brn"'));
    const before = namesOf(input);
    input.focus();
    Idiomorph.morph(root, markup('value="brn"'), { morphStyle: 'innerHTML' });
    await settled();
    expect([namesOf(input), input.value]).to.deep.equal([before, 'Bern']);
    expectFocus(input);
  });

  it('is missing while it has only text, and reports that on the input', async () => {
    const { box, input, form, after } = await setUp('required');
    const invalid = record(input, 'invalid');
    await type('b');
    expect(box.validity.valueMissing).to.equal(true);
    after.focus();
    form.reportValidity();
    expectFocus(input);
    await press('ArrowDown', 'Enter');
    expect([form.checkValidity(), invalid]).to.deep.equal([true, []]);
  });

  it("drops the user's text on a reset, by a script or a button", async () => {
    const { input, form, after } = await setUp('value="brn"');
    await type('x');
    form.reset();
    expect(input.value).to.equal('Bern');
    after.type = 'reset';
    await press('Escape');
    await click(after);
    expect(input.value).to.equal('Bern');
  });

  it('works with an input and options that are slotted in from outside', async () => {
    const { host, input } = await mount(`<div id="host"><input id="input" slot="text">${cities}</div>`);
    const { box } = await wrap(
      host,
      '<label for="box">Name</label><bare-combobox id="box" required><slot name="text"></slot><slot></slot></bare-combobox>',
    );
    const heard = record(host, 'input', () => box.value);
    box.reportValidity();
    expectFocus(input);
    await press('z', 'ArrowDown');
    expectSame(document.getElementById(input.getAttribute('aria-activedescendant')), host.lastChild);
    await press('Enter');
    expect([input.ariaLabel, input.value, heard]).to.deep.equal(['Name', 'Zürich', ['zrh']]);
  });

  it('warns of a wrapper around both the input and the options', async () => {
    await mount(`<bare-combobox><div><input>${cities}</div></bare-combobox>`);
    expect(takeWarnings()).to.have.length(1);
  });

  it("has a field's description and error on the input", async () => {
    const { field, box, input, help } = await mount(
      `<bare-field id="field"><label>Name</label>${plain('required')}<p id="help" slot="description">Help</p></bare-field>`,
    );
    expect(input.getAttribute('aria-describedby')).to.equal(help.id);
    input.focus();
    await type('x');
    expect([field.focused, field.filled]).to.deep.equal([true, true]);
    input.blur();
    await until(() => field.invalid && !field.filled && input.ariaInvalid === 'true');
    expect(input.getAttribute('aria-describedby').split(' ')).to.have.length(2);
    box.value = 'brn';
    await until(() => !field.invalid && field.filled && !input.ariaInvalid);
  });

  it('binds one value or several with `model`, and never the text', async () => {
    const { scope, box, input, tags } = await mount(
      `<bare-scope id="scope" state='{"city": "brn", "tags": ["x"]}'>${plain('model="city"')}
        <bare-combobox id="tags" model="tags" multiple custom-value><input></bare-combobox></bare-scope>`,
    );
    await until(() => input.value === 'Bern' && chipsOf(tags).length === 1);
    box.focus();
    input.select();
    await type('z');
    expect([scope.store.get('city'), input.value]).to.deep.equal(['brn', 'z']);
    await press('ArrowDown', 'Enter', 'Tab', 'y', 'Enter');
    expect([scope.store.get('city'), scope.store.get('tags')]).to.deep.equal(['zrh', ['x', 'y']]);
  });
});

describeValues({
  tag: 'bare-combobox',
  markup: (attributes = '') =>
    `<bare-combobox id="control" value="a" ${attributes}><input aria-label="Name">${option('a')}${option('b')}</bare-combobox>`,
  async usePointer(box) {
    await click(part(box, 'trigger'));
    if (box.open) await click(box.lastElementChild);
  },
  value: {
    property: 'value',
    defaultProperty: 'defaultValue',
    first: 'a',
    next: 'b',
    keys: ['ArrowDown', 'ArrowDown', 'Enter'],
    entry: (value) => [`field=${value}`],
    aria: (box) => box.firstChild.value,
  },
  except: {
    'proposes nothing while readonly, and is still sent': 'the input is what is readonly',
  },
});

describeContainer({
  tag: 'bare-combobox',
  item: 'bare-option',
  box: (content, more) =>
    `<bare-combobox id="container" ${more}><input aria-label="Trees"><div>${content}</div></bare-combobox>`,
  listOf: (box) => box.lastElementChild,
  enter: (box) => (Object.assign(box, { open: false, value: null }).focus(), press('ArrowDown')),
  current: (items) => items.find(({ active }) => active),
  choose: 'Enter',
  event: 'valuechange',
  wraps: true,
  ends: true,
  except: { 'follows the writing direction': 'Left and Right go back to the text' },
});
