import '../../src/index.ts';
import { click, expect, expectFocus, mount, part, press, record, until } from '../support/index.js';

describe("a popup's exit animation", () => {
  const setUp = () =>
    mount(`<style>
        @keyframes leave { to { opacity: 0.5 } }
        [closing]::part(panel) { animation: leave 60s }
      </style>
      <button id="trigger">Open</button>
      <bare-menu id="menu" for="trigger"><bare-menu-item id="item">Save</bare-menu-item><input aria-label="Name"></bare-menu>
      <button id="next">Next</button>`);

  for (const keys of [['Escape', 'Tab'], ['Tab']]) {
    it(`is passed over by ${keys.join(' and ')}`, async () => {
      const { trigger, menu, next } = await setUp();
      trigger.focus();
      for (const key of ['Enter', ...keys]) await press(key);
      expect(menu.closing).to.equal(true);
      expectFocus(next);
    });
  }

  it('takes no second click, and is there for a screen reader until that', async () => {
    const { trigger, menu, item } = await setUp();
    const actions = record(menu, 'action');
    await click(trigger);
    await until(() => menu.side);
    await click(item);
    expect(part(menu, 'panel').inert).to.equal(false);
    await click(item);
    expect(actions).to.deep.equal(['action']);
    expect(part(menu, 'panel').inert).to.equal(true);
  });
});
