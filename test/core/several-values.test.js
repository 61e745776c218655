// What containers of several values share, on the smallest one that can be made of it.

import fc from 'fast-check';
import { ChoiceControl } from '../../src/core/collections/choice-control.ts';
import { ChosenValues } from '../../src/core/collections/chosen-values.ts';
import { Collection } from '../../src/core/collections/collection.ts';
import { warnOfDuplicates } from '../../src/core/collections/duplicates.ts';
import { attribute, flag } from '../../src/core/element/attributes.ts';
import * as hook from '../../src/core/element/hooks.ts';
import { BareRadio, createStore } from '../../src/index.ts';
import { attach, entries, expect, mount, record, settled, takeWarnings, until } from '../support/index.js';

class TestChoice extends ChoiceControl {
  static {
    attribute(flag)(this, 'multiple');
  }

  [hook.collection] = new Collection(this, BareRadio);
  [hook.selection] = new ChosenValues(
    this,
    this[hook.collection],
    () => (this.toldOf = this[hook.selection].chosen.size),
  );

  [hook.itemClicked](item, _event, reason) {
    return () => this[hook.selection].proposeItem(item, reason);
  }
}
customElements.define('test-choice', TestChoice);

/** A capital is checked in markup. */
const items = (letters) =>
  [...letters]
    .map((one) => `<bare-radio value="${one.toLowerCase()}" ${one < 'a' ? 'checked' : ''}></bare-radio>`)
    .join('');

const setUp = (attributes, letters = 'abc') =>
  mount(
    `<form id="form"><test-choice id="list" name="n" ${attributes}>${items(letters)}</test-choice></form>`,
  );

const item = (list, value) => list.querySelector(`[value=${value}]`);

function expectValues(list, values) {
  expect(list.values).to.deep.equal([...values]);
  expect(list.value).to.equal(values[0] ?? null);
  expect([...list.querySelectorAll('[checked]')].map(({ value }) => value)).to.deep.equal([...values]);
  expect(entries(list.form)).to.deep.equal([...values].map((value) => `${list.name}=${value}`));
}

const orders = (steps) =>
  steps.length < 2
    ? [steps]
    : steps.flatMap((step, index) => orders(steps.toSpliced(index, 1)).map((rest) => [step, ...rest]));

