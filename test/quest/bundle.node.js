import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { root } from '../../scripts/run.js';
import { serve } from '../../scripts/serve.js';
import { useChromium } from '../support/pages.js';

const markup = `<!doctype html><bare-step-hud advance-delay="0"></bare-step-hud><bare-quest-journal></bare-quest-journal>
<script type="module">
  import { QuestLog } from '/dist/bundle.js';
  window.log = new QuestLog({ hunt: { steps: [{ description: 'Hunt', type: 'kill', count: 3 }] } });
  for (const element of document.querySelectorAll('bare-step-hud, bare-quest-journal')) element.log = log;
</script>`;

const server = await serve(root, ({ pathname }) => (pathname === '/' ? markup : undefined));

describe('a quest, in the minified bundle', () => {
  const open = useChromium();
  after(server.close);

  it('is followed by the journal', async (test) => {
    const page = await open(test, server.origin);
    await page.evaluate(() => window.log.start('hunt'));
    await page.evaluate(() => window.log.notify({ type: 'kill' }));
    assert.match(await page.locator('bare-quest-journal').ariaSnapshot(), /Hunt 1 \/ 3/);
  });

  it('makes the HUD visible to Playwright for as long as it lasts', async (test) => {
    const page = await open(test, server.origin);
    const hud = page.locator('bare-step-hud');
    assert.equal(await hud.isVisible(), false);
    await page.evaluate(() => window.log.start('hunt'));
    assert.equal(await hud.isVisible(), true);
    assert.match(await page.locator('body').ariaSnapshot(), /region "Current step": Hunt/);
    await page.evaluate(() => window.log.complete('hunt'));
    assert.equal(await hud.isVisible(), false);
  });
});
