import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { setTexts } from 'bare-elements/texts';
import { root } from '../../scripts/run.js';
import { serve } from '../../scripts/serve.js';
import { weigh } from '../../scripts/sizes.js';
import { useChromium } from '../support/pages.js';

const server = await serve(root, ({ pathname }) =>
  pathname === '/' ? '<bare-disclosure></bare-disclosure>' : undefined,
);

describe('bare-elements/texts', () => {
  const open = useChromium();
  after(server.close);

  it('takes the texts of every family, each under a documented key of its own', async () => {
    const files = readdirSync(`${root}/dist`, { recursive: true }).filter((file) =>
      /[\\/]texts\.js$/.test(file),
    );
    const modules = await Promise.all(files.map((file) => import(`../../dist/${file}`)));
    const keys = modules
      .flatMap(Object.values)
      .flatMap((family) => (typeof family === 'object' ? Object.keys(family) : []));
    assert.ok(keys.includes('toastDismiss'));
    assert.deepEqual(keys, [...new Set(keys)]);
    setTexts(Object.fromEntries(keys.map((key) => [key, 'x'])));
    const manual = readFileSync(`${root}/docs/accessibility.md`, 'utf8');
    assert.deepEqual(
      keys.filter((key) => !new RegExp(`\`${key}[\`(]`).test(manual)),
      [],
    );
  });

  it('brings no element', async () => {
    const { bytes, inputs } = await weigh(`export { setTexts } from 'bare-elements/texts'`);
    assert.doesNotMatch(inputs, /node_modules|core\/element/);
    assert.ok(bytes < 2500, `${bytes} bytes`);
  });

  it('reaches the elements of another copy, loaded before or after', async (test) => {
    const page = await open(test, server.origin);
    const name = (disclosureSummary) =>
      page.evaluate(async (texts) => (await import('/dist/texts/index.js')).setTexts(texts), {
        disclosureSummary,
      });
    await name('Mehr');
    await page.evaluate(async () => void (await import('/dist/bundle.js')));
    await page.getByRole('button', { name: 'Mehr' }).waitFor();
    await name('Plus');
    await page.getByRole('button', { name: 'Plus' }).waitFor();
  });
});
