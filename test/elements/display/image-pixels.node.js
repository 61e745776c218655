import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { useChromium } from '../../support/pages.js';
import { serveEntries } from '../entries.js';

const [WIDTH, HEIGHT] = [13, 7];
// Every pixel has a colour of its own, and none has the page's blue channel of 255.
const colorAt = (x, y) => [x * 19, y * 37, ((x + y) % 2) * 200];

let png;
const server = await serveEntries(['image'], (pathname) =>
  pathname === '/grid.png' ? { body: png, headers: { 'content-type': 'image/png' } } : undefined,
);
after(server.close);

const grid = (width, height, cell) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => cell(x, y)));

async function setUp(page) {
  const dataUrl = await page.evaluate(
    (rows) => {
      const canvas = Object.assign(document.createElement('canvas'), {
        width: rows[0].length,
        height: rows.length,
      });
      const bytes = new Uint8ClampedArray(rows.flat().flatMap((color) => [...color, 255]));
      canvas.getContext('2d').putImageData(new ImageData(bytes, canvas.width), 0, 0);
      return canvas.toDataURL();
    },
    grid(WIDTH, HEIGHT, colorAt),
  );
  png = Buffer.from(dataUrl.split(',')[1], 'base64');
  await page.goto(server.page('<bare-image src="/grid.png" fit="exact" alt=""></bare-image>'));
  await page.waitForSelector('bare-image:defined:not([loading])');
}

/** The rows of a screenshot's pixels, without the white ones. */
const paintedPixels = (page, screenshot) =>
  page.evaluate(async (base64) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, 150, 150);
    const rows = Array.from({ length: 150 }, () => []);
    for (let index = 0; index < 150 * 150; index++) {
      const color = `${data.slice(index * 4, index * 4 + 3)}`;
      if (color !== '255,255,255') rows[Math.floor(index / 150)].push(color);
    }
    return rows.filter((row) => row.length > 0);
  }, screenshot);

const expected = ({ scale = 1, flipX, flipY } = {}) =>
  grid(WIDTH * scale, HEIGHT * scale, (x, y) => {
    const [column, row] = [Math.floor(x / scale), Math.floor(y / scale)];
    return `${colorAt(flipX ? WIDTH - 1 - column : column, flipY ? HEIGHT - 1 - row : row)}`;
  });

async function checkEverywhere(page, { isEmulated } = {}) {
  await setUp(page);
  for (const [offset, properties] of [
    [0, {}],
    [1, {}],
    [0.3, { scale: 3 }],
    [0.5, {}],
    [1, { scale: 2, flipX: true }],
    [1.25, { flipY: true }],
    [1, { flipX: true, flipY: true }],
  ]) {
    await page.locator('bare-image').evaluate(
      (image, [offset, properties]) => {
        image.style.cssText = `display: block; margin: ${10 + offset}px`;
        Object.assign(image, { scale: 1, flipX: false, flipY: false }, properties);
      },
      [offset, properties],
    );
    // A real screen snaps a moved image by itself. Under emulation, it has to measure its place again.
    if (isEmulated) await page.evaluate(() => dispatchEvent(new Event('resize')));
    const pixels = await paintedPixels(page, (await page.screenshot()).toString('base64'));
    assert.ok(isDeepStrictEqual(pixels, expected(properties)), `at ${offset}, ${JSON.stringify(properties)}`);
  }
}

for (const ratio of [1, 1.5, 2]) {
  describe(`an exact image at a device pixel ratio of ${ratio}`, () => {
    const open = useChromium({ args: [`--force-device-scale-factor=${ratio}`] });

    it('matches pixel for pixel on such a screen', async (test) => {
      const page = await open(test, undefined, { viewport: null });
      assert.equal(await page.evaluate(() => devicePixelRatio), ratio);
      await checkEverywhere(page);
    });
  });
}

describe('an exact image on an emulated screen', () => {
  const open = useChromium();
  const viewport = { width: 200, height: 200 };

  for (const deviceScaleFactor of [1.5, 2]) {
    it(`matches pixel for pixel at a ratio of ${deviceScaleFactor}`, async (test) =>
      checkEverywhere(await open(test, undefined, { viewport, deviceScaleFactor }), { isEmulated: true }));
  }

  it('follows each change of the ratio, which is what zooming changes', async (test) => {
    const page = await open(test, undefined, { viewport: null });
    await setUp(page);
    const devtools = await page.context().newCDPSession(page);
    // It starts at 1: as emulation begins, Chromium may change the ratio without any event.
    for (const ratio of [1, 2, 1.5, 1]) {
      const size = 200 * ratio;
      const metrics = { width: size, height: size, deviceScaleFactor: ratio, mobile: false };
      await devtools.send('Emulation.setDeviceMetricsOverride', metrics);
      await page.waitForFunction(
        (width) =>
          Math.abs(document.querySelector('bare-image').getBoundingClientRect().width - width) < 0.05,
        WIDTH / ratio,
      );
      const { data } = await devtools.send('Page.captureScreenshot');
      assert.ok(isDeepStrictEqual(await paintedPixels(page, data), expected()), `at ${ratio}`);
    }
  });
});
