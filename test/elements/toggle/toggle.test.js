import '../../../src/index.ts';
import { describeContainer, describeControl } from '../../conformance/suites/index.js';
import {
  click,
  entries,
  expect,
  expectAxeClean,
  expectFocus,
  focused,
  mount,
  press,
  record,
  settled,
  takeWarnings,
  until,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

const noReadonly = { 'proposes nothing while readonly, and is still sent': 'its role has no aria-readonly' };

describeControl({
  tag: 'bare-toggle',
  role: 'button',
  markup: (attributes = '', text = 'Name') => `<bare-toggle id="control" ${attributes}>${text}</bare-toggle>`,
  namedByContent: true,
  pressKey: ' ',
  except: noReadonly,
  value: {
    property: 'checked',
    defaultProperty: 'defaultChecked',
    first: false,
    next: true,
    keys: [' '],
    entry: (checked) => (checked ? ['field=on'] : []),
    aria: (toggle) => toggle.getAttribute('aria-pressed') === 'true',
  },
});

describeControl({
  tag: 'bare-toggle-group',
  role: 'group',
  markup: (attributes = '') => `
    <bare-toggle-group id="control" value="a" ${attributes}>
      <bare-toggle value="a">A</bare-toggle><bare-toggle value="b">B</bare-toggle>
    </bare-toggle-group>`,
  focus: (group) => group.querySelector('[checked]') ?? group.firstElementChild,
  pointerTarget: (group) => group.lastElementChild,
  pressKey: ' ',
  except: {
    ...noReadonly,
    'keeps its keys from scrolling the page though the app stops them on it': 'tested below, on a toggle',
  },
  value: {
    property: 'value',
    defaultProperty: 'defaultValue',
    first: 'a',
    next: 'b',
    keys: ['ArrowRight', ' '],
    entry: (value) => [`field=${value}`],
    aria: (group) => group.querySelector('[aria-pressed=true]')?.value,
  },
});

describeContainer({
  tag: 'bare-toggle-group',
  attributes: 'orientation="vertical"',
  item: 'bare-toggle',
  enter: (group) => group.focus(),
  current: focused,
  choose: 'Enter',
  event: 'valuechange',
  hasValue: true,
  wraps: true,
  ends: true,
  roves: true,
});

const markup = (attributes = '') => `<bare-toggle-group id="group" name="n" aria-label="Style" ${attributes}>
  ${[...'abc'].map((value) => `<bare-toggle id="${value}" value="${value}">${value}</bare-toggle>`).join('')}
</bare-toggle-group>`;

const setUp = (attributes) =>
  mount(
    `<form id="form"><button id="before">Before</button>${markup(attributes)}<button id="after">After</button></form>`,
  );

describe('bare-toggle', () => {
  it('goes down for Enter without submitting, and stays up when the click is cancelled or it is readonly', async () => {
    const { form, toggle } = await mount(
      '<form id="form"><bare-toggle id="toggle">Mute</bare-toggle><button>Send</button></form>',
    );
    const events = record(form, 'submit change', (event) => (event.preventDefault(), event.type));
    toggle.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(toggle);
    toggle.readOnly = true;
    await click(toggle);
    await expectAxeClean(form);
    expect(toggle.getAttribute('aria-pressed')).to.equal('false');
    toggle.readOnly = false;
    await press('Enter');
    expect([toggle.getAttribute('aria-pressed'), events]).to.deep.equal(['true', ['change']]);
  });

  it('is a control of its own only outside a group', async () => {
    const { form, group, a } = await setUp('value="a"');
    a.name = 'own';
    expect(entries(form)).to.deep.equal(['n=a']);
    form.append(a);
    expect([group.value, a.tabIndex, entries(form)]).to.deep.equal([null, 0, ['own=a']]);
    const targets = record(form, 'change', ({ target }) => target.id);
    await click(a);
    group.append(a);
    expect(entries(form)).to.deep.equal(['n=a']);
    await click(a);
    expect(targets).to.deep.equal(['a', 'group']);
  });
});

describe('bare-toggle-group', () => {
  it('is a group of buttons, never of radios, whose arrows only move the focus', async () => {
    const { root, group, a, b, c } = await setUp('value="a" required readonly');
    await expectAxeClean(root);
    expect([group, a, b].map(({ role }) => role)).to.deep.equal(['group', 'button', 'button']);
    expect(root.querySelectorAll('[aria-checked]')).to.have.length(0);
    group.readOnly = false;
    group.focus();
    await press('ArrowLeft');
    expectFocus(c);
    group.style.direction = 'rtl';
    await press('ArrowRight');
    expectFocus(b);
    expect(group.value).to.equal('a');
  });

  it('cancels the arrows that it uses, though the app stops them, and leaves the other axis', async () => {
    const { a, b } = await setUp();
    const keys = [];
    for (const toggle of [a, b])
      toggle.addEventListener('keydown', (event) => (event.stopPropagation(), keys.push(event)));
    a.focus();
    await press('ArrowRight', 'ArrowDown');
    expectFocus(b);
    expect(keys.map(({ defaultPrevented }) => defaultPrevented)).to.deep.equal([true, false]);
  });

  it('is left by one Tab from any toggle, and entered at the one that is down', async () => {
    const { before, after, b } = await setUp('value="b"');
    before.focus();
    await press('Tab', 'Home', 'Tab');
    expectFocus(after);
    await press('Shift+Tab');
    expectFocus(b);
    await press('End', 'Shift+Tab');
    expectFocus(before);
  });

  it('clears the value when the chosen toggle is pressed again', async () => {
    const { form, group, a } = await setUp('value="a"');
    const details = record(group, 'valuechange', ({ detail }) => detail);
    await click(a);
    expect(details).to.deep.equal([{ value: null, previous: 'a', reason: 'pointer', final: true }]);
    expect([group.value, a.checked, entries(form)]).to.deep.equal([null, false, []]);
  });

  for (const attributes of ['required', 'required multiple']) {
    it(`is invalid until it has a value, and then keeps one, when ${attributes}`, async () => {
      const { form, group, a, b } = await setUp(attributes);
      expect([group.validity.valueMissing, form.reportValidity()]).to.deep.equal([true, false]);
      expectFocus(a);
      await press('Escape');
      a.click();
      b.click();
      if (group.multiple) a.click();
      const events = record(form, 'valuechange input change');
      b.click();
      expect([group.values, events, form.checkValidity()]).to.deep.equal([['b'], [], true]);
    });
  }

  it('takes several with `multiple`, and resets them whatever the toggles had', async () => {
    const { form, group, a, b, c } = await setUp(`multiple values='["c"]'`);
    await click(a);
    b.checked = true;
    c.checked = false;
    expect(entries(form)).to.deep.equal(['n=a', 'n=b']);
    group.defaultValues = ['b'];
    form.reset();
    expect([entries(form), a.checked, b.checked, c.checked]).to.deep.equal([['n=b'], false, true, false]);
  });

  it('proposes nothing while readonly', async () => {
    const { form, a, b } = await setUp('value="a" readonly');
    const events = record(form, 'valuechange');
    await click(a);
    await click(b);
    expect([events, entries(form)]).to.deep.equal([[], ['n=a']]);
  });

  it('warns of a duplicate value and of bad JSON, and works', async () => {
    const { group, b, c } = await setUp('multiple values="a b"');
    c.value = 'a';
    await settled();
    await click(b);
    expect([group.values, takeWarnings().length]).to.deep.equal([['b'], 2]);
  });

  it('binds a toggle, one value and several with `model`', async () => {
    const { scope, lone, one, many } = await mount(`
      <bare-scope id="scope" state='{"mute": true, "align": "b", "marks": ["c"]}'>
        <bare-toggle id="lone" model="mute">Mute</bare-toggle>
        ${markup('model="align"').replace('"group"', '"one"')}
        ${markup('model="marks" multiple').replace('"group"', '"many"')}
      </bare-scope>`);
    expect([lone.checked, one.value, many.values]).to.deep.equal([true, 'b', ['c']]);
    for (const toggle of [lone, one.firstElementChild, many.firstElementChild]) toggle.click();
    expect(['mute', 'align', 'marks'].map((key) => scope.store.get(key))).to.deep.equal([
      false,
      'a',
      ['a', 'c'],
    ]);
  });

  it('is walked, pressed and left with a gamepad', async () => {
    const pad = simulatePad();
    const { group, a, below } = await mount(`<bare-spatial-nav gamepad>${markup()}
      <p><button id="below">Below</button></p></bare-spatial-nav>`);
    await pad.plug();
    a.focus();
    await pad.press('right', 'A', 'down');
    await until(() => focused() === below);
    expect(group.value).to.equal('b');
    await pad.plug(false);
  });
});
