// Random real input and meddling on a page with the whole kit. MONKEY_RUNS and MONKEY_SEED make it longer or other.

import { executeServerCommand } from '@web/test-runner-commands';
import fc from 'fast-check';
import { layerStack } from '../../src/index.ts';
import { isLocked, quiet } from '../layers/support.js';
import {
  click,
  drag,
  expect,
  hover,
  keyDown,
  keyUp,
  mount,
  mouseDown,
  mouseUp,
  outside,
  pointIn,
  press,
  releaseInput,
  settled,
  takeWarnings,
  until,
  useTheme,
} from '../support/index.js';
import { wholeKit } from '../elements/samples.js';

const kit = wholeKit(await (await fetch('/test/reliability/fixtures/kit.html')).text());
const { seed = 1, runs = 6 } = await executeServerCommand('monkey-settings');

const keys = [
  'Enter',
  ' ',
  'Escape',
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'Home',
  'End',
  'PageDown',
  'b',
  'Tab',
  'Shift+Tab',
];
const attributes =
  'disabled interaction-disabled hidden open checked controlled readonly required indeterminate non-modal value min max step orientation placement for dir type'.split(
    ' ',
  );
const texts = ['', '', '0', '7', '-1e3', 'vertical', 'rtl', 'top', 'file', 'hard', 'radio', 'nonsense'];
const stripped = [
  'role',
  'tabindex',
  'aria-checked',
  'aria-disabled',
  'aria-valuenow',
  'aria-expanded',
  'hovered',
  'pressed',
];

const pick = (list, number) => list[number % list.length];

function spotOn(element) {
  // The kit is taller than the window.
  element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  const [x, y] = pointIn(element);
  return x > 0 && y > 0 && x < innerWidth - 20 && y < innerHeight - 20 ? [x, y] : outside();
}

function makeActions(all) {
  const removed = [];
  const held = { mouse: false, space: false };
  const visible = (number) =>
    pick([...all.filter((element) => element.isConnected && element.offsetWidth), document.body], number);
  async function letGo() {
    if (held.mouse) await mouseUp();
    if (held.space) await keyUp(' ');
    held.mouse = held.space = false;
  }
  return {
    click: async (a) => (await letGo(), click(spotOn(visible(a)))),
    hover: (a) => hover(spotOn(visible(a))),
    drag: async (a, b) => (await letGo(), drag(spotOn(visible(a)), spotOn(visible(b)))),
    holdMouse: async (a) => (await letGo(), (held.mouse = true), mouseDown(spotOn(visible(a)))),
    holdSpace: async () => (await letGo(), (held.space = true), keyDown(' ')),
    key: async (a) => (held.space && (await letGo()), press(pick(keys, a))),
    focus: (a) => visible(a).focus(),
    set: (a, b, c) => pick(all, a).setAttribute(pick(attributes, b), pick(texts, c)),
    unset: (a, b) => pick(all, a).removeAttribute(pick(attributes, b)),
    strip: (a, b) => pick(all, a).removeAttribute(pick(stripped, b)),
    move(a, b) {
      const [element, neighbour] = [pick(all, a), pick(all, b)];
      if (!element.contains(neighbour)) neighbour.after(element);
    },
    remove(a) {
      const element = pick(all, a);
      removed.push([element, element.parentNode]);
      element.remove();
    },
    restore() {
      const [element, parent] = removed.pop() ?? [];
      if (parent && !element.contains(parent)) parent.append(element);
    },
  };
}

