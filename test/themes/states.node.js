import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { themes } from '../../scripts/stories.js';
import { script, servePages } from '../reliability/support.js';
import { useChromium } from '../support/pages.js';
import { enter, interactions, picturesOf, values } from './states.js';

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
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const linear = (index) => (data[index] / 255) ** 2.2;
      return Array.from(
        { length: data.length / 4 },
        (_, n) => 0.2126 * linear(4 * n) + 0.7152 * linear(4 * n + 1) + 0.0722 * linear(4 * n + 2) + 0.05,
      );
    }),
  );
  return first.filter((one, n) => Math.max(one / second[n], second[n] / one) >= 3).length;
}

/** The names of the states that hardly change the picture. */
async function unseen(page, states) {
  const names = [];
  for (const state of states) {
    const pictures = (await picturesOf(page, state)).map((picture) => picture.toString('base64'));
    if ((await page.evaluate(countContrasting, pictures)) < 12) names.push(state.name);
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

  for (const name of themes) {
    for (const colorScheme of ['light', 'dark']) {
      it(`${name} shows each state in a ${colorScheme} palette`, async (test) => {
        const page = await open(test, `${server.origin}/${name}`, {
          ...screen,
          colorScheme,
          forcedColors: 'active',
        });
        assert.deepEqual(await unseen(page, [...values, ...interactions]), []);
      });
    }
  }
});
