import fc from 'fast-check';
import { uiWants } from '../../../src/index.ts';
import { describeControl } from '../../conformance/suites/index.js';
import {
  accessibleNodes,
  click,
  devtools,
  engine,
  entries,
  expect,
  expectAxeClean,
  expectFocus,
  itWithDevtools,
  itWithOtherButtons,
  itWithTouch,
  keyDown,
  keyUp,
  mount,
  nextFrame,
  part,
  press,
  record,
  takeWarnings,
  tap,
  until,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';
import { spokenUpTo } from '../../support/speech.js';

describeControl({
  tag: 'bare-key-binding',
  role: 'button',
  markup: (attributes = '') =>
    `<bare-key-binding id="control" value="KeyW" ${attributes}></bare-key-binding>`,
  pressKey: ' ',
  async usePointer(binding) {
    await click(binding);
    await press('x');
  },
  except: {
    'names the pointer as the reason': 'the reason is that of the captured input',
    'proposes nothing while readonly, and is still sent': 'a button has no aria-readonly',
  },
  value: {
    property: 'value',
    defaultProperty: 'defaultValue',
    first: 'KeyW',
    next: 'KeyX',
    keys: ['Enter', 'x'],
    entry: (value) => [`field=${value}`],
    aria: (binding) => ({ W: 'KeyW', X: 'KeyX' })[binding.getAttribute('aria-description')],
  },
});

const binding = (id, attributes = '') =>
  `<bare-key-binding id="${id}" name="${id}" aria-label="${id}" ${attributes}></bare-key-binding>`;
const shown = (element) => part(element, 'value').textContent;

/** A binding that listens, in a dialog, with all that a stray input could reach. */
async function listening(attributes = '') {
  const pad = simulatePad();
  const page = await mount(`<bare-spatial-nav gamepad></bare-spatial-nav>
    <bare-dialog id="dialog" label="Controls" closedby="any" open><form id="form">
      ${binding('jump', `value="KeyW" ${attributes}`)}<p><button id="other" type="button">Other</button></p>
    </form></bare-dialog>`);
  await pad.plug();
  await pad.press('A');
  expect(page.jump.listening).to.equal(true);
  const types = 'keydown keypress keyup pointerdown mousedown pointerup mouseup click auxclick contextmenu';
  return {
    ...page,
    pad,
    leaked: record(document, types),
    proposed: record(page.jump, 'valuechange', ({ detail }) => `${detail.value} ${detail.reason}`),
  };
}

function expectUndisturbed({ jump, dialog, leaked }) {
  expect([jump.listening, dialog.open, leaked]).to.deep.equal([false, true, []]);
  expectFocus(jump);
}

describe('bare-key-binding: capturing', () => {
  for (const [key, name] of [
    [' ', 'Space'],
    // Firefox's driver presses the one on the number pad.
    ['Enter', engine === 'firefox' ? 'NumpadEnter' : 'Enter'],
    ['Tab', 'Tab'],
    ['ArrowDown', 'ArrowDown'],
    ['Shift', 'ShiftLeft'],
  ]) {
    it(`takes ${name}, whose repeat and release do nothing else`, async () => {
      const page = await listening();
      await keyDown(key);
      await keyDown(key);
      await keyUp(key);
      expect(page.proposed).to.deep.equal([`${name} keyboard`]);
      expectUndisturbed(page);
      await press('x');
      expect(page.leaked).to.include('keyup');
    });
  }

  it('does not take the Enter that began it, though that is held', async () => {
    const { jump } = await mount(binding('jump'));
    jump.focus();
    await keyDown('Enter');
    await keyDown('Enter');
    await keyUp('Enter');
    expect([jump.listening, jump.pressed, jump.value, shown(jump)]).to.deep.equal([
      true,
      false,
      null,
      'Press a key',
    ]);
  });

  for (const [button, number, test] of [
    ['left', 0, it],
    ['middle', 1, itWithOtherButtons],
    ['right', 2, itWithOtherButtons],
  ]) {
    test(`takes the ${button} button, with no click or context menu`, async () => {
      const page = await listening();
      await click(page.other, button);
      expect(page.proposed).to.deep.equal([`Mouse${number} pointer`]);
      expectUndisturbed(page);
      await click(page.other);
      expect(page.leaked).to.include('click');
    });
  }

  it('swallows the rest of the press though the app has rendered it anew', async () => {
    const { jump, other, leaked } = await listening();
    jump.addEventListener('valuechange', () => jump.replaceWith(jump.cloneNode()));
    await click(other);
    expect(leaked).to.deep.equal([]);
  });

  for (const [button, name] of [
    ['A', 'Pad0'],
    ['B', 'Pad1'],
    ['down', 'Pad13'],
  ]) {
    it(`takes the pad's ${button}, which presses, closes and moves nothing`, async () => {
      const page = await listening();
      await page.pad.hold(button);
      const since = performance.now();
      if (button === 'down') await until(() => performance.now() > since + 600);
      await page.pad.hold(button, false);
      expect(page.proposed).to.deep.equal([`${name} keyboard`]);
      expectUndisturbed(page);
      await page.pad.press('down');
      expectFocus(page.other);
    });
  }

  it('ignores the stick, and polls only while it listens', async () => {
    const pad = simulatePad();
    const { jump } = await mount(binding('jump', 'accept="gamepad"'));
    await pad.plug();
    await click(jump);
    await pad.tilt(1, 0);
    await press('x');
    expect([shown(jump), uiWants('gamepad')]).to.deep.equal(['Press a button', true]);
    await pad.hold('X');
    expect([jump.value, shown(jump), uiWants('gamepad')]).to.deep.equal(['Pad2', 'X', true]);
    await pad.hold('X', false);
    expect(uiWants('gamepad')).to.equal(false);
    const { reads } = pad;
    await nextFrame();
    expect(pad.reads).to.equal(reads);
  });

  it("is cancelled by Escape, or by the pad's B where it takes no pad, and the dialog stays", async () => {
    for (const cancel of [() => press('Escape'), (pad) => pad.press('B')]) {
      const page = await listening('accept="keyboard"');
      await cancel(page.pad);
      expect(page.proposed).to.deep.equal([]);
      expectUndisturbed(page);
      await cancel(page.pad);
      await until(() => !page.dialog.open);
      page.root.remove();
    }
  });

  for (const [cause, cancel] of Object.entries({
    'the focus leaves': ({ other }) => other.focus(),
    'it is disabled': ({ jump }) => (jump.interactionDisabled = true),
    'it is removed': ({ jump }) => jump.remove(),
    'its form is reset': ({ form }) => form.reset(),
  })) {
    it(`stops listening when ${cause}`, async () => {
      const page = await listening();
      cancel(page);
      await press('x');
      expect([page.jump.listening, page.proposed, page.leaked[0]]).to.deep.equal([false, [], 'keydown']);
    });
  }

  it('gives up after five seconds', async () => {
    const { jump } = await mount(binding('jump'));
    const real = window.setTimeout;
    const timers = new Map();
    window.setTimeout = (run, delay) => (timers.set(delay, run), real(run, delay));
    jump.click();
    window.setTimeout = real;
    expect(jump.listening).to.equal(true);
    timers.get(5000)();
    expect(jump.listening).to.equal(false);
  });

  itWithTouch('is cancelled by a tap, which is no mouse button', async () => {
    const { jump, other, proposed } = await listening();
    await tap(other);
    await until(() => !jump.listening);
    expect(proposed).to.deep.equal([]);
  });

  itWithDevtools('shows the key marked A on an AZERTY keyboard as A', async () => {
    const getLayoutMap = async () => new Map([['KeyQ', 'a']]);
    Object.defineProperty(navigator, 'keyboard', { value: { getLayoutMap }, configurable: true });
    try {
      const { jump } = await listening();
      for (const type of ['keyDown', 'keyUp'])
        await devtools('Input.dispatchKeyEvent', { type, code: 'KeyQ', key: 'a' });
      expect([jump.value, shown(jump)]).to.deep.equal(['KeyQ', 'A']);
    } finally {
      delete navigator.keyboard;
    }
  });

  it('does not listen while readonly', async () => {
    const { root, jump, form } = await mount(
      `<form id="form">${binding('jump', 'value="KeyW" readonly')}</form>`,
    );
    await click(jump);
    await press('Enter', 'x');
    expect(entries(form)).to.deep.equal(['jump=KeyW']);
    await expectAxeClean(root);
  });

  it('falls back from bad input, with a warning for each', async () => {
    const { jump } = await mount(binding('jump', 'value="w" accept="Mouse wheel" required'));
    expect([jump.value, jump.accept, shown(jump), jump.validity.valueMissing]).to.deep.equal([
      null,
      'mouse',
      'Not set',
      true,
    ]);
    expect(takeWarnings()).to.have.length(2);
  });

  itWithDevtools('says its value, its request and that it has stopped', async () => {
    const { jump } = await mount(binding('jump', 'value="ArrowUp"'));
    expect((await accessibleNodes('button'))[0]).to.include({ name: 'jump', description: 'Up arrow' });
    await click(jump);
    await spokenUpTo('Press a key');
    await press('Escape');
    await spokenUpTo('Up arrow');
  });
});

describe('bare-key-binding: conflicts', () => {
  const setUp = () =>
    mount(`<form id="form">${binding('jump', 'value="KeyW"')}${binding('use', 'value="KeyE"')}</form>`);

  it("makes both invalid, and leaves the app's own message in place", async () => {
    const { form, jump, use } = await setUp();
    await click(jump);
    await press('e');
    expect([jump.conflict, use.conflict, form.checkValidity()]).to.deep.equal([true, true, false]);
    expect(use.validationMessage).to.equal('E is used for something else too.');
    use.setCustomValidity('Mine');
    expect(use.validationMessage).to.equal('Mine');
    use.setCustomValidity('');
    form.reset();
    expect([jump.conflict, use.conflict, form.checkValidity()]).to.deep.equal([false, false, true]);
  });

  it('lets the app swap the two in `valuechange`', async () => {
    const { form, jump, use } = await setUp();
    form.addEventListener('valuechange', ({ detail }) => (use.value = detail.previous));
    await click(jump);
    await press('e');
    expect([entries(form), form.checkValidity()]).to.deep.equal([['jump=KeyE', 'use=KeyW'], true]);
  });

  it('holds for exactly the enabled ones that share a form and a value, whatever happens to them', async () => {
    const { root } = await mount('<div><form></form><form></form><div></div></div>');
    const places = [...root.firstChild.children];
    const change = fc.oneof(
      fc.record({ value: fc.constantFrom('KeyA', 'KeyB', null) }),
      fc.record({ disabled: fc.boolean() }),
      fc.record({ place: fc.nat(3) }),
    );
    const property = fc.property(
      fc.array(fc.tuple(fc.nat(3), change), { minLength: 20, maxLength: 40 }),
      (changes) => {
        const all = Array.from({ length: 4 }, () => document.createElement('bare-key-binding'));
        places.forEach((place, index) => place.replaceChildren(...(index ? [] : all)));
        for (const [index, { place, ...members }] of changes) {
          Object.assign(all[index], members);
          if (place === 3) all[index].remove();
          else places[place]?.append(all[index]);
          const claims = all.map(
            ({ form, value, disabled }) => form && value && !disabled && places.indexOf(form) + value,
          );
          const expected = claims.map(
            (claim) => Boolean(claim) && claims.indexOf(claim) !== claims.lastIndexOf(claim),
          );
          expect(all.map(({ conflict }) => conflict)).to.deep.equal(expected);
          expect(all.map(({ validity }) => validity.customError)).to.deep.equal(expected);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