/** What the element's ARIA should say, going by its public state. */
function expectedAria(element) {
  const disabled =
    element.interactionDisabled ||
    ('disabled' in element && (element.disabled || element.matches(':disabled')));
  const byTag = {
    'bare-checkbox': () => ({
      role: 'checkbox',
      'aria-checked': element.indeterminate ? 'mixed' : `${element.checked}`,
    }),
    'bare-switch': () => ({ role: 'switch', 'aria-checked': `${element.checked}` }),
    'bare-radio': () => ({ role: 'radio', 'aria-checked': `${element.checked}` }),
    'bare-option': () => ({ role: 'option', 'aria-selected': `${element.checked}` }),
    'bare-slider': () => ({ role: 'slider', 'aria-valuenow': `${element.value}` }),
    'bare-progress': () => ({
      role: 'progressbar',
      'aria-valuenow': element.indeterminate ? null : `${element.value}`,
    }),
    'bare-select': () => ({ role: 'combobox', 'aria-expanded': `${element.open}` }),
    'bare-button': () => ({ role: 'button' }),
  };
  const aria = byTag[element.localName]?.();
  return { ...aria, ...(aria && disabled && { 'aria-disabled': 'true', hovered: null, pressed: null }) };
}

function expectSound(all, story) {
  const connected = all.filter(({ isConnected }) => isConnected);
  for (const element of connected) {
    for (const [name, value] of Object.entries(expectedAria(element))) {
      expect(element.getAttribute(name), `${name} of <${element.localName}> after ${story}`).to.equal(value);
    }
  }
  const open = connected.filter((element) => element.show && element.open && !element.matches('bare-toast'));
  expect(
    layerStack().map(({ localName }) => localName),
    story,
  ).to.have.members(open.map(({ localName }) => localName));
  const modal = connected.some((element) =>
    element.matches('bare-dialog:not([non-modal]):is([open], [closing])'),
  );
  if (!modal)
    expect(isLocked(), `the lock after ${story}`).to.equal(
      connected.some((one) => one.shadowRoot?.querySelector(':modal')),
    );
}

describe('the monkey', () => {
  useTheme();

  const verbs =
    'click click click key key key hover drag holdMouse holdSpace focus set set unset strip move remove restore'.split(
      ' ',
    );
  const step = fc.tuple(fc.constantFrom(...verbs), ...Array(3).fill(fc.noBias(fc.nat(9999))));

  fc.sample(fc.array(fc.noBias(step), { minLength: 60, maxLength: 60 }), {
    seed: Number(seed),
    numRuns: Number(runs),
  }).forEach((steps, run) => {
    it(`breaks nothing in run ${run} of seed ${seed}`, async () => {
      const { root, first, last } = await mount(`<input id="first">${kit}<input id="last">`);
      // Keeps Tab out of the browser's toolbar, and submitting from leaving the page.
      for (const [end, other] of [
        [first, last],
        [last, first],
      ]) {
        end.addEventListener(
          'keydown',
          (event) =>
            event.code === 'Tab' &&
            event.shiftKey === (end === first) &&
            (event.preventDefault(), other.focus()),
        );
      }
      root.addEventListener('submit', (event) => event.preventDefault());
      root.addEventListener('dragstart', (event) => event.preventDefault());
      const all = [...root.querySelectorAll('bare-spatial-nav *')].filter(({ localName }) =>
        /^bare-|fieldset/.test(localName),
      );
      const actions = makeActions(all);
      for (const [index, [verb, ...numbers]] of steps.entries()) {
        await actions[verb](...numbers);
        await settled();
        takeWarnings();
        expectSound(all, `step ${index}, ${verb}`);
      }

      await releaseInput();
      for (const layer of layerStack()) layer.close();
      await quiet();
      await hover(spotOn(first));
      const stuck = () =>
        all.filter((element) =>
          element.matches('[pressed], [rolled-off], [dragging], [hovered]:not(:hover)'),
        );
      await until(() => stuck().length === 0, 2000).catch(() =>
        expect.fail(`Stuck: ${stuck().map((one) => one.cloneNode().outerHTML)}`),
      );
      // A slider's thumb with a meddled range, or a moved element, may be lying over the field.
      first.style.cssText = 'position: fixed; top: 0; right: 0; z-index: 1';
      await click(first);
      expect([isLocked(), document.activeElement === first]).to.deep.equal([false, true]);
      root.remove();
      await settled();
      takeWarnings();
    }).timeout(120_000);
  });
});
