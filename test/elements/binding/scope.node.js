import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { useChromium } from '../../support/pages.js';
import { serveEntries } from '../entries.js';

const server = await serveEntries(
  ['slider', 'switch', 'scope', 'field', 'image', 'fps', 'styles'],
  (pathname) => (pathname === '/empty.json' ? { body: '{"p": "w:1"}' } : undefined),
);

const screen = `<bare-scope state='{"volume": 30, "name": "", "music": false}'><form>
  <bare-field><label>Hero</label><input name="name" model="name" required><small slot="description">Help</small></bare-field>
  <bare-slider name="volume" model="volume" aria-label="Volume"></bare-slider>
  <bare-switch name="music" model="music">Music</bare-switch>
  <bare-text template="$[name] at $[volume], $[music]" bind-style="order: $[volume]"></bare-text>
  <bare-fps></bare-fps><bare-image fit="exact" src="/none.png"></bare-image><bare-styles watch src="/empty.json"></bare-styles>
</form></bare-scope>`;

describe('a bound page, under a strict content security policy', () => {
  const open = useChromium();
  after(server.close);

  it('works by role, and agrees with the values that Back restores', async (test) => {
    const page = await open(test, server.page(screen));
    await page.getByRole('textbox', { name: 'Hero' }).fill('Ada');
    await page.getByRole('slider').press('PageUp');
    await page.getByRole('switch').press(' ');
    const order = await page.getByText('Ada at 40, true').evaluate((text) => getComputedStyle(text).order);
    assert.equal(order, '40');
    await page.goto(server.page('Away'));
    await page.goBack();
    const text = await page.getByText('Ada at').innerText();
    const { name, volume, music } = await page.evaluate(() =>
      Object.fromEntries(new FormData(document.forms[0])),
    );
    assert.equal(text, `${name} at ${volume}, ${music === 'on'}`);
    assert.equal(text, 'Ada at 40, true');
  });

  it('takes from Back a value that equals the markup, and still resets to the first one', async (test) => {
    const page = await open(test, server.page(screen.replace('"music": false', '"music": true')));
    await page.getByRole('textbox').fill('Ada');
    await page.getByRole('switch').press(' ');
    await page.goto(server.page('Away'));
    await page.goBack();
    assert.equal(await page.getByText('Ada at').innerText(), 'Ada at 30, false');
    await page.evaluate(() => document.forms[0].reset());
    await page.getByText('at 30, true').waitFor();
  });

  it('lets its elements be collected while the store lives on', async (test) => {
    const page = await open(test, server.page(screen));
    await page.waitForFunction(
      () => document.querySelector('bare-fps').level && document.adoptedStyleSheets.length,
    );
    await page.evaluate(() => {
      const scope = document.querySelector('bare-scope');
      window.store = scope.store;
      window.references = [scope, ...scope.querySelectorAll('*')].map((element) => new WeakRef(element));
      scope.remove();
    });
    let alive;
    for (let attempt = 0; attempt < 20 && alive?.length !== 0; attempt++) {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await page.requestGC();
      alive = await page.evaluate(() =>
        window.references.flatMap((reference) => reference.deref()?.localName ?? []),
      );
    }
    assert.deepEqual(alive, []);
  });
});
