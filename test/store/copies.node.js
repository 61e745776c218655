// The bundle beside other entries, which bring a second copy of the signals library.

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../scripts/run.js';
import { serve } from '../../scripts/serve.js';
import { useChromium } from '../support/pages.js';

const contents = `import { createStore } from 'bare-elements/store';
  import { QuestLog } from 'bare-elements/quest';
  import { computed } from '@lit-labs/signals';
  window.other = { createStore, QuestLog, computed };`;
const { outputFiles } = await build({ stdin: { contents, resolveDir: root }, bundle: true, write: false });

const files = {
  '/other.js': { body: outputFiles[0].text, headers: { 'content-type': 'text/javascript' } },
  '/frame': '<script src="/other.js"></script>',
  '/': `<!doctype html><script src="/other.js"></script><iframe src="/frame"></iframe>
    <script type="module">import * as bundle from '/dist/bundle.js'; window.bundle = bundle;</script>
    <bare-scope><bare-text template="$[n]"></bare-text><input model="n"></bare-scope>
    <bare-step-hud advance-delay="0"></bare-step-hud><bare-quest-journal></bare-quest-journal>
    <bare-router mode="memory"><bare-route name="a"></bare-route><bare-route name="b"></bare-route></bare-router>`,
};
const server = await serve(root, ({ pathname }) => files[pathname]);

describe('two copies of the package', () => {
  const open = useChromium();
  after(server.close);

  for (const [from, copy] of [
    ['another entry', 'other'],
    ['another frame', 'frames[0].other'],
  ]) {
    it(`binds both ways to a store from ${from}`, async (test) => {
      const page = await open(test, server.origin);
      const text = (text) => page.locator('bare-text', { hasText: text }).waitFor();
      await page.evaluate(
        `void (window.store = document.querySelector('bare-scope').store = ${copy}.createStore({ n: 'before' }))`,
      );
      await text('before');
      await page.evaluate(() => window.store.set('n', 'after'));
      await text('after');
      assert.equal(await page.locator('input').inputValue(), 'after');
      await page.locator('input').fill('typed');
      await text('typed');
    });
  }

  it('shows a log from another entry in the HUD and the journal', async (test) => {
    const page = await open(test, server.origin);
    await page.evaluate(() => {
      window.log = new window.other.QuestLog({
        q: { steps: [{ description: 'Hunt', type: 'kill', count: 3 }] },
      });
      for (const element of document.querySelectorAll('bare-step-hud, bare-quest-journal'))
        element.log = window.log;
    });
    await page.evaluate(() => window.log.start('q'));
    await page.evaluate(() => window.log.notify({ type: 'kill' }));
    for (const tag of ['bare-step-hud', 'bare-quest-journal'])
      assert.match(await page.locator(tag).ariaSnapshot(), /Hunt 1 \/ 3/);
  });

  it("tracks the bundle's router, store and log in the app's own signals", async (test) => {
    const page = await open(test, server.origin);
    const seen = await page.evaluate(async () => {
      const router = document.querySelector('bare-router');
      const store = window.bundle.createStore({ n: 1 });
      const log = new window.bundle.QuestLog({ q: { steps: [{ description: 'Go' }] } });
      const reads = [() => router.current.name, () => store.get('n'), () => log.active.length];
      const signals = reads.map((read) => window.other.computed(read));
      // Read beforehand, so that the log answers from its cache.
      reads.forEach((read) => read());
      const before = signals.map((signal) => signal.get());
      await router.navigate('b');
      store.set('n', 2);
      log.start('q');
      return [before, signals.map((signal) => signal.get())];
    });
    assert.deepEqual(seen, [
      ['a', 1, 0],
      ['b', 2, 1],
    ]);
  });
});
