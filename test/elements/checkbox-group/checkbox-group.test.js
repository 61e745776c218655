import { Idiomorph } from 'idiomorph';
import { setTexts } from '../../../src/texts/index.ts';
import '../../../src/index.ts';
import { describeAria } from '../../conformance/suites/index.js';
import {
  accessibleNodes,
  attach,
  click,
  entries,
  expect,
  expectAxeClean,
  expectFocus,
  focused,
  itWithDevtools,
  mount,
  press,
  record,
  settled,
  takeWarnings,
  until,
  wrap,
} from '../../support/index.js';

const box = (value, attributes = '') =>
  `<bare-checkbox id="${value}" value="${value}" ${attributes}>${value}</bare-checkbox>`;
const allBox = '<bare-checkbox id="all" all>All</bare-checkbox>';
const boxes = box('a') + box('b') + box('c');
const groupOf = (content, attributes = '') =>
  `<bare-checkbox-group id="group" name="n" aria-label="Letters" ${attributes}>${content}</bare-checkbox-group>`;
const setUp = (attributes, content = allBox + boxes) =>
  mount(`<form id="form"><fieldset id="fieldset">${groupOf(content, attributes)}</fieldset></form>`);

const state = (checkbox) => checkbox.getAttribute('aria-checked');

describe('bare-checkbox-group', () => {
  // First, since the first group on a page is what makes checkboxes look for one.
  it('takes checkboxes that were there before any group', async () => {
    const { host, a, b } = await mount(`<div id="host">${box('a')}${box('b', 'checked')}</div>`);
    const { group } = await wrap(host, groupOf('<slot></slot>'));
    await click(a);
    expect([group.values, state(a), state(b)]).to.deep.equal([['a', 'b'], 'true', 'true']);
  });

  it('owns the events and the form data', async () => {
    const { form, a } = await setUp(
      `values='["c"]'`,
      box('a', 'name="own"') + box('b') + box('c', 'name="own"'),
    );
    const events = record(form, 'valuechange input change', ({ type, target }) => `${type} ${target.id}`);
    const details = record(form, 'valuechange', ({ detail }) => detail);
    await click(a);
    expect(events).to.deep.equal(['valuechange group', 'input group', 'change group']);
    expect(details).to.deep.equal([
      {
        value: 'a',
        previous: 'c',
        values: ['a', 'c'],
        previousValues: ['c'],
        reason: 'pointer',
        final: true,
      },
    ]);
    expect(entries(form)).to.deep.equal(['n=a', 'n=c']);
  });

  it('leaves each checkbox a tab stop, and a switch alone', async () => {
    const { form, group, all, c } = await setUp('', `${allBox}${boxes}<bare-switch name="s">S</bare-switch>`);
    group.focus();
    expectFocus(all);
    await press('Tab', 'Tab', ' ', 'Tab', 'ArrowUp');
    expectFocus(c);
    await press('Tab', ' ');
    expect(entries(form)).to.deep.equal(['n=b', 's=on']);
  });

  for (const [refusal, attributes, type] of [
    ['controlled', 'controlled'],
    ['readonly', 'readonly'],
    ['interaction-disabled', 'interaction-disabled'],
    ['the proposal is cancelled', '', 'valuechange'],
    ['the click is cancelled', '', 'click'],
  ]) {
    it(`changes nothing when ${refusal}`, async () => {
      const { root, form, all, a, b } = await setUp(`values='["a"]' ${attributes}`);
      if (type) form.addEventListener(type, (event) => event.preventDefault());
      const events = record(form, 'input change');
      for (const checkbox of [all, a, b]) await click(checkbox);
      expect([all, a, b].map(state)).to.deep.equal(['mixed', 'true', 'false']);
      expect([events, entries(form), a.checked, b.checked]).to.deep.equal([[], ['n=a'], true, false]);
      if (attributes === 'readonly') await expectAxeClean(root);
    });
  }

  itWithDevtools('tells assistive technology that its checkboxes are readonly', async () => {
    const { group } = await setUp('readonly');
    const told = () => [...group.children].map((one) => one.attachInternals().ariaReadOnly);
    expect(await accessibleNodes('checkbox')).to.have.length(4);
    expect(told()).to.deep.equal(Array(4).fill('true'));
    group.readOnly = false;
    expect(told()).to.deep.equal(Array(4).fill(null));
  });

  it("follows a checkbox's `checked` and `value` at once, with no event", async () => {
    const { form, all, a, b, c } = await setUp(`values='["b", "z"]'`);
    const events = record(form, 'valuechange input change');
    a.checked = true;
    b.checked = false;
    c.value = 'z';
    expect([entries(form), state(all), events]).to.deep.equal([['n=a', 'n=z'], 'mixed', []]);
  });

  it('resets and restores as one', async () => {
    const { form, group, all, a } = await setUp('', allBox + box('a', 'checked') + box('b'));
    await click(all);
    form.reset();
    expect([entries(form), state(all)]).to.deep.equal([['n=a'], 'mixed']);
    group.formStateRestoreCallback('["b"]', 'restore');
    a.formStateRestoreCallback('true', 'restore');
    expect(entries(form)).to.deep.equal(['n=b']);
  });

  it('disables its checkboxes along with it', async () => {
    const { form, fieldset, group, all, a } = await setUp(
      `values='["a"]'`,
      allBox + box('a') + box('b', 'disabled'),
    );
    for (const holder of [group, fieldset]) {
      holder.disabled = true;
      expect([all, a].map((one) => one.matches('[aria-disabled=true]:not([tabindex])'))).to.deep.equal([
        true,
        true,
      ]);
      await settled();
      expect([entries(form), state(all)]).to.deep.equal([[], 'true']);
      holder.disabled = false;
      await settled();
      expect([entries(form), all.tabIndex, a.tabIndex]).to.deep.equal([['n=a'], 0, 0]);
    }
  });

  it('finds checkboxes at any depth, through slots and shadow roots, and late', async () => {
    const { host, late, a } = await mount(`<div id="host"><p>${box('a')}</p><div id="late"></div></div>`);
    const { form, group, all } = await wrap(
      host,
      `<form id="form">${groupOf(`${allBox}<slot></slot>`, `values='["b"]'`)}</form>`,
    );
    const { b } = await wrap(late, box('b'));
    expect([state(b), state(all)]).to.deep.equal(['true', 'mixed']);
    await click(all);
    expect(entries(form)).to.deep.equal(['n=a', 'n=b']);
    a.parentNode.slot = 'nowhere';
    await until(() => group.values.length === 1);
  });

  it('leaves a nested group its own, and gives a checkbox that leaves its own value back', async () => {
    const inner = groupOf(box('b')).replace('"group" name="n"', '"inner" name="m"');
    const { form, all, a } = await setUp('', allBox + box('a', 'name="own"') + inner);
    await click(all);
    expect(entries(form)).to.deep.equal(['n=a']);
    form.append(a);
    expect(entries(form)).to.deep.equal(['own=a']);
    await click(a);
    expect(entries(form)).to.deep.equal([]);
  });

  it('works as a clone, and after a morph', async () => {
    const { root, form, a } = await setUp(`values='["b"]'`);
    await click(a);
    const copy = attach(form.cloneNode(true));
    await settled();
    copy.querySelector('[all]').click();
    expect(entries(copy)).to.deep.equal(['n=a', 'n=b', 'n=c']);
    copy.remove();
    Idiomorph.morph(root.querySelector('fieldset'), groupOf(allBox + boxes, `values='["a"]'`), {
      morphStyle: 'innerHTML',
    });
    await settled();
    expect([entries(form), state(a), state(form.querySelector('[all]'))]).to.deep.equal([
      ['n=a'],
      'true',
      'mixed',
    ]);
  });

  it('hands the focus to a neighbour when the focused checkbox goes', async () => {
    const { b, c } = await setUp();
    b.focus();
    b.remove();
    await until(() => focused() === c);
  });

  it('is bound by `model`', async () => {
    const { scope, a, all } = await mount(
      `<bare-scope id="scope" state='{"picked": ["c"]}'>${groupOf(allBox + boxes, 'model="picked"')}</bare-scope>`,
    );
    await click(a);
    expect(scope.store.get('picked')).to.deep.equal(['a', 'c']);
    scope.store.set('picked', []);
    await until(() => state(all) === 'false');
  });

  it('is the control of a field', async () => {
    const { group, form } = await mount(`<form id="form"><bare-field><label>Letters</label>
      <bare-checkbox-group id="group" min="1">${boxes}</bare-checkbox-group></bare-field></form>`);
    form.reportValidity();
    await until(() => group.ariaInvalid === 'true');
    expect(group.labels).to.have.length(1);
  });

  describe('with `all`', () => {
    it('checks and clears the enabled ones in one proposal, and is mixed in between', async () => {
      const content =
        allBox + box('a') + box('b') + box('c', 'disabled checked') + box('d', 'interaction-disabled');
      const { group, all, a } = await setUp('', content);
      const proposals = record(group, 'valuechange', ({ detail }) => detail.values.join(''));
      const states = [state(all)];
      for (const checkbox of [a, all, all]) {
        await click(checkbox);
        states.push(state(all));
      }
      expect(states).to.deep.equal(['false', 'mixed', 'true', 'false']);
      expect(proposals).to.deep.equal(['ac', 'abc', 'c']);
    });

    it('follows checkboxes that come, go and are disabled, whatever is set on it', async () => {
      const { group, all } = await setUp('', `<bare-checkbox id="all" all checked></bare-checkbox>`);
      const after = async (change) => (change(), await settled(), state(all));
      expect([state(all), group.values]).to.deep.equal(['false', []]);
      expect([
        await after(() => group.insertAdjacentHTML('beforeend', box('a', 'checked'))),
        await after(() => group.insertAdjacentHTML('beforeend', box('b'))),
        await after(() => (group.lastChild.disabled = true)),
        await after(() => (all.checked = false)),
        await after(() => group.children[1].remove()),
      ]).to.deep.equal(['true', 'mixed', 'true', 'true', 'false']);
    });

    it('can be given to a checkbox, and taken from it', async () => {
      const { group, a } = await setUp(`values='["a", "b"]'`, boxes);
      a.all = true;
      await settled();
      expect([group.values, state(a)]).to.deep.equal([['b'], 'mixed']);
      a.all = false;
      await settled();
      expect([group.values, state(a)]).to.deep.equal([['a', 'b'], 'true']);
    });
  });

  describe('validity', () => {
    const problems = ({ validity }) =>
      ['valueMissing', 'rangeUnderflow', 'rangeOverflow', 'customError'].filter((flag) => validity[flag]);

    it('counts the checked ones against `required`, `min` and `max`', async () => {
      const { form, group, a } = await setUp('required max="1"');
      const judge = (changes) => [...problems(Object.assign(group, changes)), group.validationMessage];
      expect(judge({})).to.deep.equal(['valueMissing', 'Select at least one option.']);
      expect(judge({ values: ['a'] })).to.deep.equal(['']);
      expect(judge({ values: ['a', 'b'] })).to.deep.equal([
        'rangeOverflow',
        'Select no more than one option.',
      ]);
      expect(judge({ max: null, min: 3 })).to.deep.equal(['rangeUnderflow', 'Select at least 3 options.']);
      group.setCustomValidity('No');
      expect(judge({})).to.deep.equal(['rangeUnderflow', 'customError', 'No']);
      expect(judge({ min: 2 })).to.deep.equal(['customError', 'No']);
      expect(form.reportValidity()).to.equal(false);
      expectFocus(a);
    });

    it('speaks in the words that the app gives', async () => {
      const { group } = await setUp('min="2"');
      setTexts({ tooFewChecked: (min) => `Mindestens ${min}` });
      await settled();
      const message = group.validationMessage;
      setTexts({ tooFewChecked: undefined });
      expect(message).to.equal('Mindestens 2');
    });

    it('warns of bad limits and of duplicate values', async () => {
      const { group } = await setUp('min="few" max="-1"', allBox + allBox + box('a') + box('a'));
      expect([group.checkValidity(), takeWarnings().length]).to.deep.equal([true, 3]);
      Object.assign(group, { min: 2, max: 1 });
      await settled();
      expect(takeWarnings()).to.deep.equal([
        '<bare-checkbox-group min="2">: it is above max, so no choice is valid.',
      ]);
    });
  });
});

describeAria({
  tag: 'bare-checkbox-group',
  role: 'group',
  markup: (attributes = '') =>
    `<bare-checkbox-group id="control" ${attributes}><bare-checkbox value="a">A</bare-checkbox></bare-checkbox-group>`,
  focus: (group) => group.firstElementChild,
});
