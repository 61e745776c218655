import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { themes } from '../../scripts/stories.js';
import { script, servePages } from '../reliability/support.js';
import { useChromium } from '../support/pages.js';
import { focus, set } from './actions.js';
import { enter, interactions, values } from './states.js';

const server = await servePages(
  Object.fromEntries(
    themes.map((name) => [
      `/${name}`,
      `<link rel="stylesheet" href="/themes/${name}.css">${script}<body style="margin: 16px">`,
    ]),
  ),
);
after(server.close);

const screen = { viewport: { width: 260, height: 140 }, reducedMotion: 'reduce' };

/** How many pixels differ by the 3 to 1 that WCAG asks of a state. It runs in the page. */
async function countContrasting(pictures) {
  const [first, second] = await Promise.all(
    pictures.map(async (base64) => {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
        willReadFrequently: true,
      });
      context.drawImage(image, 0, 0);
      return new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    }),
  );
  const linear = (pixel, shift) => (((pixel >> shift) & 255) / 255) ** 2.2;
  const luminance = (pixel) =>
    0.2126 * linear(pixel, 0) + 0.7152 * linear(pixel, 8) + 0.0722 * linear(pixel, 16) + 0.05;
  const contrasts = (a, b) => Math.max(a / b, b / a) >= 3;
  return first.filter((one, n) => one !== second[n] && contrasts(luminance(one), luminance(second[n])))
    .length;
}

/** The states that hardly change the picture, each with the palette in which that is so. */
async function unseen(page, states, palettes = ['light']) {
  // Playwright's own screenshots take twice as long, and there are over a thousand.
  const devtools = await page.context().newCDPSession(page);
  async function pictures() {
    const taken = [];
    for (const colorScheme of palettes) {
      await page.emulateMedia({ colorScheme });
      taken.push((await devtools.send('Page.captureScreenshot', { optimizeForSpeed: true })).data);
    }
    assert.equal(new Set(taken).size, palettes.length, 'Each palette should look different.');
    return taken;
  }
  const names = [];
  for (const state of states) {
    const [before, after] = await enter(page, state, pictures);
    for (const [index, palette] of palettes.entries()) {
      const count = await page.evaluate(countContrasting, [before[index], after[index]]);
      if (count < 12) names.push(`${state.name}, ${palette}`);
    }
  }
  return names;
}

describe('on paper', () => {
  const open = useChromium();

  for (const name of themes) {
    /** Paper is white, whatever the page's background is. */
    async function openOnPaper(test) {
      const page = await open(test, `${server.origin}/${name}`, screen);
      await page.emulateMedia({ media: 'print' });
      await page.addStyleTag({ content: 'html { background: #fff }' });
      return page;
    }

    it(`${name} shows each value against white`, async (test) => {
      assert.deepEqual(await unseen(await openOnPaper(test), values), []);
    });

    it(`${name} prints each value the same with backgrounds off`, async (test) => {
      const page = await openOnPaper(test);
      // With backgrounds on, any background of the page is one more shape.
      await page.addStyleTag({
        content: 'html { print-color-adjust: exact } body { print-color-adjust: economy }',
      });
      const print = async (printBackground) =>
        (await page.pdf({ printBackground }))
          .toString('latin1')
          .match(/\bstream\n.*?endstream/gs)
          .join();
      const lost = [];
      for (const state of values) {
        await enter(page, state);
        if ((await print(false)) !== (await print(true))) lost.push(state.name);
      }
      assert.deepEqual(lost, []);
    });
  }
});

describe('under forced colours', () => {
  const open = useChromium();

  it('a state that draws nothing is found out, and so is a caret alone', async (test) => {
    const page = await open(test, `${server.origin}/clean`, { ...screen, forcedColors: 'active' });
    const states = [
      { name: 'nothing', markup: '<bare-checkbox id="x"></bare-checkbox>', act: set('title', 'Unseen') },
      {
        name: 'a caret',
        markup: '<input id="x" style="outline: none; border: 0; font-size: 40px">',
        act: focus,
      },
    ];
    assert.deepEqual(await unseen(page, states), ['nothing, light', 'a caret, light']);
  });

  for (const name of themes) {
    it(`${name} shows each state in a light and a dark palette`, async (test) => {
      const page = await open(test, `${server.origin}/${name}`, { ...screen, forcedColors: 'active' });
      assert.deepEqual(await unseen(page, [...values, ...interactions], ['light', 'dark']), []);
    });
  }
});
