import fc from 'fast-check';
import {
  click,
  expect,
  expectFocus,
  focused,
  hover,
  mount,
  outside,
  press,
  record,
  settled,
  until,
  useTheme,
} from '../support/index.js';
import { isLocked, isOnTop, isShown, openIds, quiet } from './support.js';

const markup = `
  <bare-button id="openA" commandfor="a" command="--open">A</bare-button>
  <bare-button id="file">File</bare-button>
  <bare-menu id="fileMenu" for="file"><bare-menu-item id="settings">Settings</bare-menu-item></bare-menu>
  <bare-dialog id="b" label="B"><button id="inB">In B</button></bare-dialog>
  <bare-dialog id="a" label="A" closedby="any">
    <bare-select id="select" aria-label="Size">${[...'abcdefgh'].map((letter) => `<bare-option id="option_${letter}">${letter}</bare-option>`).join('')}</bare-select>
    <bare-button id="more">More</bare-button>
    <bare-menu id="menu" for="more"><bare-menu-item id="item">Item</bare-menu-item></bare-menu>
    <bare-button id="info">Info</bare-button>
    <bare-popover id="popover" for="info">
      <bare-button id="help">Help</bare-button><bare-tooltip id="tooltip" for="help" delay="0">Tip</bare-tooltip>
    </bare-popover>
    <bare-button id="openB" commandfor="b" command="--open">B</bare-button>
    <bare-dialog id="nested" label="Nested"><button>In nested</button></bare-dialog>
    <dialog id="native"><button>In native</button></dialog><div id="hint" popover>Hint</div>
  </bare-dialog>`;

describe('layers together', () => {
  useTheme();

  async function stacksAfterEscapes(count) {
    const stacks = [];
    for (let done = 0; done < count; done++) {
      await press('Escape');
      stacks.push(openIds().join());
    }
    return stacks;
  }

  it('lets a select reach out of a dialog, and closes one for each Escape or outside click', async () => {
    const { openA, select, option_h: last } = await mount(markup);
    await click(openA);
    await click(select);
    expect(isOnTop(last)).to.equal(true);
    await click(last);
    expect([select.value, openIds()]).to.deep.equal(['h', ['a']]);
    await click(select);
    await click(outside());
    expect(openIds()).to.deep.equal(['a']);
    await click(select);
    expect(await stacksAfterEscapes(2)).to.deep.equal(['a', '']);
  });

  it('peels a tooltip, a popover and a dialog off one by one', async () => {
    const { openA, info, help } = await mount(markup);
    await click(openA);
    await click(info);
    await hover(help);
    expect(openIds()).to.deep.equal(['a', 'popover', 'tooltip']);
    expect(await stacksAfterEscapes(3)).to.deep.equal(['a,popover', 'a', '']);
    await quiet();
    expectFocus(openA);
  });

  it('moves on within the dialog when Tab closes a menu', async () => {
    const { openA, more, info } = await mount(markup);
    await click(openA);
    await click(more);
    await press('Tab');
    expectFocus(info);
    expect(openIds()).to.deep.equal(['a']);
  });

  it("returns the focus to a menu's button from the dialog that the menu opened", async () => {
    const { file, fileMenu, b, inB } = await mount(markup);
    fileMenu.addEventListener('action', () => b.show());
    file.focus();
    await press('Enter', 'Enter');
    await quiet();
    expect(openIds()).to.deep.equal(['b']);
    expectFocus(inB);
    await press('Escape');
    await quiet();
    expectFocus(file);
  });

  it('stacks two dialogs in the order they opened, and locks until the last has gone', async () => {
    const { openA, openB, inB } = await mount(markup);
    await click(openA);
    await click(openB);
    await click(outside());
    expect([openIds(), isOnTop(inB)]).to.deep.equal([['a', 'b'], true]);
    await press('Escape');
    await quiet();
    expectFocus(openB);
    expect(isLocked()).to.equal(true);
    await press('Escape');
    await quiet();
    expect(isLocked()).to.equal(false);
  });

  for (const order of [
    ['a', 'b'],
    ['b', 'a'],
  ]) {
    it(`hands the focus home when one dialog replaces another (${order} first)`, async () => {
      const { openA, a, b, inB } = await mount(markup);
      await click(openA);
      for (const id of order) id === 'a' ? a.close() : b.show();
      await quiet();
      expectFocus(inB);
      expect(isLocked()).to.equal(true);
      await press('Escape');
      await quiet();
      expectFocus(openA);
    });
  }

  it('closes what is inside a dialog along with it, even if controlled', async () => {
    const { a, popover, nested } = await mount(markup);
    nested.controlled = true;
    const proposals = record(nested, 'openchange');
    for (const layer of [a, popover, nested]) layer.show();
    a.close();
    await quiet();
    expect([openIds(), isLocked(), proposals]).to.deep.equal([[], false, ['openchange']]);
  });

  it("leaves Escape to the app's own dialog or popover in front", async () => {
    const { openA, native, hint } = await mount(markup);
    await click(openA);
    native.showModal();
    expect([await stacksAfterEscapes(1), native.open]).to.deep.equal([['a'], false]);
    await click(document.getElementById('select'));
    await press('Escape');
    hint.showPopover();
    expect([await stacksAfterEscapes(1), hint.matches(':popover-open')]).to.deep.equal([['a'], false]);
  });

  const ids = ['a', 'b', 'nested', 'fileMenu', 'menu', 'select', 'popover', 'tooltip'];
  const step = fc.tuple(
    fc.constantFrom('show', 'show', 'show', 'close', 'remove', 'return', 'escape', 'command', 'wait'),
    fc.constantFrom(...ids),
  );

  fc.sample(fc.array(step, { minLength: 25, maxLength: 25 }), { seed: 7, numRuns: 15 }).forEach(
    (steps, index) => {
      it(`leaves the page unlocked, clickable and focused after random sequence ${index}`, async () => {
        const page = await mount(markup);
        const parents = new Map(ids.map((id) => [page[id], page[id].parentNode]));
        const actions = {
          show: (layer) => layer.show(),
          close: (layer) => layer.close(),
          remove: (layer) => layer.remove(),
          return: (layer) => parents.get(layer).append(layer),
          escape: () => press('Escape'),
          command: (layer) =>
            layer.dispatchEvent(Object.assign(new Event('command'), { command: '--toggle', source: null })),
          wait: quiet,
        };
        page.openA.focus();
        for (const [action, id] of steps) {
          await actions[action](page[id]);
          await settled();
          expect(isLocked(), `${action} ${id} in ${steps.join(' ')}`).to.equal(
            ['a', 'b', 'nested'].some((id) => page[id].isConnected && (page[id].open || page[id].closing)),
          );
        }
        await until(async () => (await press('Escape'), openIds().length === 0));
        await quiet();
        expect(ids.filter((id) => isShown(page[id]))).to.deep.equal([]);
        expect([isLocked(), isOnTop(page.file)]).to.deep.equal([false, true]);
        expect(['openA', 'file']).to.include(focused().id);
      });
    },
  );
});
