import { startGame } from '../stories/showcase/game.ts';
import {
  click,
  drag,
  expect,
  expectAxeClean,
  focused,
  itWithDevtools,
  itWithTouch,
  keyDown,
  keyUp,
  mount,
  nextFrame,
  part,
  pointIn,
  press,
  tap,
  touchEnd,
  touchMove,
  touchStart,
  until,
  useTheme,
} from './support/index.js';
import { simulatePad } from './support/pad.js';

const read = async (name) => (await fetch(`/stories/showcase/${name}`)).text();
const [markup, styles] = [await read('game.html'), await read('game.css')];

/** A whole game is many inputs long, and a busy machine is slow with each. */
const PATIENCE = 120_000;

const $ = (selector) => document.querySelector(selector);
const state = (key) => $('bare-scope').store.get(key);
const atRest = () => until(() => !$('[closing], [loading]'));
const isAtStep = (index) => until(() => $('bare-step-hud').value === String(index));
const namesIn = (inventory) => [...$(inventory).children].map((cell) => cell.textContent.trim());
const isNear = (text) => !state('isNothingNear') && state('near') === text;

/** The control that shows and has this text. */
const control = (text) =>
  until(() =>
    [...document.querySelectorAll('bare-button, bare-tab, bare-inventory bare-option')].find(
      (node) =>
        node.checkVisibility() &&
        !node.closest('bare-dialog:not([open])') &&
        node.textContent.trim() === text,
    ),
  );

async function start() {
  // Without a graphics card, a small canvas is much quicker to paint.
  const size = '.game { width: 720px; height: 480px }';
  const { root } = await mount(`<style>${styles}${size}</style>${markup}`);
  startGame(root);
  $('bare-step-hud').advanceDelay = 0;
  await control('Play');
}

/** The chest and the lighthouse are at the island's ends, so that a slow machine cannot walk past them. */
async function playToTheEnd(player) {
  await start();
  await player.beginAsBram();
  await until(() => $('#bar').checkVisibility());
  expect($('#bar label').textContent).to.contain('Bram');

  await player.changeSettings();
  await until(() => !state('paused'));
  expect([state('volume'), state('weather'), state('useKey'), state('usePad')]).to.deep.equal([
    0,
    'Rain',
    ...player.use,
  ]);
  const prompt = $('bare-step bare-prompt:last-of-type');
  expect(part(prompt, 'glyph').textContent).to.equal(player.glyph);

  await player.walk('left', () => isNear('Open'));
  await player.act('use');
  await isAtStep(1);
  await player.eatBread();
  await until(() => $('bare-meter').value === 100);
  expect($('bare-toast').textContent).to.contain('Supper');
  expect(part($('bare-quest-journal'), 'quest-completed').textContent).to.contain('Supper');
  await player.takeOil();
  await isAtStep(2);
  expect([namesIn('#chest'), namesIn('#bag')].map((names) => names.filter(Boolean))).to.deep.equal([
    ['Shell'],
    ['Oil', 'Map'],
  ]);
  await player.close();

  await player.walk('right', () => isNear('Go in'));
  await player.act('use');
  await until(() => $('bare-toast').textContent.includes('Locked'));
  await player.walk('right', async () => (await player.act('jump'), $('bare-step-hud').value === '3'));
  await player.act('use');
  await control('Play again');
  await until(() => $('bare-step-hud').value === null);
  expect($('bare-route[active]').textContent).to.contain('Bram lit the lamp');
}

function byPointer(poke, carry) {
  async function choose(...texts) {
    for (const text of texts) {
      const target = await control(text);
      // A dialog may still be on its way in.
      await until(() => document.getAnimations().every(({ playState }) => playState !== 'running'));
      await poke(target);
      await atRest();
    }
  }
  return {
    use: ['KeyE', 'Pad2'],
    glyph: 'E',
    async beginAsBram() {
      await poke(part($('[model=keeper]'), 'next'));
      await choose('Play');
    },
    async changeSettings() {
      await choose('Pause', 'Audio');
      await poke(pointIn($('bare-slider'), 0.02));
      await choose('Video');
      await poke(part($('[model=weather]'), 'next'));
      await choose('Back');
    },
    async walk(way, hasArrived) {
      await poke(pointIn($('#island'), way === 'left' ? 0.02 : 0.98));
      await until(hasArrived);
    },
    act: (action) => choose(action === 'jump' ? 'Jump' : state('near')),
    eatBread: () => choose('Bread', 'Use'),
    takeOil: async () => carry(await control('Oil'), $('#bag').firstElementChild),
    close: () => choose('Close'),
  };
}

