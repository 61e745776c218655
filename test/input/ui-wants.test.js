import fc from 'fast-check';
import {
  click,
  expect,
  hover,
  itExcept,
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
  until,
  wheel,
} from '../support/index.js';
import { simulatePad } from '../support/pad.js';
import { kit, listenOn, verdicts } from './game.js';

const { inputName, uiWants } = kit;

async function setUp(content = '') {
  const page =
    await mount(`<canvas id="canvas" tabindex="0" width="200" height="60" style="display: block"></canvas>
    <bare-button id="button">Pause</bare-button>${content}`);
  listenOn(page.canvas);
  page.canvas.focus();
  return page;
}

const dialog = '<bare-dialog id="layer" label="Pause" closedby="any"><button>Resume</button></bare-dialog>';
const owners = (...only) => [...new Set(verdicts(...only).map((one) => one.split(' ')[1]))].join(' ');

describe('inputName()', () => {
  it('names keys by their place and buttons by their number, and nothing else', async () => {
    const { canvas } = await setUp();
    const names = record(canvas, 'keydown keyup mousedown pointerup', inputName);
    await press('w');
    await click(canvas);
    expect(names).to.deep.equal(['KeyW', 'KeyW', 'Mouse0', 'Mouse0']);
    const others = [
      new MouseEvent('contextmenu', { button: 2 }),
      new MouseEvent('mousemove'),
      new WheelEvent('wheel'),
      new KeyboardEvent('keydown', { key: ' ' }),
    ];
    expect(others.map(inputName)).to.deep.equal(['Mouse2', null, null, null]);
  });

  it('throws for what is no event, as uiWants() does', () => {
    for (const call of [inputName, uiWants])
      expect(() => call('keyboard')).to.throw(TypeError, 'expects an event');
  });
});

