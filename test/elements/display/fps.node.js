import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { useChromium } from '../../support/pages.js';
import { serveEntries } from '../entries.js';

const server = await serveEntries(['fps']);

// The test draws the frames, so that the rate does not depend on the machine.
function takeOverFrames() {
  const waiting = (window.waiting = new Map());
  let [count, now] = [0, 1];
  window.requestAnimationFrame = (callback) => (waiting.set(++count, callback), count);
  window.cancelAnimationFrame = (id) => waiting.delete(id);
  window.draw = (frames, interval) => {
    while (frames--) {
      now += interval;
      for (const [id, callback] of [...waiting]) if (waiting.delete(id)) callback(now);
    }
    const meter = document.querySelector('bare-fps');
    return [meter.value, meter.innerText, meter.getAttribute('level')];
  };
}

describe('bare-fps', () => {
  const open = useChromium();
  after(server.close);

  async function setUp(test) {
    const page = await open(test);
    await page.addInitScript(takeOverFrames);
    await page.goto(server.page('<div><bare-fps></bare-fps></div>'));
    const requests = (count) =>
      page.waitForFunction((count) => window.waiting.size === count, count, { polling: 20 });
    await requests(1);
    return { page, requests, draw: (...args) => page.evaluate((args) => window.draw(...args), args) };
  }

  it('measures real frames', async (test) => {
    const page = await open(test, server.page('<bare-fps></bare-fps>'));
    assert.match(await page.locator('bare-fps[level]').innerText(), /^\d+$/);
  });

  it('gives the rate as text, value and level', async (test) => {
    const { draw } = await setUp(test);
    assert.deepEqual(await draw(1, 10), [0, '', null]);
    for (const [rate, level] of [
      [144, 'good'],
      [50, 'good'],
      [49, 'fair'],
      [30, 'fair'],
      [29, 'poor'],
      [2, 'poor'],
    ])
      assert.deepEqual(await draw(rate * 2, 1000 / rate), [rate, `${rate}`, level]);
  });

  it('asks for no frames at `opacity: 0`, from its next reading on', async (test) => {
    const { page, requests, draw } = await setUp(test);
    await page.evaluate(() => (document.querySelector('div').style.opacity = 0));
    await draw(100, 10);
    await requests(0);
    await page.evaluate(() => (document.querySelector('div').style.opacity = 0.1));
    await requests(1);
    assert.equal((await draw(1, 60_000))[0], 100);
  });

  it('asks for no frames while hidden or removed, and does not count the pause', async (test) => {
    const { page, requests, draw } = await setUp(test);
    await draw(100, 10);
    for (const [hide, show] of [
      ['meter.hidden = true', 'meter.hidden = false'],
      ['box.style.display = "none"', 'box.style.display = ""'],
      ['box.style.visibility = "hidden"', 'box.style.visibility = ""'],
      ['box.style.marginTop = "300vh"', 'box.style.marginTop = ""'],
      ['meter.remove()', 'box.append(meter)'],
    ]) {
      await page.evaluate(
        `window.box = document.querySelector('div'); window.meter = box.firstChild; ${hide}`,
      );
      await requests(0);
      await page.evaluate(show);
      await requests(1);
      assert.equal((await draw(1, 60_000))[0], 100);
    }
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    assert.equal((await draw(1, 60_000))[0], 100);
  });
});