/** @param device Its `press(name)` and `hold(name, isDown)` take the names of a pad's buttons and of the game's actions. */
function byDirections(device, expected) {
  async function run(...names) {
    for (const name of names) {
      await device.press(name);
      await atRest();
    }
  }
  async function reach(target, direction) {
    for (let moves = 0; focused() !== target; moves++) {
      expect(moves, `moves ${direction}, now at ${focused().cloneNode().outerHTML}`).to.be.below(8);
      await run(direction);
    }
  }
  return {
    ...expected,
    async beginAsBram() {
      await run('down');
      await reach($('[model=keeper]'), 'up');
      await run('right', 'down', 'A');
    },
    async changeSettings() {
      await run(
        'pause',
        'down',
        'left',
        'left',
        'left',
        'left',
        'left',
        'up',
        'right',
        'down',
        'right',
        'up',
        'right',
      );
      await reach($('[model=useKey]'), 'down');
      if (expected.use[1] !== 'Pad2') await run('right');
      await run('A', 'use', 'B');
    },
    async walk(way, hasArrived) {
      await device.hold(way, true);
      await until(hasArrived);
      await device.hold(way, false);
    },
    act: run,
    eatBread: () => run('right', 'eat'),
    takeOil: () => run('left', 'A', 'right', 'right', 'right', 'A'),
    close: () => run('B'),
  };
}

describe('the showcase, in the clean theme,', function () {
  this.timeout(PATIENCE);
  useTheme('clean');

  it('plays to the end by mouse', () => playToTheEnd(byPointer(click, drag)));

  itWithTouch('plays to the end by touch', () =>
    playToTheEnd(
      byPointer(tap, async (from, to) => {
        await touchStart(from);
        await until(() => from.lifted);
        await touchMove(to);
        await touchEnd();
      }),
    ),
  );

  it('swaps a key that is taken, and starts afresh after the end', async () => {
    await start();
    $('#menu').show();
    $('#menu bare-tabs').value = 'controls';
    await nextFrame();
    $('[model=jumpKey]').click();
    await press('e');
    expect([state('jumpKey'), $('[model=useKey]').value]).to.deep.equal(['KeyE', 'Space']);
    await press('Escape');
    await atRest();
    await $('bare-router').navigate('play');
    $('bare-scope').store.set('health', 5);
    $('bare-step-hud').value = '3';
    await $('bare-router').navigate('end');
    await press('Enter');
    await isAtStep(0);
    expect([state('health'), state('jumpKey')]).to.deep.equal([50, 'KeyE']);
  });

  it('is clean under axe while playing, in the bag and in the menu', async () => {
    await start();
    await click(await control('Play'));
    for (const key of ['Shift', 'i', 'Escape', 'Escape']) {
      await press(key);
      await until(() => document.getAnimations().length === 0 && !$('[closing]'));
      await expectAxeClean($('.game'));
    }
  });

  itWithDevtools('goes fullscreen from its menu, which stays within reach', async () => {
    await start();
    await click(await control('Settings'));
    await click(await control('Video'));
    for (const isOn of [true, false]) {
      await click($('#fullscreen'));
      await until(() => $('#fullscreen').checked === isOn);
      await nextFrame();
      expect(document.fullscreenElement === $('.game')).to.equal(isOn);
    }
  });
});

describe('the showcase, in the pixel theme,', function () {
  this.timeout(PATIENCE);
  useTheme('pixel');

  it('plays to the end by keyboard alone', () => {
    const keys = {
      up: 'ArrowUp',
      down: 'ArrowDown',
      left: 'ArrowLeft',
      right: 'ArrowRight',
      A: ' ',
      B: 'Escape',
      pause: 'Escape',
      jump: ' ',
      use: 'f',
      eat: 'Enter',
    };
    const keyboard = {
      press: (name) => press(keys[name]),
      hold: (name, isDown) => (isDown ? keyDown : keyUp)(keys[name]),
    };
    return playToTheEnd(byDirections(keyboard, { use: ['KeyF', 'Pad2'], glyph: 'F' }));
  });
});

describe('the showcase, in the hologram theme,', function () {
  this.timeout(PATIENCE);
  useTheme('hologram');

  it('plays to the end by a simulated pad alone', async () => {
    const buttons = { pause: 'start', jump: 'A', use: 'LB', eat: 'X' };
    const pad = simulatePad();
    await pad.plug();
    const device = { press: (name) => pad.press(buttons[name] ?? name), hold: pad.hold };
    await playToTheEnd(byDirections(device, { use: ['KeyE', 'Pad4'], glyph: 'LB' }));
  });
});
