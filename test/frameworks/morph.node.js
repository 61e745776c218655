/* global Idiomorph */

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { serve } from '../../scripts/serve.js';
import { useChromium } from '../support/pages.js';
import { byRole } from './support/settings.js';

const render = ({ volume = 30, mode = 'easy', music, open, word = 'Volume' }) => `<!doctype html>
  <html lang="en"><head><title>Settings</title>
    <link rel="stylesheet" href="/themes/clean.css">
    <script type="module" src="/dist/bundle.js"></script>
    <script src="/node_modules/idiomorph/dist/idiomorph.js"></script>
  </head><body>
    <form>
      <label for="volume">${word}</label> <bare-slider id="volume" name="volume" value="${volume}"></bare-slider>
      <label>Pitch <bare-slider id="pitch" name="pitch" value="5"></bare-slider></label>
      <label>Speed <bare-slider name="speed" value="1"></bare-slider></label>
      <bare-checkbox name="music" ${music ? 'checked' : ''}>Music</bare-checkbox>
      <label for="mode">Mode</label>
      <bare-select id="mode" name="mode" value="${mode}">
        <bare-option>easy</bare-option><bare-option>hard</bare-option>
      </bare-select>
    </form>
    <bare-button commandfor="quit" command="--open">Quit</bare-button>
    <bare-dialog id="quit" ${open ? 'open' : ''}>
      <h2 slot="heading">Quit at ${volume}?</h2>
      <bare-button>Leave</bare-button> <bare-button>Stay</bare-button>
    </bare-dialog>
  </body></html>`;

const server = await serve('.', ({ pathname }) => (pathname === '/' ? render({}) : undefined));

describe('a whole page morphed by idiomorph', () => {
  const open = useChromium();
  after(server.close);

  const morph = (page, state) =>
    page.evaluate((html) => void Idiomorph.morph(document.documentElement, html), render(state));
  const data = (page) => page.evaluate(() => `${new URLSearchParams(new FormData(document.forms[0]))}`);
  const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

  it("takes the server's values over the user's, and goes on working", async (test) => {
    const page = await open(test, server.origin);
    await byRole(page, 'slider', 'Pitch').press('End');
    await morph(page, { volume: 70, mode: 'hard', music: true });
    assert.equal(await data(page), 'volume=70&pitch=5&speed=1&music=on&mode=hard');
    assert.equal(await byRole(page, 'slider', 'Volume').getAttribute('aria-valuenow'), '70');

    await byRole(page, 'checkbox', 'Music', { checked: true }).click();
    await byRole(page, 'combobox', 'Mode').click();
    await byRole(page, 'option', 'easy').click();
    assert.equal(await data(page), 'volume=70&pitch=5&speed=1&mode=easy');
    await morph(page, { volume: 70, mode: 'hard', music: true });
    assert.equal(await data(page), 'volume=70&pitch=5&speed=1&music=on&mode=hard');
  });

  it('keeps every role, name and state, and follows a new label', async (test) => {
    const page = await open(test, server.origin);
    const before = await page.locator('body').ariaSnapshot();
    assert.match(before, /slider "Volume"/);
    await morph(page, { word: 'Loudness' });
    assert.equal(await page.locator('body').ariaSnapshot(), before.replaceAll('Volume', 'Loudness'));
  });

  // Not Speed: idiomorph replaces a labelled control that has no id in the markup, as the docs say.
  for (const [role, name] of [
    ['slider', 'Volume'],
    ['slider', 'Pitch'],
    ['checkbox', 'Music'],
    ['combobox', 'Mode'],
  ]) {
    it(`keeps the focus on the ${role} ${name}`, async (test) => {
      const page = await open(test, server.origin);
      await byRole(page, role, name).focus();
      await morph(page, { volume: 70 });
      assert.equal(await hasFocus(byRole(page, role, name)), true);
    });
  }

  it('keeps an open dialog modal, with its focus, until the server closes it', async (test) => {
    const page = await open(test, server.origin);
    await byRole(page, 'button', 'Quit').click();
    await page.keyboard.press('Tab');
    await morph(page, { volume: 70, open: true });
    await byRole(page, 'dialog', 'Quit at 70?').waitFor();
    assert.equal(await page.locator('dialog:modal').count(), 1);
    assert.equal(await hasFocus(byRole(page, 'button', 'Stay')), true);
    assert.equal(await page.evaluate(() => getComputedStyle(document.documentElement).overflow), 'hidden');

    await morph(page, {});
    await page.locator('dialog').waitFor({ state: 'hidden' });
    assert.equal(await hasFocus(byRole(page, 'button', 'Quit')), true);
    assert.equal(await page.evaluate(() => getComputedStyle(document.documentElement).overflow), 'visible');
  });

  it('opens a dialog that the server opens', async (test) => {
    const page = await open(test, server.origin);
    await morph(page, { open: true });
    await byRole(page, 'dialog', 'Quit at 30?').waitFor();
    await page.keyboard.press('Escape');
    await page.locator('dialog').waitFor({ state: 'hidden' });
  });
});
