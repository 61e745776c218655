import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { useChromium } from '../support/pages.js';

async function script(entry) {
  const stdin = { contents: `import '${entry}'`, resolveDir: '.' };
  return (await build({ stdin, bundle: true, write: false })).outputFiles[0].text;
}

/** In the page: every member of the window, the document, the registry and each class's prototype. */
function members() {
  const globals = Object.values(Object.getOwnPropertyDescriptors(window));
  const objects = [
    window,
    document,
    customElements,
    ...globals.flatMap(({ value }) => value?.prototype ?? []),
  ];
  return objects.flatMap((object) =>
    Reflect.ownKeys(object).map((key) => {
      const { value, get } = Object.getOwnPropertyDescriptor(object, key);
      return get ?? value;
    }),
  );
}

describe('bare-elements/testing outside a test DOM', () => {
  const open = useChromium();

  it('adds nothing to plain Node', async () => {
    const before = Reflect.ownKeys(globalThis);
    await import('../../dist/testing/index.js');
    assert.deepEqual(Reflect.ownKeys(globalThis), before);
  });

  it('changes nothing in a browser, even one that claims to be jsdom', async (test) => {
    const page = await open(test, undefined, { userAgent: 'jsdom' });
    const before = await page.evaluateHandle(members);
    await page.evaluate(await script('bare-elements/testing'));
    const after = await page.evaluateHandle(members);
    const isSame = ([a, b]) =>
      a.length === b.length && a.every((member, index) => Object.is(member, b[index]));
    assert.equal(await page.evaluate(isSame, [before, after]), true);
  });
});

describe('the recipes for Playwright', () => {
  const open = useChromium();

  async function settings(test) {
    const page = await open(test);
    await page.setContent(`<style>bare-slider { width: 200px } bare-slider::part(track) { height: 20px }</style>
      <bare-checkbox>Music</bare-checkbox><bare-switch controlled>Cloud</bare-switch>
      <label for="volume">Volume</label><bare-slider id="volume" value="30"></bare-slider>
      <label>Hero <bare-select><bare-option>Ada</bare-option><bare-option>Bram</bare-option></bare-select></label>
      <bare-button commandfor="quit" command="--open">Quit</bare-button>
      <bare-dialog id="quit" label="Really?"><bare-button commandfor="quit" command="--close">Stay</bare-button></bare-dialog>`);
    await page.evaluate(await script('bare-elements'));
    return page;
  }

  it('operate the controls', async (test) => {
    const page = await settings(test);
    await page.getByRole('checkbox', { name: 'Music' }).check();

    await page.getByRole('combobox', { name: 'Hero' }).click();
    await page.getByRole('option', { name: 'Bram' }).click();

    const volume = page.getByRole('slider', { name: 'Volume' });
    await volume.press('End');
    await volume.press('ArrowLeft');

    assert.equal(await page.getByLabel('Volume').getAttribute('aria-valuenow'), '99');
    assert.equal(await page.getByRole('checkbox').isChecked(), true);
    assert.equal(await page.getByRole('combobox').evaluate(({ value }) => value), 'Bram');
  });

  it('reach into a dialog by its element, since a role does not lead through slots', async (test) => {
    const page = await settings(test);
    await page.getByRole('button', { name: 'Quit' }).click();
    await page.getByRole('dialog', { name: 'Really?' }).waitFor();
    assert.equal(await page.getByRole('dialog').getByRole('button').count(), 0);
    await page.locator('bare-dialog').getByRole('button', { name: 'Stay' }).click();
    await page.getByRole('dialog').waitFor({ state: 'hidden' });

    await page.getByRole('combobox').click();
    await page.getByRole('listbox').waitFor();
    assert.equal(await page.getByRole('listbox').getByRole('option').count(), 0);
    assert.equal(await page.getByRole('combobox').getByRole('option').count(), 2);
  });

  it('avoid what works only on native controls, or only at once', async (test) => {
    const page = await settings(test);
    await assert.rejects(page.getByRole('combobox').selectOption('Bram'), /not a <select>/);
    await assert.rejects(page.getByRole('slider').fill('40'), /not an <input>/);
    await assert.rejects(page.getByRole('slider').inputValue(), /not an <input>/i);
    await assert.rejects(page.getByRole('switch').check(), /did not change its state/);
  });
});
