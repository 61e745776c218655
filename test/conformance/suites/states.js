import {
  click,
  expect,
  expectFocus,
  focused,
  hover,
  itWithOtherButtons,
  itWithTouch,
  keyDown,
  keyUp,
  mount,
  mouseDown,
  mouseUp,
  outside,
  press,
  record,
  tap,
  touchCancel,
  touchEnd,
  touchMove,
  touchStart,
  until,
  useTheme,
} from '../../support/index.js';
import { testsOf } from './except.js';

const statesOf = (element) =>
  ['hovered', 'pressed', 'rolled-off'].filter((name) => element.hasAttribute(name));

export function describeStates(subject) {
  const it = testsOf(subject);
  const { tag, markup, focus, pointerTarget, pressKey, drags } = subject;
  describe(`${tag}: states`, () => {
    useTheme();

    async function setUp(attributes, wrap = (control) => control) {
      const page = await mount(`<input id="before">${wrap(markup(attributes))}<input id="after">`);
      const target = pointerTarget(page.control);
      return { ...page, target, activations: record(page.control, 'click valuechange') };
    }

    it('follows the mouse through hover, press, roll-off and back', async () => {
      const { target } = await setUp();
      await hover(target);
      expect(statesOf(target)).to.deep.equal(['hovered']);
      await mouseDown(target);
      expect(statesOf(target)).to.deep.equal(['hovered', 'pressed']);
      expect([target.hovered, target.pressed, target.rolledOff]).to.deep.equal([true, true, false]);
      await hover(outside());
      expect(statesOf(target)).to.deep.equal(['pressed', 'rolled-off']);
      await hover(target);
      expect(statesOf(target)).to.deep.equal(['hovered', 'pressed']);
      await mouseUp();
      expect(target.pressed).to.equal(false);
    });

    itWithOtherButtons('is not pressed by another mouse button', async () => {
      const { target } = await setUp();
      await mouseDown(target, 'middle');
      expect(statesOf(target)).to.deep.equal(['hovered']);
    });

    if (!drags) {
      it('does not activate when released outside', async () => {
        const { target, activations } = await setUp();
        await mouseDown(target);
        await hover(outside());
        await mouseUp();
        expect(statesOf(target)).to.deep.equal([]);
        expect(activations).to.deep.equal([]);
      });

      itWithTouch('ends a touch that turns into a scroll, with no click', async () => {
        const { target, activations } = await setUp(
          '',
          (control) => `<div style="padding: 200px 0 2000px">${control}</div>`,
        );
        await touchStart(target);
        await until(() => target.pressed);
        const { x, y } = target.getBoundingClientRect();
        for (const distance of [30, 80, 150]) await touchMove([x + 5, y - distance]);
        await until(() => scrollY > 0 && !target.pressed);
        await touchEnd();
        expect(activations).to.deep.equal([]);
      });
    }

    itWithTouch('is pressed by a touch, and never hovered', async () => {
      const { target, activations } = await setUp();
      await touchStart(target);
      await until(() => target.pressed);
      expect(statesOf(target)).to.deep.equal(['pressed']);
      await touchCancel();
      await until(() => !target.pressed);
      await tap(target);
      await until(() => activations.includes('click'));
      expect(statesOf(target)).to.deep.equal([]);
      expect(activations.filter((type) => type === 'click')).to.have.length(1);
    });

    if (pressKey) {
      it('is pressed while its key is held, and ends with no click when the focus leaves', async () => {
        const { control, after, activations } = await setUp();
        const target = focus(control);
        target.focus();
        await keyDown(pressKey);
        expect(statesOf(target)).to.deep.equal(['pressed']);
        after.focus();
        expect(statesOf(target)).to.deep.equal([]);
        target.focus();
        await keyUp(pressKey);
        expect(activations).to.deep.equal([]);
      });

      it('does not stay pressed when a listener moves the focus as the key goes down', async () => {
        const { control, after, activations } = await setUp();
        const target = focus(control);
        target.addEventListener('keydown', () => after.focus());
        target.focus();
        await press(pressKey);
        expect([statesOf(target), activations]).to.deep.equal([[], []]);
      });

      for (const attribute of ['hidden', 'inert']) {
        it(`ends a key's press with no click when an ancestor becomes ${attribute}`, async () => {
          const { root, control, activations } = await setUp();
          const target = focus(control);
          target.focus();
          await keyDown(pressKey);
          root[attribute] = true;
          await until(() => focused() === document.body);
          await keyUp(pressKey);
          expect([statesOf(target), activations]).to.deep.equal([[], []]);
        });
      }
    }

    it('drops its states when it is removed', async () => {
      const { control, target } = await setUp();
      await mouseDown(target);
      control.remove();
      expect(statesOf(target)).to.deep.equal([]);
    });

    for (const kind of ['disabled', 'interaction-disabled']) {
      it(`takes no input while ${kind}`, async () => {
        const { control, target, activations } = await setUp(kind);
        const clicks = record(target, 'click');
        expect(control.getAttribute('aria-disabled')).to.equal('true');
        expect(target.getAttribute('aria-disabled')).to.equal('true');
        await mouseDown(target);
        expect(statesOf(target)).to.deep.equal([]);
        await mouseUp();
        control.focus();
        await press(' ', 'Enter', 'ArrowDown', 'ArrowUp');
        target.click();
        expect([...activations, ...clicks]).to.deep.equal([]);
      });

      it(`drops hovered and pressed on becoming ${kind}, with no click afterwards`, async () => {
        const { control, target } = await setUp();
        const clicks = record(target, 'click');
        await mouseDown(target);
        control.toggleAttribute(kind, true);
        expect(statesOf(target)).to.deep.equal([]);
        control.toggleAttribute(kind, false);
        expect(target.pressed).to.equal(false);
        await mouseUp();
        expect(clicks).to.deep.equal([]);
        expect(target.hasAttribute('aria-disabled')).to.equal(false);
        await click(target);
        expect(clicks).to.deep.equal(['click']);
      });
    }

    it('is one tab stop, also while interaction-disabled', async () => {
      for (const attributes of ['', 'interaction-disabled']) {
        const { root, control, before, after } = await setUp(attributes);
        before.focus();
        await press('Tab');
        expectFocus(focus(control));
        await press('Tab');
        expectFocus(after);
        root.remove();
      }
    });

    it('takes no focus while disabled, by itself or by a fieldset', async () => {
      for (const page of [
        await setUp('disabled'),
        await setUp('', (control) => `<fieldset disabled>${control}</fieldset>`),
      ]) {
        page.before.focus();
        page.control.focus();
        expectFocus(page.before);
        await press('Tab');
        expectFocus(page.after);
        await click(page.target);
        expect(page.control.contains(focused())).to.equal(false);
        expect(page.target.getAttribute('aria-disabled')).to.equal('true');
        expect(page.activations).to.deep.equal([]);
      }
    });

    it('takes the focus for `autofocus` when it arrives late, unless something has it', async () => {
      // Twice, since the browser itself does it once for each page.
      for (let turn = 0; turn < 2; turn++) {
        const { root, control } = await setUp('autofocus');
        expectFocus(focus(control));
        const later = await setUp('autofocus');
        expectFocus(focus(control));
        later.root.remove();
        root.remove();
      }
    });

    it('ends enabled after disabled = false', async () => {
      const { control } = await setUp('disabled');
      control.disabled = false;
      expect(control.matches('[disabled], [aria-disabled], :disabled')).to.equal(false);
      control.focus();
      expectFocus(focus(control));
    });
  });
}
