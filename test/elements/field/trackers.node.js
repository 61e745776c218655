// React and user-event each put a `value` of their own on an input, before or after the field has found it.

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { build } from 'esbuild';
import { serve } from '../../../scripts/serve.js';
import { useChromium } from '../../support/pages.js';

const contents = `import 'bare-elements/field';
  import userEvent from '@testing-library/user-event';
  import { createElement as h, useEffect, useState } from 'react';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  function App() {
    const [value, setValue] = useState('');
    useEffect(() => void (window.setValue = setValue), []);
    const onChange = ({ target }) => (changes.push(target.value), setValue(target.value));
    return h('bare-field', null, h('input', { value, onChange }));
  }
  Object.assign(window, {
    userEvent,
    changes: [],
    render: () => void createRoot(document.querySelector('main')).render(h(App)),
    hydrate: () => void hydrateRoot(document.querySelector('main'), h(App)),
  });`;
const { outputFiles } = await build({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false });
const server = await serve('', ({ pathname }) =>
  pathname === '/app.js'
    ? { body: outputFiles[0].text, headers: { 'content-type': 'text/javascript' } }
    : '<!doctype html><main><bare-field><input value=""></bare-field></main><script src="/app.js"></script>',
);

describe('bare-field beside other trackers of `value`', () => {
  const open = useChromium();
  after(server.close);

  const isFilled = (page, filled) =>
    page.waitForFunction((filled) => document.querySelector('bare-field').filled === filled, filled);

  for (const start of ['render', 'hydrate']) {
    it(`follows React's state after ${start}, and React hears each edit once`, async (test) => {
      const page = await open(test, server.origin);
      await page.evaluate(`${start}()`);
      await page.waitForFunction(() => window.setValue);
      await page.evaluate(() => window.setValue('a'));
      await isFilled(page, true);
      await page.evaluate(() => (document.querySelector('input').value = ''));
      await isFilled(page, false);
      // React misses this edit if it has not seen the script's value, and repeats it at Tab if it tracks none.
      await page.locator('input').press('a');
      await page.keyboard.press('Tab');
      assert.deepEqual(await page.evaluate(() => window.changes), ['a']);
    });
  }

  it("follows user-event's typing and a script between, and leaves its tracking behind", async (test) => {
    const page = await open(test, server.origin);
    const seen = await page.evaluate(async () => {
      const field = document.querySelector('bare-field');
      const input = field.firstChild;
      const user = window.userEvent.setup();
      const seen = [];
      for (const act of [
        () => user.type(input, 'ab'),
        () => (input.value = ''),
        () => user.keyboard('c'),
        () => field.after(input),
        () => (input.value = 'x'),
        () => user.type(input, 'y'),
      ]) {
        await act();
        await field.updateComplete;
        seen.push(input.parentNode === field ? `${input.value} ${field.filled}` : input.value);
      }
      return seen;
    });
    assert.deepEqual(seen, ['ab true', ' false', 'c true', 'c', 'x', 'xy']);
  });
});
