// Every app shows the same settings form, so that one set of tests drives them all.

import assert from 'node:assert/strict';
import { it } from 'node:test';

export const byRole = (page, role, name, state) => page.getByRole(role, { name, exact: true, ...state });

/** Waits until the app's own state, which is its volume, music, mode and dialog, reads like this. */
export const stateIs = (page, text) => page.locator('#state').getByText(text, { exact: true }).waitFor();

/** `start(test)` gives a page with the app on it. */
export function itRunsTheSettings(start) {
  it('controls a slider, and refuses what is over its limit', async (test) => {
    const page = await start(test);
    const slider = byRole(page, 'slider', 'Volume');
    await slider.press('ArrowRight');
    await stateIs(page, '40 false easy false');
    assert.equal(await slider.getAttribute('aria-valuetext'), '40 percent');

    const { x, y, width, height } = await slider.boundingBox();
    await page.mouse.move(x + width * 0.4, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width + 20, y + height / 2, { steps: 6 });
    await page.mouse.up();
    await stateIs(page, '80 false easy false');
    await slider.press('End');
    assert.equal(await slider.getAttribute('aria-valuenow'), '80');
  });

  it('binds a checkbox and a select both ways', async (test) => {
    const page = await start(test);
    await byRole(page, 'checkbox', 'Music', { checked: false }).click();
    await byRole(page, 'combobox', 'Mode').click();
    await byRole(page, 'option', 'hard').click();
    await stateIs(page, '30 true hard false');
    await byRole(page, 'checkbox', 'Music', { checked: true }).waitFor();

    // The option "expert" arrives in the same render as the value that names it.
    await byRole(page, 'button', 'Preset').click();
    await stateIs(page, '10 false expert false');
    await byRole(page, 'checkbox', 'Music', { checked: false }).waitFor();
    await page.locator('[part=value]', { hasText: 'expert' }).waitFor();
    assert.equal(await byRole(page, 'slider', 'Volume').getAttribute('aria-valuenow'), '10');
  });

  it('binds one list to a multiple select and a listbox', async (test) => {
    const page = await start(test);
    const perksAre = (text) => page.locator('#perks').getByText(text, { exact: true }).waitFor();
    const select = byRole(page, 'combobox', 'Perks');
    const listbox = byRole(page, 'listbox', 'Loadout');
    await select.click();
    await byRole(select, 'option', 'Luck').click();
    await perksAre('luck');
    await page.keyboard.press('Escape');
    await byRole(listbox, 'option', 'Luck', { selected: true }).waitFor();

    // The app sets a fresh array between the two clicks.
    await byRole(listbox, 'option', 'Aim').click();
    await perksAre('aim luck');
    await byRole(listbox, 'option', 'Luck').click({ modifiers: ['Shift'] });
    await perksAre('aim dash luck');
    await page.locator('[part=value]', { hasText: 'Aim, Dash, and Luck' }).waitFor();
  });

  it('binds a combobox, a number field and a range slider, and hears the typing', async (test) => {
    const page = await start(test);
    const pickedIs = (text) => page.locator('#picked').getByText(text, { exact: true }).waitFor();
    const city = byRole(page, 'combobox', 'City');
    const gold = byRole(page, 'spinbutton', 'Gold');
    await city.fill('zu');
    await pickedIs('zu brn 5 20-80');
    await byRole(page, 'option', 'Zürich').click();
    await gold.fill('1200');
    await gold.press('ArrowUp');
    await byRole(page, 'slider', 'Maximum').press('ArrowLeft');
    await pickedIs('zu zrh 1201 20-79');
    assert.deepEqual([await city.inputValue(), await gold.inputValue()], ['Zürich', '1,201']);

    await gold.fill('1,23');
    await gold.blur();
    await pickedIs('zu zrh null 20-79');
    assert.equal(await gold.inputValue(), '1,23');
  });

  it('takes false for a hyphenated flag', async (test) => {
    const page = await start(test);
    for (const disabled of [false, true, false]) {
      await byRole(page, 'button', 'Quit', { disabled }).waitFor();
      await byRole(page, 'checkbox', 'Music').press(' ');
    }
  });

  it('controls a dialog, and has the focus back', async (test) => {
    const page = await start(test);
    const closers = [() => page.keyboard.press('Escape'), () => byRole(page, 'button', 'Stay').click()];
    for (const close of closers) {
      await byRole(page, 'button', 'Quit').click();
      await byRole(page, 'dialog', 'Really quit?').waitFor();
      await stateIs(page, '30 false easy true');
      await close();
      await stateIs(page, '30 false easy false');
      await byRole(page, 'dialog', 'Really quit?').waitFor({ state: 'hidden' });
      await page.locator(':focus', { hasText: 'Quit' }).waitFor();
    }
  });

  it('submits its form, once that is valid', async (test) => {
    const page = await start(test);
    await byRole(page, 'checkbox', 'Music').click();
    await byRole(page, 'button', 'Save').click();
    await page.locator(':focus', { hasText: 'Terms' }).waitFor();
    assert.equal(await page.textContent('#saved'), '');
    await page.keyboard.press(' ');
    await page.keyboard.press('Enter');
    assert.equal(await page.textContent('#saved:not(:empty)'), 'volume,30 music,on mode,easy terms,on');
  });
}
