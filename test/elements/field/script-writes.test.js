import { Idiomorph } from 'idiomorph';
import '../../../src/elements/checkbox/checkbox.define.ts';
import '../../../src/elements/field/field.define.ts';
import { expect, expectFocus, expectSame, mount, settled, until } from '../../support/index.js';

async function setUp(control, outside = '') {
  const page = await mount(`<form id="form" novalidate onsubmit="return false">
    <bare-field id="field"><label>Name</label>${control}</bare-field>${outside}<bare-field id="spare"></bare-field></form>`);
  page.form.requestSubmit();
  await until(() => page.field.touched);
  return { ...page, control: page.field.children[1] };
}

const select = '<select required><option></option><option>a</option></select>';

describe('bare-field: changes from a script', () => {
  for (const [markup, write] of [
    ['<input required>', (input) => (input.value = 'x')],
    ['<input required>', (input) => input.setRangeText('x')],
    ['<textarea required></textarea>', (area) => (area.value = 'x')],
    ['<input type="number" required>', (input) => (input.valueAsNumber = 1)],
    ['<input type="number" required>', (input) => input.stepUp()],
    ['<input type="date" required>', (input) => (input.valueAsDate = new Date(0))],
    ['<input type="checkbox" required>', (input) => (input.checked = true)],
    ['<bare-checkbox required></bare-checkbox>', (box) => (box.checked = true)],
    [select, (list) => (list.value = 'a')],
    [select, (list) => (list.selectedIndex = 1)],
    [select, (list) => (list.options[1].selected = true)],
  ]) {
    it(`follows ${write} on ${markup}`, async () => {
      const { field, control } = await setUp(markup);
      expect([field.filled, field.invalid]).to.deep.equal([false, true]);
      write(control);
      await field.updateComplete;
      expect([field.filled, field.invalid, control.ariaInvalid]).to.deep.equal([true, false, null]);
    });
  }

  for (const markup of ['<input>', '<bare-checkbox></bare-checkbox>']) {
    it(`follows a custom validity on ${markup}`, async () => {
      const { field, control } = await setUp(markup);
      for (const message of ['Taken', 'Too rude', '']) {
        control.setCustomValidity(message);
        await settled();
        expect([field.invalid, field.textContent]).to.deep.equal([Boolean(message), `Name${message}`]);
      }
    });
  }

  it('follows a radio that another unchecks', async () => {
    const { field, other } = await setUp(
      '<input type="radio" name="a" checked>',
      '<input id="other" type="radio" name="a">',
    );
    expect(field.filled).to.equal(true);
    other.checked = true;
    await field.updateComplete;
    expect(field.filled).to.equal(false);
  });

  it('follows a control into another field', async () => {
    const { spare, control } = await setUp('<input>');
    spare.append(control);
    await settled();
    control.value = 'x';
    await spare.updateComplete;
    expect(spare.filled).to.equal(true);
  });

  for (const [name, letGo] of Object.entries({
    'the control leaves': ({ form, control }) => form.append(control),
    'the field is removed': ({ field }) => field.remove(),
  })) {
    it(`leaves nothing on the control once ${name}`, async () => {
      const page = await setUp(select);
      const { control } = page;
      const own = { ...Object.getOwnPropertyDescriptor(HTMLSelectElement.prototype, 'value') };
      Object.defineProperty(control, 'value', own);
      page.field.requestUpdate();
      await settled();
      letGo(page);
      await settled();
      expect(Object.getPrototypeOf(control) === HTMLSelectElement.prototype).to.equal(true);
      expect(Object.getPrototypeOf(control[0]) === HTMLOptionElement.prototype).to.equal(true);
      expect(Object.getOwnPropertyDescriptor(control, 'value')).to.deep.equal(own);
      expect(Object.hasOwn(control, 'setCustomValidity')).to.equal(false);
    });
  }
});

describe('bare-field: a morph', () => {
  it('keeps a native control that its label wraps, with its focus', async () => {
    const markup = '<bare-field><label>Name <input></label><span slot="description">Help</span></bare-field>';
    const { root } = await mount(markup);
    const input = root.querySelector('input');
    input.focus();
    Idiomorph.morph(root, markup, { morphStyle: 'innerHTML' });
    await settled();
    expectSame(root.querySelector('label').control, input);
    expectFocus(input);
    expect(input.getAttribute('aria-describedby')).to.equal(root.querySelector('span').id);
  });
});
