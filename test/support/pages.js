// For tests in Node that drive whole pages in Chromium.

import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { launchChromium } from '../../scripts/browsers.js';

/**
 * Starts Chromium for the tests of a `describe`. Returns `open(test, url, options)`, which gives a page
 * that is closed after the test, and fails the test if the page had an uncaught error.
 */
export function useChromium(launchOptions) {
  let browser;
  before(async () => (browser = await launchChromium(launchOptions)));
  after(() => browser.close());

  return async function open(test, url, contextOptions) {
    const context = await browser.newContext(contextOptions);
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    test.after(async () => {
      await context.close();
      assert.deepEqual(errors, []);
    });
    if (url) await page.goto(url);
    return page;
  };
}
