import '../../../src/elements/button/button.define.ts';
import '../../../src/elements/checkbox/checkbox.define.ts';
import '../../../src/elements/dialog/dialog.define.ts';
import '../../../src/elements/radio/radio-group.define.ts';
import '../../../src/elements/binding/scope.define.ts';
import '../../../src/elements/select/select.define.ts';
import '../../../src/elements/slider/slider.define.ts';
import '../../../src/elements/checkbox/switch.define.ts';
import { createStore } from '../../../src/store/index.ts';
import {
  click,
  devtools,
  expect,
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
} from '../../support/index.js';

async function setUp(value, markup) {
  const page = await mount(
    `<form id="form"><bare-scope id="scope" state='${JSON.stringify({ a: value })}'>${markup}</bare-scope></form>`,
  );
  const { store } = page.scope;
  return { ...page, store, get: () => store.get('a'), set: (next) => (store.set('a', next), settled()) };
}

const options = (tag) => [1, 2, 3].map((n) => `<${tag} value="${n}">${n}</${tag}>`).join('');
const inputs = (type) =>
  [1, 2, 3].map((n) => `<input type="${type}" name="x" value="${n}" model="a">`).join('');

describe('model', () => {
  useTheme();

  // Markup, the first value, keys, the value they give, and a value from the app, each with the form's data.
  const kinds = [
    ['<input name="x" model="a">', ['a', 'a'], ['End', 'b'], ['ab', 'ab'], [null, '']],
    ['<textarea name="x" model="a"></textarea>', ['', ''], ['1'], ['1', '1'], ['z', 'z']],
    ['<input type="number" name="x" model="a">', [4, '4'], ['End', 'Backspace'], [null, ''], [7.5, '7.5']],
    ['<input type="range" name="x" model="a">', [4, '4'], ['ArrowUp'], [5, '5'], [9, '9']],
    ['<input type="checkbox" name="x" model="a">', [true, 'on'], [' '], [false, ''], [true, 'on']],
    [inputs('checkbox'), [[2], '2'], [' '], [[2, 1], '1,2'], [[3], '3']],
    [inputs('radio'), [1, '1'], ['ArrowDown'], [2, '2'], [null, '']],
    [`<select name="x" model="a">${options('option')}</select>`, ['2', '2'], ['3'], ['3', '3'], ['1', '1']],
    [
      `<select multiple name="x" model="a">${options('option')}</select>`,
      [[1, 2], '1,2'],
      ['End'],
      [[3], '3'],
      [[], ''],
    ],
    ['<bare-checkbox name="x" model="a"></bare-checkbox>', [true, 'on'], [' '], [false, ''], [true, 'on']],
    ['<bare-switch name="x" model="a"></bare-switch>', [false, ''], [' '], [true, 'on'], [false, '']],
    ['<bare-slider name="x" model="a"></bare-slider>', [30, '30'], ['ArrowUp'], [31, '31'], [0, '0']],
    [
      `<bare-radio-group name="x" model="a">${options('bare-radio')}</bare-radio-group>`,
      [2, '2'],
      ['ArrowDown'],
      [3, '3'],
      [null, ''],
    ],
    [
      `<bare-select name="x" model="a">${options('bare-option')}</bare-select>`,
      ['2', '2'],
      ['Enter', 'End', 'Enter'],
      ['3', '3'],
      [null, ''],
    ],
  ];

  for (const [markup, first, keys, chosen, assigned] of kinds) {
    it(`binds both ways, and follows a reset: ${markup.split('>')[0]}>`, async () => {
      const { form, scope, get, set } = await setUp(first[0], markup);
      const state = () => [get(), `${new FormData(form).getAll('x')}`];
      expect(state()).to.deep.equal(first);
      scope.firstElementChild.focus();
      await press(...keys);
      expect(state()).to.deep.equal(chosen);
      const events = record(form, 'input change valuechange');
      await set(assigned[0]);
      expect([state(), events]).to.deep.equal([assigned, []]);

      const edited = markup.startsWith('<bare-') ? chosen[0] : first[0] || chosen[0];
      await set(edited);
      form.reset();
      await settled();
      const [value, data] = state();
      expect(value).not.to.deep.equal(edited);
      expect(value === true ? 'on' : `${value || ''}`).to.equal(data);
    });
  }

  it('resets to the markup, or for a kit control without a value there to its first bound one', async () => {
    const { root, native, custom } = await mount(`<form><bare-scope>
      <input model="name" value="Hero"><bare-slider model="a" value="10"></bare-slider><bare-slider model="b"></bare-slider>
      <bare-switch model="c"></bare-switch><button id="native" type="reset">R</button><bare-button id="custom" type="reset">R</bare-button>
    </bare-scope></form>`);
    const store = (root.querySelector('bare-scope').store = createStore({
      name: 'Ada',
      a: 1,
      b: 2,
      c: true,
    }));
    await settled();
    for (const button of [native, custom]) {
      Object.entries({ name: 'Grace', a: 3, b: 4, c: false }).forEach((entry) => store.set(...entry));
      await click(button);
      await until(() => store.get('name') === 'Hero');
      expect(['a', 'b', 'c'].map(store.get)).to.deep.equal([10, 2, true]);
    }
  });

  it('keeps the store when a reset is cancelled', async () => {
    const { form, get } = await setUp(500, '<bare-slider model="a"></bare-slider>');
    form.addEventListener('reset', (event) => event.preventDefault());
    form.reset();
    await settled();
    expect(get()).to.equal(500);
  });

  it('keeps the caret, also when the app rewrites the text', async () => {
    const { input, store, get } = await setUp('ad', '<input id="input" model="a"><input model="a">');
    input.focus();
    input.setSelectionRange(1, 1);
    await type('bc');
    expect([get(), input.selectionStart, input.nextSibling.value]).to.deep.equal(['abcd', 3, 'abcd']);
    store.subscribe('a', (text) => store.set('a', text.toUpperCase()));
    await type('xy');
    expect([input.value, input.selectionStart]).to.deep.equal(['ABCXYD', 5]);
  });

  it('leaves a number as it is being typed', async () => {
    const { input, get } = await setUp(0, '<input id="input" model="a">');
    input.focus();
    input.select();
    await type('-1.0');
    expect([input.value, get()]).to.deep.equal(['-1.0', -1]);
  });

  itWithDevtools('keeps a composition going while the app rewrites the value', async () => {
    const { input, store, get } = await setUp('', '<input id="input" model="a">');
    store.subscribe('a', (text) => store.set('a', text.toUpperCase()));
    const events = record(input, 'compositionstart compositionend');
    input.focus();
    for (const text of ['k', 'かn'])
      await devtools('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    expect([input.value, get()]).to.deep.equal(['かn', 'かN']);
    await devtools('Input.insertText', { text: '漢a' });
    expect([input.value, get(), ...events]).to.deep.equal([
      '漢A',
      '漢A',
      'compositionstart',
      'compositionend',
    ]);
  });

  it('has set the store when listeners run, and takes back what the app undoes', async () => {
    const { box, store, get } = await setUp(false, '<bare-checkbox id="box" model="a">A</bare-checkbox>');
    const seen = record(box, 'input', get);
    await click(box);
    store.subscribe('a', () => store.set('a', true));
    await click(box);
    expect([seen, box.checked]).to.deep.equal([[true, true], true]);
  });

  it('leaves a refused or controlled proposal to the app', async () => {
    const { box, get, set } = await setUp(false, '<bare-checkbox id="box" model="a">A</bare-checkbox>');
    box.addEventListener('valuechange', (event) => event.preventDefault(), { once: true });
    await click(box);
    box.controlled = true;
    await click(box);
    expect(get()).to.equal(false);
    await set(true);
    expect(box.checked).to.equal(true);
  });

  it('warns with the name of a key that does not exist, and leaves the control working', async () => {
    const { input, store } = await setUp(1, '<input id="input" model="volme" value="x"><p model="a"></p>');
    const [missing, unfit] = takeWarnings();
    expect(missing).to.match(/input model.*key "volme"/);
    expect(unfit).to.match(/p model.*no checked, value or open/);
    input.focus();
    await press('End', 'y');
    expect([input.value, store.has('volme')]).to.deep.equal(['xy', false]);
  });

  it('only warns of an element with nothing to bind, whatever happens to it later', async () => {
    const { note, store } = await setUp('', '<p id="note" contenteditable model="a">Note</p>');
    await click(note);
    await press('y');
    note.toggleAttribute('open');
    await settled();
    expect([takeWarnings().length, store.get('a')]).to.deep.equal([1, '']);
  });

  it('writes to the outer scope from an inner one, until the control is removed', async () => {
    const { root, input, get } = await setUp(
      '',
      `<bare-scope state='{"b": 1}'><input id="input" model="a"></bare-scope>`,
    );
    input.focus();
    await type('x');
    root.append(input);
    input.focus();
    await type('y');
    expect([get(), input.value.length]).to.deep.equal(['x', 2]);
  });

  it('applies a value whose option, range or element arrives late', async () => {
    const { select, range, late, get } = await setUp(
      300,
      '<select id="select" model="a"></select><input id="range" type="range" model="a"><late-slider id="late" model="a" max="999"></late-slider>',
    );
    select.append(new Option('1'), new Option('300'));
    range.max = 999;
    customElements.define('late-slider', class extends customElements.get('bare-slider') {});
    await settled();
    expect([select.value, range.value, late.value, get()]).to.deep.equal(['300', '300', 300, 300]);
  });

  it('follows a dialog however it opens and closes, and not the controls inside it', async () => {
    const { scope, dialog, opener, done, input } =
      await mount(`<bare-scope id="scope" state='{"open": true, "name": ""}'>
      <bare-button id="opener" commandfor="dialog" command="--open">Open</bare-button>
      <bare-dialog id="dialog" model="open" label="Hero">
        <form method="dialog"><input id="input" model="name"><button id="done">Done</button></form>
      </bare-dialog>
    </bare-scope>`);
    const state = () => [scope.store.get('open'), dialog.open];
    input.focus();
    await type('a');
    expect([...state(), scope.store.get('name')]).to.deep.equal([true, true, 'a']);
    for (const close of [
      () => press('Escape'),
      () => click(done),
      () => dialog.close(),
      () => scope.store.set('open', false),
    ]) {
      await close();
      await settled();
      expect(state()).to.deep.equal([false, false]);
      await until(() => !dialog.closing);
      await click(opener);
      expect(state()).to.deep.equal([true, true]);
      await until(() => part(dialog, 'dialog').getAnimations().length === 0);
    }
    dialog.addEventListener('openchange', (event) => event.preventDefault());
    await press('Escape');
    expect(state()).to.deep.equal([true, true]);
  });

  it("binds an app's own element, whose value may be an object", async () => {
    customElements.define(
      'point-picker',
      class extends HTMLElement {
        value = null;
      },
    );
    const { picker, get } = await setUp({ x: 1 }, '<point-picker id="picker" model="a"></point-picker>');
    expect(picker.value).to.deep.equal({ x: 1 });
    picker.value = { x: 2 };
    picker.dispatchEvent(new Event('change'));
    expect(get()).to.deep.equal({ x: 2 });
  });

  it('binds the open of a native element', async () => {
    const { details, get, set } = await setUp(
      true,
      '<details id="details" model="a"><summary>More</summary></details>',
    );
    await click(details.firstChild);
    expect([details.open, get()]).to.deep.equal([false, false]);
    await set(true);
    expect(details.open).to.equal(true);
  });
});
