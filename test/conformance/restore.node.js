import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { serveEntries } from '../elements/entries.js';
import { useChromium } from '../support/pages.js';

const server = await serveEntries(['checkbox', 'radio-group', 'select', 'slider']);

const controls = (attributes) => `<form><bare-slider name="a" value="10" ${attributes}></bare-slider>
  <bare-checkbox name="b" ${attributes}>Box</bare-checkbox>
  <bare-radio-group name="c" ${attributes}><bare-radio value="x" checked>X</bare-radio><bare-radio value="y">Y</bare-radio></bare-radio-group>
  <bare-select name="d" ${attributes}><bare-option>x</bare-option><bare-option>y</bare-option></bare-select></form>`;

describe('controls after Back', () => {
  const open = useChromium();
  after(server.close);

  it('keep the entry that the app has set, if controlled', async (test) => {
    const page = await open(
      test,
      server.page(`<form><bare-checkbox name="c" controlled>Box</bare-checkbox></form>${controls('')}`),
    );
    await page.evaluate(() => {
      document.forms[0].c.checked = true;
      document.forms[1].d.value = 'y';
    });
    await page.goto(server.page('Elsewhere'));
    await page.goBack();
    await page.waitForFunction(() => document.forms[1].d.value === 'y');
    assert.deepEqual(await page.evaluate(() => [...new FormData(document.forms[0])]), []);
  });

  it('are restored, unless autocomplete is off', async (test) => {
    const page = await open(test, server.page(controls('autocomplete="off"') + controls('')));
    const data = () =>
      page.evaluate(() => [...document.forms].map((form) => `${new URLSearchParams(new FormData(form))}`));
    const changed = 'a=100&b=on&c=y&d=y';
    for (const key of Array(2).fill(['Tab', 'End', 'Tab', ' ', 'Tab', 'ArrowDown', 'Tab', 'y']).flat())
      await page.keyboard.press(key);
    assert.deepEqual(await data(), [changed, changed]);
    await page.goto(server.page('Elsewhere'));
    await page.goBack();
    await page.waitForFunction(() => document.forms[1].d.value === 'y');
    assert.deepEqual(await data(), ['a=10&c=x&d=x', changed]);
  });
});
