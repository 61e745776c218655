import { startGame } from '../stories/showcase/game.ts';
import {
  click,
  expect,
  focused,
  itWithOtherButtons,
  mount,
  part,
  press,
  until,
  useTheme,
} from './support/index.js';
import { simulatePad } from './support/pad.js';

const read = async (path) => (await fetch(`/stories/${path}`)).text();
const [markup, layout] = [await read('showcase/game.html'), await read('support/layout.css')];

describe('the showcase', () => {
  useTheme();

  const keys = {
    up: 'ArrowUp',
    down: 'ArrowDown',
    left: 'ArrowLeft',
    right: 'ArrowRight',
    A: 'Enter',
    B: 'Escape',
  };
  const visible = (selector, text) =>
    [...document.querySelectorAll(selector)].find(
      (node) => node.checkVisibility() && node.textContent.trim().startsWith(text),
    );
  const control = (text) =>
    until(() => visible('[role=button], [role=menuitem], [role=option], [role=combobox]', text));
  const atRest = () => until(() => !document.querySelector('[closing], [loading]'));

  async function play(steps) {
    const { root } = await mount(`<style>${layout}</style>${markup}`);
    startGame(root);
    const hud = root.querySelector('bare-step-hud');
    hud.advanceDelay = 0;
    await control('Play');
    await steps.settings();
    await until(
      () => part(hud, 'text').textContent === 'Eat the bread' && part(hud, 'panel').checkVisibility(),
    );
    expect([
      root.querySelector('bare-scope').store.get('hero'),
      root.querySelector('bare-progress').value,
    ]).to.deep.equal(['Bram', 50]);
    await steps.bag();
    await until(() => part(hud, 'text').textContent === 'Light the lamp');
    expect(root.querySelector('bare-progress').value).to.equal(80);
    await steps.lamp();
    await until(() => hud.finished);
    expect(hud.log.completed).to.deep.equal(['lamp']);
    expect(part(root.querySelector('bare-quest-journal'), 'quest-completed').textContent).to.contain(
      'A Light for the Fleet',
    );
  }

  async function clickEach(...texts) {
    for (const text of texts) {
      await click(await control(text));
      await atRest();
    }
  }

  const byMouse = (button) => ({
    async settings() {
      await clickEach('Settings', 'Ada', 'Bram');
      await click(document.querySelector('bare-slider'));
      await clickEach('Back', 'Play');
    },
    async bag() {
      for (const item of ['Bread', 'Lantern']) {
        await click(await control(item), button);
        await clickEach('Use');
      }
    },
    lamp: () => clickEach('Light the lamp', 'Not yet', 'Light the lamp', 'Light it'),
  });

  function byDirections(send) {
    async function run(...names) {
      for (const name of names) {
        await send(name);
        await atRest();
      }
    }
    async function choose(text, direction) {
      const wanted = await control(text);
      for (let moves = 0; focused() !== wanted; moves++) {
        expect(moves, `moves toward ${text}, now at ${focused().cloneNode().outerHTML}`).to.be.below(5);
        await run(direction);
      }
      await run('A');
    }
    return {
      async settings() {
        await choose('Settings', 'down');
        await choose('Ada', 'down');
        await run('down', 'A', 'down', 'right');
        await choose('Back', 'down');
        await choose('Play', 'up');
      },
      async bag() {
        await choose('Bread', 'down');
        await run('A');
        await choose('Lantern', 'right');
        await run('A');
      },
      async lamp() {
        await choose('Light the lamp', 'down');
        await run('B', 'A', 'A');
      },
    };
  }

  it('plays to the end by mouse', () => play(byMouse('left')));

  itWithOtherButtons('plays to the end with right clicks on the items', () => play(byMouse('right')));

  it('plays to the end by keyboard', () => play(byDirections((name) => press(keys[name]))));

  it('plays to the end by a simulated pad', async () => {
    const pad = simulatePad();
    await pad.plug();
    await play(byDirections((name) => pad.press(name)));
  });
});