describe('several values', () => {
  for (const [source, letters, ask] of [
    ['the property', 'abc', (list) => (list.values = ['c', 'a'])],
    ['the attribute', 'aBc', (list) => list.setAttribute('values', '["c", "a"]')],
    ['checked items', 'AbC', (list) => (list.name = 'n')],
  ]) {
    it(`come from ${source}, and are the default, in any order of arrival`, async () => {
      const form = attach(document.createElement('form'));
      const steps = [ask, (list) => (list.multiple = true), (list) => (list.innerHTML = items(letters))];
      const lists = orders([...steps, (list) => form.append(list)]).map((order, index) => {
        const list = new TestChoice();
        for (const step of order) step(list);
        list.name = `n${index}`;
        return list;
      });
      await settled();
      const all = () => lists.map(({ name }) => new FormData(form).getAll(name).join(''));
      expect(all()).to.deep.equal(Array(24).fill('ac'));
      for (const list of lists) list.values = ['b'];
      form.reset();
      expect(all()).to.deep.equal(Array(24).fill('ac'));
    });
  }

  it('take their default from items that a template fills in after it has put them in place', async () => {
    const list = Object.assign(new TestChoice(), { multiple: true, innerHTML: items('Xyz') });
    list.name = 'n';
    list.children[0].value = 'a';
    list.children[2].setAttribute('checked', '');
    attach(list);
    await settled();
    expect(list.defaultValues).to.deep.equal(['a', 'z']);
  });

  it('add a checked item that comes late to the default', async () => {
    const { form, list } = await setUp('multiple', 'Ab');
    list.insertAdjacentHTML('beforeend', items('C'));
    await settled();
    item(list, 'a').click();
    expectValues(list, 'c');
    form.reset();
    expectValues(list, 'ac');
  });

  it('are not sent once there are items and none has them', async () => {
    const { list } = await setUp(`multiple values='["z"]'`, '');
    expect(list.values).to.deep.equal(['z']);
    list.innerHTML = items('ab');
    expectValues(list, '');
  });

  it('wait for their items, whatever the user chooses meanwhile', async () => {
    const { list } = await setUp(`multiple values='["z", 1]'`, 'ab');
    item(list, 'b').click();
    list.insertAdjacentHTML('afterbegin', '<bare-radio value="1"></bare-radio>' + items('z'));
    expectValues(list, '1zb');
  });

  for (const bad of ['[a]', '"a"', '{}', 'null', '[["a"]]', '[null]']) {
    it(`warn once of ${bad}, and fall back to the checked items`, async () => {
      const { form, list } = await setUp(`multiple values='${bad}'`, 'aBc');
      expectValues(list, 'b');
      item(list, 'c').click();
      expectValues(list, 'bc');
      form.reset();
      expectValues(list, 'b');
      expect(takeWarnings()).to.deep.equal([
        `<test-choice values="${bad}">: expected a JSON list of strings.`,
      ]);
    });
  }

  it('are proposed as whole lists, and left alone while controlled', async () => {
    const { form, list } = await setUp(`multiple controlled values='["b"]'`);
    const events = record(form, 'valuechange input change', ({ detail }) => detail);
    item(list, 'a').click();
    expectValues(list, 'b');
    list.values = ['c'];
    form.reset();
    expectValues(list, 'c');
    const always = { reason: 'virtual', final: true };
    expect(events).to.deep.equal([
      { value: 'a', previous: 'b', values: ['a', 'b'], previousValues: ['b'], ...always },
      { value: 'b', previous: 'c', values: ['b'], previousValues: ['c'], ...always },
    ]);
  });

  it('are sent under the present name, without those of disabled items', async () => {
    const { form, list } = await setUp('multiple', 'AbC');
    list.name = 'other';
    expectValues(list, 'ac');
    item(list, 'a').disabled = true;
    expect([list.values, entries(form)]).to.deep.equal([['a', 'c'], ['other=c']]);
    list.removeAttribute('name');
    expect(entries(form)).to.deep.equal([]);
  });

  it('follow a default that is set, until they are set themselves', async () => {
    const { form, list } = await setUp('multiple', 'Abc');
    list.defaultValues = ['b', 'c'];
    expectValues(list, 'bc');
    list.value = 'a';
    list.defaultValues = ['c'];
    expectValues(list, 'a');
    form.reset();
    expectValues(list, 'c');
  });

  it('come down to the first without `multiple`', async () => {
    const { list } = await setUp('multiple', 'AbC');
    list.multiple = false;
    expectValues(list, 'a');
    item(list, 'b').setAttribute('checked', '');
    expectValues(list, 'b');
  });

  it('give the browser a state for Back, and take it again before the items are there', async () => {
    const { list } = await setUp('multiple', 'aBc');
    let saved;
    list.attachInternals().setFormValue = (_entry, state) => (saved = state);
    list.values = ['c', 'a'];
    const { list: next, form } = await setUp(`multiple values='["b"]'`, '');
    next.formStateRestoreCallback(saved, 'restore');
    next.innerHTML = items('abc');
    expectValues(next, 'ac');
    form.reset();
    expectValues(next, 'b');
  });

  it('are what `model` binds', async () => {
    const { scope, list } = await mount(`<bare-scope id="scope"><form>
      <test-choice id="list" name="n" multiple>${items('abc')}</test-choice></form></bare-scope>`);
    scope.store = createStore({ picked: ['c'] });
    list.setAttribute('model', 'picked');
    await until(() => list.value === 'c');
    item(list, 'a').click();
    expect(scope.store.get('picked')).to.deep.equal(['a', 'c']);
    scope.store.set('picked', []);
    await until(() => list.value === null);
  });

  it('tell the host and the form of a long list that arrives checked', async () => {
    const { form, list } = await setUp('multiple', '');
    list.innerHTML = Array.from(
      { length: 50 },
      (_, n) => `<bare-radio value="${n}" checked></bare-radio>`,
    ).join('');
    expect(list.values).to.have.length(50);
    await settled();
    expect([list.toldOf, entries(form).length]).to.deep.equal([50, 50]);
  });

  it('can be read outside a document, though no slot shows an item', async () => {
    const { list } = await setUp('multiple', 'AB');
    const wrapper = list.appendChild(document.createElement('div'));
    wrapper.append(item(list, 'b'));
    wrapper.attachShadow({ mode: 'open' }).innerHTML = '<p></p>';
    list.remove();
    expect(list.values).to.deep.equal(['a', 'b']);
  });

  it('warn of a value that two items have, but not while a render swaps them', async () => {
    const { list } = await setUp('multiple', '');
    warnOfDuplicates(list[hook.collection]);
    list.innerHTML = items('ab');
    await settled();
    list.children[0].value = 'b';
    list.children[1].value = 'a';
    await settled();
    expect(takeWarnings()).to.deep.equal([]);
    list.children[0].value = 'a';
    await settled();
    expect(takeWarnings()).to.deep.equal([
      '<bare-radio value="a">: another in its test-choice has this value.',
    ]);
  });

  it('are always those asked for that an item has, in the order of the items', () => {
    const letter = fc.constantFrom(...'abcde');
    const action = fc.tuple(
      fc.constantFrom('add', 'add', 'remove', 'click', 'check', 'ask', 'reset'),
      letter,
      fc.uniqueArray(letter),
    );
    const run = (script) => {
      const form = attach(document.createElement('form'));
      form.innerHTML = `<test-choice name="n" multiple>${items('z')}</test-choice>`;
      const list = form.firstChild;
      list.defaultValues = ['b'];
      let wanted = new Set('b');
      for (const [name, value, values] of script) {
        const one = item(list, value);
        if (name === 'add') {
          const node = one ?? Object.assign(new BareRadio(), { value });
          list.insertBefore(node, [...list.children].filter((child) => child !== one)[values.length] ?? null);
        } else if (name === 'ask') {
          list.values = values;
          wanted = new Set(values);
        } else if (name === 'reset') {
          form.reset();
          wanted = new Set('b');
        } else if (name === 'remove') {
          one?.remove();
        } else if (one) {
          if (name === 'click') one.click();
          else one.checked = !one.checked;
          if (!wanted.delete(value)) wanted.add(value);
        }
        expectValues(
          list,
          [...list.children].map(({ value }) => value).filter((value) => wanted.has(value)),
        );
      }
      form.remove();
    };
    fc.assert(fc.property(fc.array(action, { maxLength: 25, size: 'max' }), run), { seed: 14, numRuns: 100 });
  });
});
