import { Idiomorph } from 'idiomorph';
import { BareRadio, BareRadioGroup } from '../../../src/elements/radio/radio-group.define.ts';
import {
  attach,
  click,
  entries,
  expect,
  expectFocus,
  mount,
  press,
  record,
  settled,
  useTheme,
} from '../../support/index.js';

const radios = (...values) => values.map((value) => `<bare-radio value=${value}>Radio</bare-radio>`).join('');
const checkedIn = (root) =>
  [...root.querySelectorAll('[role=radio][checked][aria-checked=true]')].map(({ value }) => value);

describe('bare-radio-group', () => {
  useTheme();

  it('numbers radios that are in labels, and again when one leaves', async () => {
    const labels = ['a', 'b', 'c'].map((value) => `<label>${radios(value)}</label>`).join('');
    const { group } = await mount(`<bare-radio-group id="group">${labels}</bare-radio-group>`);
    const positions = () =>
      [...group.querySelectorAll('bare-radio')]
        .map((radio) => radio.attachInternals())
        .map(({ ariaPosInSet, ariaSetSize }) => `${ariaPosInSet} of ${ariaSetSize}`);
    expect(positions()).to.deep.equal(['1 of 3', '2 of 3', '3 of 3']);
    group.firstElementChild.remove();
    await settled();
    expect(positions()).to.deep.equal(['1 of 2', '2 of 2']);
  });

  it('applies a value when its radio arrives, and clears for null or undefined', async () => {
    const { form, group } = await mount(
      `<form id="form"><bare-radio-group id="group" name="r">${radios('a')}</bare-radio-group></form>`,
    );
    for (const [value, nothing] of [
      ['b', null],
      ['c', undefined],
    ]) {
      group.value = value;
      expect([group.value, entries(form)]).to.deep.equal([null, []]);
      group.insertAdjacentHTML('beforeend', `<p>${radios(value)}</p>`);
      expect([group.value, checkedIn(group), entries(form)]).to.deep.equal([value, [value], [`r=${value}`]]);
      group.value = nothing;
      expect([group.value, checkedIn(group)]).to.deep.equal([null, []]);
    }
  });

  it('prefers its own value to a checked radio', async () => {
    const { group } = await mount(
      `<bare-radio-group id="group" value="a">${radios('a', 'b checked')}</bare-radio-group>`,
    );
    expect(checkedIn(group)).to.deep.equal(['a']);
  });

  it('resets to a checked radio that arrived after the first render', async () => {
    const { form, group } = await mount(
      `<form id="form"><bare-radio-group id="group">${radios('a')}</bare-radio-group></form>`,
    );
    group.insertAdjacentHTML('beforeend', radios('b checked'));
    await click(group.firstChild);
    form.reset();
    expect(group.value).to.equal('b');
  });

  it('follows a morph from markup that checks another radio', async () => {
    const markup = (...values) => `<bare-radio-group id="group">${radios(...values)}</bare-radio-group>`;
    const { root, group } = await mount(markup('a checked', 'b', 'c'));
    await click(group.lastChild);
    Idiomorph.morph(root, markup('a', 'b checked', 'c'), { morphStyle: 'innerHTML' });
    await settled();
    expect([group.value, checkedIn(group)]).to.deep.equal(['b', ['b']]);
  });

  it('keeps one tab stop as radios are disabled, hidden, added and removed', async () => {
    const { group } = await mount(
      `<bare-radio-group id="group">${radios('a', 'b', 'c checked')}</bare-radio-group>`,
    );
    const [a, b, c] = group.children;
    for (const [change, stop] of [
      [() => (c.disabled = true), 'a'],
      [() => (a.hidden = true), 'b'],
      [() => group.insertAdjacentHTML('afterbegin', radios('z')), 'z'],
      [() => (b.checked = true), 'b'],
      [() => b.remove(), 'z'],
    ]) {
      change();
      await settled();
      expect([...group.querySelectorAll('[tabindex="0"]')].map(({ value }) => value)).to.deep.equal([stop]);
    }
  });

  for (const refusal of ['readonly', 'controlled', 'interaction-disabled']) {
    it(`is one tab stop after arrows have left the checked radio, while ${refusal}`, async () => {
      const { group, after } = await mount(
        `<bare-radio-group id="group" value="b" ${refusal}>${radios('a', 'b')}</bare-radio-group><input id="after">`,
      );
      group.focus();
      await press('ArrowUp', 'Tab');
      expectFocus(after);
      await press('Shift+Tab');
      expectFocus(group.lastChild);
    });
  }

  it('lets arrows reach an interaction-disabled radio without checking it', async () => {
    const { group } = await mount(
      `<bare-radio-group id="group" value="a">${radios('a', 'b interaction-disabled', 'c')}</bare-radio-group>`,
    );
    group.focus();
    await press('ArrowDown');
    expectFocus(group.children[1]);
    expect(group.value).to.equal('a');
    await press('ArrowDown');
    expect(group.value).to.equal('c');
  });

  it('leaves the keys of a field inside it alone, and a nested group to itself', async () => {
    const { outer, inner, field } = await mount(`
      <bare-radio-group id="outer" value="a">${radios('a')}<input id="field">
        <bare-radio-group id="inner" value="x">${radios('x', 'y')}</bare-radio-group>${radios('b')}
      </bare-radio-group>`);
    field.focus();
    await press('ArrowDown');
    expectFocus(field);
    inner.focus();
    await press('ArrowDown');
    outer.focus();
    await press('ArrowDown');
    expect([outer.value, inner.value]).to.deep.equal(['b', 'y']);
  });

  it('finds radios inside the shadow roots of its children', async () => {
    const { group } = await mount(
      '<bare-radio-group id="group" value="a"><div></div><div></div></bare-radio-group>',
    );
    const changes = record(group, 'change', () => group.value);
    [...group.children].forEach(
      (card, index) => (card.attachShadow({ mode: 'open' }).innerHTML = radios('ab'[index])),
    );
    group.focus();
    await press('ArrowDown');
    expect(changes).to.deep.equal(['b']);
  });

  it('works under other tag names, with the radios defined first', async () => {
    const root = attach(document.createElement('div'));
    root.innerHTML =
      '<x-group value="b"><x-radio value="a"></x-radio><x-radio value="b"></x-radio></x-group>';
    customElements.define('x-radio', class extends BareRadio {});
    await settled();
    customElements.define('x-group', class extends BareRadioGroup {});
    expect(checkedIn(root)).to.deep.equal(['b']);
  });
});
