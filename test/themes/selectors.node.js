// A selector that ends in no tag, class or attribute is tried on every element of the page. Chromium drops it at once
// if it names an ancestor that is not there, but cannot see one inside a complex `:is()` or `:where()`.

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { themes } from '../../scripts/stories.js';
import { servePages } from '../reliability/support.js';
import { useChromium } from '../support/pages.js';

const server = await servePages({ '/': '<body>' });
after(server.close);

const COUNT = 50;

/** The selectors that Chromium has to run for each of the page's own elements. */
async function selectorsRun(page, style) {
  await page.addStyleTag(style);
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['disabled-by-default-blink.debug'] });
  await page.evaluate((count) => {
    document.body.innerHTML = '<div>Text</div>'.repeat(count);
    document.body.getBoundingClientRect();
  }, COUNT);
  return JSON.parse(await browser.stopTracing())
    .traceEvents.filter(({ name }) => name === 'SelectorStats')
    .flatMap(({ args }) => args.selector_stats.selector_timings)
    .filter(
      (one) => one.style_sheet_id !== 'ua-style-sheet' && one.match_attempts - one.fast_reject_count >= COUNT,
    )
    .map(({ selector }) => selector);
}

describe("the rest of an app's page", () => {
  const open = useChromium();

  it('would pay for a parent that is named inside :where()', async (test) => {
    const content = ':where(nav > *) { order: 1 } :where(nav) > * { order: 2 }';
    assert.deepEqual(await selectorsRun(await open(test, server.origin), { content }), [':where(nav > *)']);
  });

  for (const name of themes) {
    it(`does not pay for ${name}`, async (test) => {
      const run = await selectorsRun(await open(test, server.origin), { url: `/themes/${name}.css` });
      // The fields' rule, which ends at its first check.
      assert.deepEqual(
        run.filter((selector) => selector !== '&:disabled'),
        [],
      );
    });
  }
});
