import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { useChromium } from '../support/pages.js';
import { kit, script, servePages, startQuest, theme } from './support.js';

// Counts the timers, frames and observers that are pending. It runs before the page does.
function countPendingWork() {
  const pending = new Set();
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [realStart, realStop] = [window[start], window[stop]];
    window[start] = (callback, delay) => {
      const id = realStart(
        (time) => (start === 'setInterval' || pending.delete(start + id), callback(time)),
        delay,
      );
      if (new Error().stack.includes('bundle.js')) pending.add(start + id);
      return id;
    };
    window[stop] = (id) => (pending.delete(start + id), realStop(id));
  }
  const observing = new Set();
  for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) {
      if (new Error().stack.includes('bundle.js')) observing.add(this);
      observe.apply(this, args);
    };
    prototype.disconnect = function () {
      observing.delete(this);
      disconnect.call(this);
    };
  }
  window.pendingWork = () => ({ timers: [...pending], observers: observing.size });
}

const server = await servePages({ '/': `${theme}${script}<button>Elsewhere</button><main></main>` });

// Playwright's locators keep what they have touched alive, so these work by coordinates.
async function pointAt(page, selector) {
  const { x, y } = await page.evaluate((selector) => {
    const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  }, selector);
  await page.mouse.move(x, y);
}

const until = async (page, selector) => {
  while (!(await page.evaluate((selector) => document.querySelector(selector) !== null, selector)))
    await page.waitForTimeout(20);
};

const hold = (selector) => async (page) => {
  await pointAt(page, selector);
  await page.mouse.down();
  await until(page, `${selector}[pressed]`);
};

const clickUntil = (selector, state) => async (page) => {
  await pointAt(page, selector);
  await page.mouse.down();
  await page.mouse.up();
  await until(page, state);
};

const openAll = (page) =>
  page.evaluate(() =>
    document
      .querySelectorAll('bare-dialog, bare-popover, bare-tooltip, bare-menu, bare-select')
      .forEach((one) => one.show()),
  );

const moments = {
  idle: () => {},
  hovered: async (page) => (await pointAt(page, '#open'), until(page, 'bare-tooltip[open]')),
  pressed: hold('bare-checkbox'),
  dragged: hold('bare-slider'),
  'held by a key': async (page) => (
    await page.evaluate(() => document.querySelector('bare-switch').focus()),
    page.keyboard.down(' ')
  ),
  'announcing a step': clickUntil('#file', 'bare-menu[open]'),
  navigating: clickUntil('bare-route bare-button', 'bare-route[name=away][active]'),
  scrolling: async (page) => (
    await pointAt(page, 'bare-scroll'),
    await page.mouse.wheel(0, 20),
    until(page, 'bare-scroll:not([at-top])')
  ),
  open: openAll,
  animating: async (page) => {
    await page.addStyleTag({ content: ':root { --bare-duration: 100s }' });
    await openAll(page);
    await page.evaluate(() => document.querySelectorAll('[open]').forEach((one) => (one.open = false)));
    await until(page, 'bare-dialog[closing]');
  },
};

describe('what the kit leaves behind', { timeout: 300_000 }, () => {
  const open = useChromium();
  after(server.close);

  async function setUp(test) {
    const page = await open(test);
    await page.addInitScript(countPendingWork);
    await page.goto(server.origin);
    const devtools = await page.context().newCDPSession(page);
    async function globalListeners() {
      const types = [];
      for (const expression of ['window', 'document']) {
        const { result } = await devtools.send('Runtime.evaluate', { expression });
        const { listeners } = await devtools.send('DOMDebugger.getEventListeners', {
          objectId: result.objectId,
        });
        types.push(...listeners.map(({ type }) => type));
      }
      return types;
    }
    return { page, devtools, globalListeners };
  }

  async function mountKit(page) {
    await page.evaluate((kit) => void (document.querySelector('main').innerHTML = kit), kit);
    await page.evaluate(`(${startQuest})(document)`);
    await until(page, 'bare-scroll[overflow-y]');
  }

  for (const [moment, reach] of Object.entries(moments)) {
    it(`is nothing, when removed while ${moment}`, async (test) => {
      const { page, devtools, globalListeners } = await setUp(test);
      await page.addStyleTag({ content: '/* Lets Playwright add its own listeners first. */' });
      const listenersBefore = await globalListeners();
      await mountKit(page);
      await reach(page);
      await page.evaluate(() => {
        window.removed = [...document.querySelectorAll('main *')].map((element) => new WeakRef(element));
        document.querySelector('main').replaceChildren();
      });
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
      assert.deepEqual(await page.evaluate(() => window.pendingWork()), { timers: [], observers: 0 });
      assert.deepEqual(await globalListeners(), listenersBefore);

      // The browser itself remembers the last thing that was hovered, pressed or focused.
      await page.keyboard.up(' ');
      await page.mouse.up();
      await clickUntil('button', 'button:focus')(page);
      let alive;
      for (let pass = 0; pass < 10 && alive?.length !== 0; pass++) {
        await page.evaluate(() => new Promise(requestAnimationFrame));
        await devtools.send('HeapProfiler.collectGarbage');
        alive = await page.evaluate(() =>
          window.removed.flatMap((reference) => reference.deref()?.localName ?? []),
        );
      }
      assert.deepEqual(alive, []);
    });
  }

  it('is no timer or frame while a page of it is idle', async (test) => {
    const { page } = await setUp(test);
    await mountKit(page);
    assert.notDeepEqual(
      (await page.evaluate(() => window.pendingWork())).timers,
      [],
      'The frame counter is at work.',
    );
    await page.evaluate(() => void (document.querySelector('bare-fps').hidden = true));
    await page.waitForFunction(() => window.pendingWork().timers.length === 0);
  });

  it('is no more global listeners for twenty kits than for one', async (test) => {
    const { page, globalListeners } = await setUp(test);
    const add = (count) =>
      page.evaluate(async (count) => {
        const one = `<bare-scope state="{}"><bare-field><input></bare-field></bare-scope>
          <bare-spatial-nav gamepad></bare-spatial-nav><bare-select></bare-select><bare-dialog></bare-dialog>`;
        document.querySelector('main').insertAdjacentHTML('beforeend', one.repeat(count));
        await new Promise(requestAnimationFrame);
      }, count);
    await add(1);
    const forOne = await globalListeners();
    await add(20);
    assert.deepEqual(await globalListeners(), forOne);
  });

  it('is no observer or global listener for an idle control', async (test) => {
    const { page, globalListeners } = await setUp(test);
    const before = await globalListeners();
    await page.evaluate(() => {
      document.querySelector('main').innerHTML =
        `<form id="form"><bare-button type="submit"></bare-button><bare-checkbox></bare-checkbox>
        <bare-switch></bare-switch><label>Label <bare-slider></bare-slider></label><bare-progress></bare-progress><bare-dialog></bare-dialog>
        <bare-radio-group><bare-radio checked></bare-radio></bare-radio-group></form>`;
    });
    assert.deepEqual(await page.evaluate(() => window.pendingWork()), { timers: [], observers: 0 });
    assert.deepEqual(await globalListeners(), before);
  });
});
