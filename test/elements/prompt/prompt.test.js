import { setTexts } from '../../../src/texts/index.ts';
import '../../../src/index.ts';
import {
  accessibleNodes,
  devtools,
  drag,
  expect,
  expectAxeClean,
  itWithDevtools,
  mount,
  nextFrame,
  part,
  press,
  takeWarnings,
  until,
} from '../../support/index.js';
import { simulatePad } from '../../support/pad.js';

const markup = (attributes = 'keyboard="KeyE" gamepad="Pad0"') =>
  `<bare-prompt id="prompt" ${attributes}></bare-prompt>`;
const shown = (prompt) => part(prompt, 'glyph').textContent;
const stateOf = (prompt) => `${prompt.device} ${prompt.pad} ${shown(prompt)}`;

async function setUp(id, content = markup()) {
  const pad = simulatePad({ id });
  const page = await mount(content);
  await pad.plug();
  return { ...page, pad };
}

async function readsInThreeFrames(pad) {
  const before = pad.reads;
  for (let frame = 0; frame < 3; frame++) await nextFrame();
  return pad.reads - before;
}

const tellLayout = (keyboard) =>
  Object.defineProperty(navigator, 'keyboard', { configurable: true, value: keyboard });

describe('bare-prompt', () => {
  beforeEach(() => tellLayout(undefined));

  for (const [id, expected] of [
    ['Xbox 360 Controller (XInput STANDARD GAMEPAD)', 'xbox A'],
    ['Xbox Wireless Controller Extended Gamepad', 'xbox A'],
    ['Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09cc)', 'playstation Cross'],
    ['54c-ce6-Wireless Controller', 'playstation Cross'],
    ['057e-2009-Pro Controller', 'nintendo B'],
    ['Some pad (STANDARD GAMEPAD Vendor: 2dc8 Product: 054c)', 'generic A'],
  ]) {
    it(`shows ${expected} once ${id} is used`, async () => {
      const { prompt, pad } = await setUp(id);
      expect(shown(prompt)).to.equal('E');
      await pad.press('X');
      expect(stateOf(prompt)).to.equal(`gamepad ${expected}`);
    });
  }

  it('goes back at a key or a move of the mouse, and to the pad again', async () => {
    const { prompt, pad } = await setUp();
    for (const use of [() => press('x'), () => drag([50, 200], [90, 200])]) {
      await pad.press('A');
      expect(prompt.device).to.equal('gamepad');
      await use();
      expect(stateOf(prompt)).to.equal('keyboard generic E');
    }
  });

  it('follows the one of two pads that was used last', async () => {
    const { prompt, pad } = await setUp('Xbox');
    await pad.press('A');
    const [, first] = navigator.getGamepads();
    const second = { ...first, id: 'DualSense', buttons: [{ pressed: false }] };
    navigator.getGamepads = () => [first, second];
    await pad.plug();
    expect(shown(prompt)).to.equal('A');
    second.buttons[0].pressed = true;
    await until(() => shown(prompt) === 'Cross');
  });

  it('starts with the pad when it comes after another prompt has gone', async () => {
    const { root, pad } = await setUp();
    await pad.press('A');
    root.remove();
    expect((await mount(markup())).prompt.device).to.equal('gamepad');
  });

  it('polls only while a pad is connected and not in use', async () => {
    const pad = simulatePad();
    const { root } = await mount(markup().repeat(20));
    expect(await readsInThreeFrames(pad)).to.equal(0);
    await pad.plug();
    expect(await readsInThreeFrames(pad)).to.be.within(1, 19);
    await pad.press('A');
    expect(await readsInThreeFrames(pad)).to.equal(0);
    await press('x');
    root.remove();
    expect(await readsInThreeFrames(pad)).to.equal(0);
  });

  it("shows the other device's input where it has only that, and nothing for a bad name", async () => {
    const { prompt, pad } = await setUp('Xbox', markup('gamepad="Pad5"'));
    expect(stateOf(prompt)).to.equal('gamepad xbox RB');
    await pad.press('A');
    Object.assign(prompt, { keyboard: 'Space', gamepad: null });
    expect(stateOf(prompt)).to.equal('keyboard xbox Space');
    prompt.keyboard = '<b>e</b>';
    expect([shown(prompt), takeWarnings().length]).to.deep.equal(['', 1]);
  });

  it('names keys and buttons', async () => {
    const { prompt } = await setUp();
    const names = {
      Digit1: '1',
      Slash: '/',
      ControlLeft: 'Left Ctrl',
      PageUp: 'Page Up',
      NumpadAdd: 'Num +',
      Numpad7: 'Num 7',
      F10: 'F10',
      ArrowLeft: '←',
      Mouse2: 'Right click',
      Mouse3: 'Mouse 4',
      Pad20: 'Button 20',
    };
    for (const [keyboard, label] of Object.entries(names))
      expect(shown(Object.assign(prompt, { keyboard }))).to.equal(label);
  });

  it('shows the layout that the browser tells, and outlives a refusal', async () => {
    tellLayout({ getLayoutMap: () => Promise.reject(new DOMException('', 'SecurityError')) });
    const { root, prompt } = await setUp('', markup('keyboard="KeyQ"'));
    expect(shown(prompt)).to.equal('Q');
    root.remove();
    tellLayout({
      getLayoutMap: async () =>
        new Map([
          ['KeyQ', 'a'],
          ['Minus', 'ß'],
        ]),
    });
    document.body.append(root);
    await until(() => shown(prompt) === 'A');
    expect(shown(Object.assign(prompt, { keyboard: 'Minus' }))).to.equal('ß');
  });

  itWithDevtools(
    'learns the layout from real keys without modifiers, where the browser does not tell',
    async () => {
      const { prompt } = await setUp('', markup('keyboard="Semicolon"'));
      for (const [key, modifiers, label] of [
        ['%', 8, ';'],
        ['m', 0, 'M'],
      ]) {
        for (const type of ['keyDown', 'keyUp'])
          await devtools('Input.dispatchKeyEvent', { type, code: 'Semicolon', key, modifiers });
        expect(shown(prompt)).to.equal(label);
      }
    },
  );

  itWithDevtools('is spoken by name, once', async () => {
    const { root } = await setUp(
      '',
      ['keyboard="ArrowUp"', 'keyboard="KeyE"', 'gamepad="Pad4"']
        .map((one) => `<button><bare-prompt ${one}></bare-prompt> Go</button>`)
        .join(''),
    );
    expect((await accessibleNodes('button')).map(({ name }) => name)).to.deep.equal([
      'Up arrow Go',
      'E Go',
      'Left bumper Go',
    ]);
    await expectAxeClean(root);
  });

  it("takes the app's words", async () => {
    const { prompt } = await setUp('', markup('keyboard="Escape"'));
    setTexts({ inputLabel: (english, name) => (name === 'Escape' ? 'Échap' : english) });
    await until(() => prompt.shadowRoot.textContent === 'Échap');
    setTexts({ inputLabel: undefined });
  });
});
