import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { serveEntries } from '../elements/entries.js';
import { useChromium } from '../support/pages.js';

const server = await serveEntries([
  'combobox',
  'listbox',
  'number-field',
  'range-slider',
  'checkbox',
  'radio-group',
  'select',
  'slider',
]);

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

  it('include the pickers, with the texts of their inputs', async (test) => {
    const options = '<bare-option value="x">Ash</bare-option><bare-option value="y">Birch</bare-option>';
    const page = await open(
      test,
      server.page(`<form lang="de"><bare-number-field name="a" value="1"><input></bare-number-field>
        <bare-range-slider name="b" value="20 80"></bare-range-slider>
        <bare-combobox name="c"><input>${options}</bare-combobox>
        <bare-combobox name="d" multiple custom-value><input></bare-combobox>
        <bare-listbox name="e" multiple>${options}</bare-listbox>
        <bare-select name="f" multiple>${options}</bare-select></form>`),
    );
    const keys = `Tab 2 , 5 Tab Home Tab Tab b ArrowDown Enter Tab t Enter Escape Tab Control+a Tab Enter End Space Escape`;
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    const state = () =>
      page.evaluate(() => [
        `${new URLSearchParams(new FormData(document.forms[0]))}`,
        ...[...document.querySelectorAll('input')].map(({ value }) => value),
      ]);
    const changed = ['a=2.5&b=0&b=80&c=y&d=t&e=x&e=y&f=y', '2,5', 'Birch', ''];
    assert.deepEqual(await state(), changed);
    await page.goto(server.page('Elsewhere'));
    await page.goBack();
    await page.waitForFunction(() => document.forms[0].f.value === 'y');
    assert.deepEqual(await state(), changed);
  });
});