describe('uiWants() for keys', () => {
  it('leaves the game its keys, and a button only its own', async () => {
    const { button } = await setUp();
    await press(' ', 'w', 'ArrowUp', 'Escape', 'Tab');
    expect(owners()).to.equal('game');
    button.focus();
    await press(' ', 'Enter');
    expect(owners()).to.equal('ui');
    await press('w', 'ArrowUp', 'Escape');
    expect(owners()).to.equal('game');
  });

  for (const [name, markup, isModal] of [
    ['dialog', dialog, true],
    ['native dialog', '<dialog id="layer"><button>Resume</button></dialog>', true],
    ['menu', '<bare-menu id="layer" for="button"><bare-menu-item>Save</bare-menu-item></bare-menu>', true],
    ['select', '<bare-select id="layer"><bare-option>Ada</bare-option></bare-select>', true],
    ['popover', '<bare-popover id="layer" for="button"><button>Hi</button></bare-popover>', false],
    ['native popover', '<div id="layer" popover>Hi</div>', false],
  ]) {
    it(`keeps the Escape that closes a ${name}, with its repeat and release`, async () => {
      const { layer } = await setUp(markup);
      layer.focus();
      layer[['showModal', 'show', 'showPopover'].find((method) => method in layer)]();
      await press('w');
      expect([owners(), uiWants('gamepad')]).to.deep.equal([isModal ? 'ui' : 'game', isModal]);
      await keyDown('Escape');
      await until(() => !layer.open && !layer.matches(':popover-open'));
      await keyDown('Escape');
      await keyUp('Escape');
      expect(owners()).to.equal('ui');
      await press('Escape');
      expect([owners(), uiWants('gamepad')]).to.deep.equal(['game', false]);
    });
  }

  itExcept({ webkit: 'has a driver that repeats no key' })(
    'gives the game the release of a key that was held as a dialog opened',
    async () => {
      const { layer, canvas } = await setUp(dialog);
      canvas.addEventListener('keydown', () => layer.show());
      await keyDown('w');
      await keyDown('w');
      await keyUp('w');
      expect(verdicts()).to.deep.equal(['keydown game', 'keydown ui', 'keyup game']);
    },
  );

  it('keeps what a key binding captures', async () => {
    const { binding } = await setUp('<bare-key-binding id="binding"></bare-key-binding>');
    for (const input of [() => press('w'), () => click(outside())]) {
      binding.click();
      await input();
      expect(owners()).to.equal('ui');
    }
    expect(binding.value).to.equal('Mouse0');
  });

  it('leaves no key down in the game, whatever the order', async () => {
    const { layer, canvas, button, field } = await setUp(`${dialog}<input id="field">`);
    const changes = [
      () => layer.show(),
      () => layer.close(),
      ...[canvas, button, field].map((one) => () => one.focus()),
    ];
    const step = fc.oneof(
      fc.nat(changes.length - 1),
      fc.tuple(fc.constantFrom('KeyW', 'Space'), fc.boolean()),
    );
    const property = fc.property(fc.array(step, { minLength: 10, maxLength: 25 }), (steps) => {
      const held = new Set();
      const inGame = new Set();
      for (const one of [...steps, ['KeyW', false], ['Space', false]]) {
        if (!Array.isArray(one)) changes[one]();
        else if (one[1] || held.has(one[0])) {
          const [code, down] = one;
          const init = {
            code,
            key: code === 'Space' ? ' ' : 'w',
            repeat: down && held.has(code),
            bubbles: true,
          };
          const event = new KeyboardEvent(down ? 'keydown' : 'keyup', init);
          document.activeElement.dispatchEvent(event);
          held[down ? 'add' : 'delete'](code);
          if (!down) expect(uiWants(event)).to.equal(!inGame.delete(code));
          else if (!uiWants(event)) inGame.add(code);
        }
      }
      expect([...inGame]).to.deep.equal([]);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('uiWants() for pointers', () => {
  it("keeps what lands on a control, a label or a layer's content", async () => {
    const { canvas, button, label, hud, text } =
      await setUp(`<label id="label">Music <input type="checkbox"></label>
      <p id="text">Score</p><bare-layer><p id="hud" style="position: absolute; top: 300px">Health</p></bare-layer>`);
    for (const [target, owner] of [
      [canvas, 'game'],
      [text, 'game'],
      [button, 'ui'],
      [label, 'ui'],
      [hud, 'ui'],
    ]) {
      await click(target);
      expect(owners(), target.id).to.equal(owner);
    }
  });

  it('keeps the wheel over what scrolls', async () => {
    const { canvas, log } = await setUp(
      '<div id="log" style="height: 50px; overflow: auto"><p style="height: 500px">Log</p></div>',
    );
    for (const [target, owner] of [
      [canvas, 'game'],
      [log, 'ui'],
    ]) {
      const wanted = record(target, 'wheel', uiWants);
      await wheel(target, 20);
      await until(() => wanted.length);
      expect([...new Set(wanted)]).to.deep.equal([owner === 'ui']);
    }
  });

  it('gives a drag and its release to whoever got the press', async () => {
    const { canvas, button } = await setUp();
    for (const [from, to, owner] of [
      [canvas, button, 'game'],
      [button, canvas, 'ui'],
    ]) {
      await mouseDown(from);
      const moves = record(window, 'pointermove mousemove', uiWants);
      await hover(to);
      expect([...new Set(moves)]).to.deep.equal([owner === 'ui']);
      await mouseUp();
      expect(owners()).to.equal(owner);
    }
  });

  it('gives the game the release of the press that opened a dialog, and not the click that closes it', async () => {
    const { canvas, layer } = await setUp(dialog);
    canvas.addEventListener('pointerdown', () => layer.show());
    await click(canvas);
    expect([owners(), layer.open]).to.deep.equal(['game', true]);
    await click(outside());
    expect([owners(), layer.open]).to.deep.equal(['ui', false]);
  });

  itWithOtherButtons('tells two held buttons apart', async () => {
    const { canvas, button } = await setUp();
    await mouseDown(canvas);
    await mouseDown(button, 'middle');
    await mouseUp();
    await mouseUp('middle');
    expect(verdicts('mousedown', 'mouseup', 'pointerup')).to.deep.equal([
      'mousedown game',
      'mousedown ui',
      'mouseup game',
      'pointerup game',
      'mouseup ui',
    ]);
  });

  itWithTouch('judges touches', async () => {
    const { canvas, button } = await setUp();
    for (const [target, owner] of [
      [canvas, 'game'],
      [button, 'ui'],
    ]) {
      const clicks = record(target, 'click');
      await tap(target);
      await until(() => clicks.length);
      expect(owners()).to.equal(owner);
    }
  });
});

describe('uiWants() with spatial navigation', () => {
  it('keeps the arrows and the pad while a control has the focus', async () => {
    const pad = simulatePad();
    const { button, canvas } = await setUp('<bare-spatial-nav gamepad></bare-spatial-nav>');
    canvas.addEventListener('keydown', (event) => uiWants(event) || event.preventDefault());
    await pad.plug();
    await press('ArrowDown');
    await pad.press('down');
    await pad.hold('A');
    expect([owners(), uiWants('gamepad')]).to.deep.equal(['game', false]);
    await pad.hold('A', false);
    verdicts();
    button.focus();
    expect(uiWants('gamepad')).to.equal(true);
    await press('ArrowUp');
    expect([owners(), document.activeElement.id]).to.deep.equal(['ui', 'canvas']);
  });

  it('leaves alone the press with which a game that polls first has opened a dialog', async () => {
    const pad = simulatePad();
    const { layer } = await setUp(`${dialog}<bare-spatial-nav gamepad></bare-spatial-nav>`);
    const clicks = record(layer, 'click');
    let frame = requestAnimationFrame(function poll() {
      frame = requestAnimationFrame(poll);
      if (!uiWants('gamepad') && navigator.getGamepads()[1]?.buttons[0].pressed) layer.show();
    });
    try {
      await pad.plug();
      await pad.press('A');
      expect([layer.open, clicks.length]).to.deep.equal([true, 0]);
      await pad.press('A');
      expect(clicks.length).to.equal(1);
    } finally {
      cancelAnimationFrame(frame);
    }
  });

  it('keeps the pad until the B that closed a dialog is released', async () => {
    const pad = simulatePad();
    const { layer } = await setUp(`${dialog}<bare-spatial-nav gamepad></bare-spatial-nav>`);
    await pad.plug();
    layer.show();
    await pad.hold('B');
    expect([layer.open, uiWants('gamepad')]).to.deep.equal([false, true]);
    await pad.hold('B', false);
    expect(uiWants('gamepad')).to.equal(false);
  });
});
