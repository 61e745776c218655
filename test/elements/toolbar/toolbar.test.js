import { Idiomorph } from 'idiomorph';
import '../../../src/index.ts';
import { describeContainer } from '../../conformance/suites/index.js';
import {
  attach,
  click,
  expect,
  expectAxeClean,
  expectFocus,
  focused,
  mount,
  press,
  settled,
  until,
  wrap,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

describeContainer({
  tag: 'bare-toolbar',
  attributes: 'orientation="vertical"',
  item: 'bare-toggle',
  // It comes back to the control that was last used.
  async enter(toolbar) {
    toolbar.focus();
    await press('Home');
  },
  current: focused,
  choose: 'Enter',
  event: 'focusin',
  wraps: true,
  ends: true,
  except: { 'moves through them in order, and chooses one': 'it has no value; tested below' },
});

const button = (id, attributes = '') => `<button id="${id}" ${attributes}>${id}</button>`;
const toolbarOf = (content, attributes = '') =>
  `<bare-toolbar id="toolbar" aria-label="Tools" ${attributes}>${content}</bare-toolbar>`;
const setUp = (content, attributes) =>
  mount(button('before') + toolbarOf(content, attributes) + button('after'));

async function visit(...keys) {
  const seen = [];
  for (const key of keys) {
    await press(key);
    seen.push(focused().id);
  }
  return seen.join(' ');
}

const times = (count, key) => Array(count).fill(key);
const tabIndexes = (...controls) => controls.map((control) => control.getAttribute('tabindex'));

const everyKind = `${button('button')}<a id="link" href="#">Link</a><input type="hidden">
  <input id="check" type="checkbox" aria-label="Check">${button('off', 'disabled')}
  <select id="select" aria-label="Size"><option>1</option><option>2</option></select>
  <span id="own" role="button" tabindex="0">Own</span><hr>
  <bare-button id="kit" interaction-disabled>Kit</bare-button>
  <bare-toggle-group id="toggles" aria-label="Marks">
    <bare-toggle id="t1" value="1">1</bare-toggle><bare-toggle id="t2" value="2">2</bare-toggle>
  </bare-toggle-group>
  <bare-radio-group id="radios" value="2" aria-label="Align">
    <bare-radio id="r1" value="1">1</bare-radio><bare-radio id="r2" value="2">2</bare-radio>
  </bare-radio-group>
  <bare-checkbox-group aria-label="Show"><bare-checkbox id="c1">1</bare-checkbox></bare-checkbox-group>
  <bare-select id="pick" aria-label="Font"><bare-option>Serif</bare-option></bare-select>`;

describe('bare-toolbar', () => {
  it("walks native controls, the app's, the kit's and those in groups, and changes none", async () => {
    const { root, toolbar, before, select, toggles, radios } = await setUp(everyKind);
    expect([toolbar.role, toolbar.ariaOrientation]).to.deep.equal(['toolbar', 'horizontal']);
    await expectAxeClean(root);
    before.focus();
    expect(await visit('Tab', ...times(12, 'ArrowRight'))).to.equal(
      'button link check select own kit t1 t2 r1 r2 c1 pick button',
    );
    expect(await visit('End', ...times(4, 'ArrowLeft'), 'Home')).to.equal('pick c1 r2 r1 t2 button');
    expect([select.value, toggles.value, radios.value]).to.deep.equal(['1', null, '2']);
  });

  it('is one tab stop from every control, and returns to the last', async () => {
    const { root } = await setUp(everyKind);
    for (const id of ['link', 'own', 't2', 'r1', 'pick']) {
      root.querySelector(`#${id}`).focus();
      expect(await visit('Tab', 'Shift+Tab', 'Shift+Tab', 'Tab')).to.equal(`after ${id} before ${id}`);
    }
  });

  it("stays one tab stop when a group's value changes, and leaves a radio group the other axis", async () => {
    const { toolbar, toggles, radios, r2 } = await setUp(everyKind);
    r2.focus();
    expect([await visit('ArrowUp'), radios.value]).to.deep.equal(['r1', '1']);
    toggles.value = radios.value = '2';
    expect([...toolbar.querySelectorAll('[tabindex="0"]')].map(({ id }) => id)).to.deep.equal(['r1']);
  });

  it('follows the writing direction and its orientation', async () => {
    const { toolbar, a } = await setUp(button('a') + button('b') + button('c'), 'dir="rtl"');
    a.focus();
    expect(await visit('ArrowLeft', 'ArrowDown', 'ArrowRight', 'Alt+ArrowDown')).to.equal('b b a a');
    toolbar.orientation = 'vertical';
    expect(await visit('ArrowUp', 'ArrowLeft')).to.equal('c c');
  });

  it('passes native radios without checking them, and can be entered at them', async () => {
    const radio = (id, more = '') => `<input type="radio" name="r" id="${id}" ${more}>`;
    const { before, y } = await setUp(radio('x') + radio('y', 'checked') + button('b'));
    before.focus();
    expect(await visit('Tab', 'ArrowRight', 'ArrowRight', 'Tab', 'Shift+Tab')).to.equal('y b x after y');
    expect(y.checked).to.equal(true);
  });

  describe('leaves a control the keys that it uses', () => {
    for (const slider of [
      '<input type="range" id="x" value="5">',
      '<bare-slider id="x" value="5"></bare-slider>',
    ]) {
      it(`as ${slider}, and is next entered beyond it`, async () => {
        const { x } = await setUp(button('a') + slider + button('b'));
        x.focus();
        expect(await visit('Home', 'ArrowRight', 'Tab', 'Shift+Tab')).to.equal('x x after b');
        expect(Number(x.value)).to.equal(1);
      });
    }

    it('as a text field, until the caret is at that end', async () => {
      const { x } = await setUp(`${button('a')}<input id="x" value="ab">${button('b')}`);
      x.focus();
      expect(await visit('Home', ...times(3, 'ArrowRight'))).to.equal('x x x b');
      x.focus();
      x.select();
      expect(await visit('ArrowLeft', 'Shift+ArrowLeft', 'Tab', 'Shift+Tab')).to.equal('x x after x');
    });

    it('as a number field, which does not tell where its caret is', async () => {
      const { x } = await setUp(`<input id="x" type="number" value="12">${button('b')}`);
      x.focus();
      expect(await visit('ArrowUp', ...times(3, 'ArrowRight'))).to.equal('x x x b');
      expect(x.value).to.equal('13');
    });

    it("as an app's control that cancels them", async () => {
      const { a } = await setUp(button('a') + button('b') + button('c'));
      a.addEventListener('keydown', (event) => event.key === 'ArrowRight' && event.preventDefault());
      a.focus();
      expect(await visit('ArrowRight', 'ArrowLeft')).to.equal('a c');
    });

    it('as a menu or a popover inside it', async () => {
      const { file, popover, inside } = await setUp(`${button('file')}
        <bare-menu for="file"><bare-menu-item id="new">New</bare-menu-item><bare-menu-item id="open">Open</bare-menu-item></bare-menu>
        <div popover id="popover">${button('inside')}</div>${button('b')}`);
      file.focus();
      expect(await visit('Enter', 'End', 'ArrowRight', 'Escape', 'ArrowRight')).to.equal(
        'new open open file b',
      );
      popover.showPopover();
      inside.focus();
      expect([await visit('ArrowRight'), ...tabIndexes(inside)]).to.deep.equal(['inside', null]);
    });
  });

  describe('has its tab stop taken over', () => {
    const sheet = () =>
      attach(Object.assign(document.createElement('style'), { textContent: '#b { display: none }' }));
    const losses = {
      disabled: (b) => (b.disabled = true),
      'in a disabled fieldset': (b) => (b.parentNode.disabled = true),
      hidden: (b) => (b.hidden = true),
      'hidden by a style sheet': sheet,
      removed: (b) => b.remove(),
    };
    for (const tag of ['button', 'bare-button']) {
      for (const [loss, lose] of Object.entries(losses)) {
        it(`from a ${tag} that is ${loss}, and the focus only if that had it`, async () => {
          for (const hasFocus of [true, false]) {
            const page = await setUp(
              `${button('a')}<fieldset><${tag} id="b">b</${tag}></fieldset>${button('c')}`,
            );
            page.b.focus();
            if (!hasFocus) page.after.focus();
            await settled();
            const style = lose(page.b);
            await until(() => page.c.tabIndex === 0 && focused() === (hasFocus ? page.c : page.after));
            page.root.remove();
            style?.remove?.();
          }
        });
      }
    }

    it('by the first control that is enabled after all were disabled', async () => {
      const { a, b } = await setUp(button('a', 'disabled') + button('b', 'disabled'));
      b.disabled = false;
      await until(() => b.tabIndex === 0);
      expect(a.tabIndex).to.equal(-1);
    });

    it('by a control that is clicked', async () => {
      const { a, b } = await setUp(`${button('a')}<bare-button id="b">b</bare-button>`);
      await click(b);
      expect(tabIndexes(a, b)).to.deep.equal(['-1', '0']);
    });
  });

  it("gives back the author's tabindex, also by way of another toolbar, and when it goes itself", async () => {
    const { root, ...page } = await setUp(`${button('a')}${button('b', 'tabindex="3"')}${button('c')}
      <bare-button id="d">d</bare-button><bare-button id="e" tabindex="4">e</bare-button>`);
    const controls = [...'abcde'].map((id) => page[id]);
    expect(tabIndexes(...controls)).to.deep.equal(['0', '-1', '-1', '-1', '-1']);
    page.c.tabIndex = 5;
    page.d.focus();
    page.e.focus();
    await settled();
    const other = root.appendChild(document.createElement('bare-toolbar'));
    other.append(...controls);
    await settled();
    expect(tabIndexes(...controls).filter((index) => index === '-1')).to.have.length(4);
    root.append(page.a, page.b);
    await settled();
    expect(tabIndexes(page.a, page.b)).to.deep.equal([null, '3']);
    other.remove();
    expect(tabIndexes(...controls)).to.deep.equal([null, '3', '5', '0', '4']);
  });

  it('finds native controls in slots, in shadow roots and in components that are defined late', async () => {
    const { host, a } = await mount(`<div id="host">${button('a')}<late-tool></late-tool></div>`);
    await wrap(host, toolbarOf('<slot></slot>'));
    customElements.define(
      'late-tool',
      class extends HTMLElement {
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML = button('b') + button('c');
        }
      },
    );
    await until(() => host.lastChild.shadowRoot.lastChild.tabIndex === -1);
    host.insertAdjacentHTML('beforeend', button('d'));
    await until(() => host.lastChild.tabIndex === -1);
    a.focus();
    expect(await visit(...times(4, 'ArrowRight'))).to.equal('b c d a');
  });

  it('is one tab stop after a morph, and as a clone', async () => {
    const content = `${button('a')}<bare-button id="b">b</bare-button>${button('c')}`;
    const { toolbar, b } = await setUp(content);
    b.focus();
    Idiomorph.morph(toolbar, content, { morphStyle: 'innerHTML' });
    const clone = attach(toolbar.cloneNode(true));
    await settled();
    expect(tabIndexes(...toolbar.children)).to.deep.equal(['-1', '0', '-1']);
    expect(tabIndexes(...clone.children)).to.deep.equal(['0', '-1', '-1']);
    expectFocus(b);
  });

  it('is walked and left with a gamepad', async () => {
    const pad = simulatePad();
    const { a, toggles, below } = await mount(`<bare-spatial-nav gamepad>
      ${toolbarOf(`${button('a')}<bare-toggle-group id="toggles" style="display: inline"><bare-toggle value="b">b</bare-toggle></bare-toggle-group>`)}
      <p>${button('below')}</p></bare-spatial-nav>`);
    await pad.plug();
    a.focus();
    await pad.press('right', 'A', 'down');
    expect(toggles.value).to.equal('b');
    expectFocus(below);
    await pad.plug(false);
  });
});
