import { click, expect, expectFocus, mount, record, settled, until } from '../../support/index.js';
import { isOnTop, openIds } from '../../layers/support.js';

describe('bare-layer', () => {
  const square = 'position: absolute; inset: 0; margin: auto; width: 60px; height: 60px';
  const layer = (id, z) => `<bare-layer id="${id}" z="${z}"><div style="${square}"></div></bare-layer>`;
  const front = () => document.elementFromPoint(innerWidth / 2, innerHeight / 2).closest('[id]')?.id;

  it('orders by z whatever the ancestors, as z changes and layers come and go', async () => {
    const { root, low, high } = await mount(`
      <div style="overflow: hidden; height: 0; scale: 0.1">${layer('high', 5)}</div>${layer('low', -1)}
      <div id="page" style="position: fixed; inset: 0; z-index: 2147483647"></div>`);
    for (const [change, expected] of [
      [() => {}, 'high'],
      [() => (low.z = 6), 'low'],
      [() => root.insertAdjacentHTML('beforeend', layer('middle', 5.5)), 'low'],
      [() => low.remove(), 'middle'],
      [() => ((high.z = 9), root.append(high)), 'high'],
      [() => (high.hidden = true), 'middle'],
    ]) {
      change();
      await settled();
      expect(front(), `${change}`).to.equal(expected);
    }
    expect(openIds()).to.deep.equal([]);
  });

  it('stays behind a step HUD that was there first', async () => {
    const { root, step } = await mount(
      '<bare-step-hud><bare-step id="step">Look</bare-step></bare-step-hud>',
    );
    root.insertAdjacentHTML(
      'beforeend',
      '<bare-layer><div style="position: absolute; inset: 0"></div></bare-layer>',
    );
    await settled();
    expect(isOnTop(step)).to.equal(true);
  });

  it('lets the pointer through where it is empty', async () => {
    const { root, button, hud } = await mount(`<button id="button">Go</button>${layer('hud', 0)}`);
    const clicks = record(root, 'click', ({ target }) => target.closest('[id]').id);
    await click(button);
    await click(hud.firstChild);
    expect(clicks).to.deep.equal(['button', 'hud']);
  });

  for (const attributes of ['', 'non-modal']) {
    it(`stays below a ${attributes || 'modal'} dialog that was open first, which keeps the focus`, async () => {
      const { root, dialog, field } = await mount(
        `<bare-dialog id="dialog" open ${attributes}><input id="field"></bare-dialog>`,
      );
      const blurs = record(field, 'blur');
      root.insertAdjacentHTML('beforeend', `<div style="scale: 0.1">${layer('late', 1)}</div>`);
      await settled();
      expect(isOnTop(field)).to.equal(true);
      if (!attributes) expect(blurs).to.deep.equal([]);
      expectFocus(field);
      dialog.close();
      await until(() => front() === 'late');
    });
  }
});
