import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { useChromium } from '../support/pages.js';

const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
  ({ declarations }) => declarations,
);

describe('debug.css', () => {
  const open = useChromium();

  it('outlines every tag and part in the manifest, and names every state', async (test) => {
    const page = await open(test);
    await page.addStyleTag({ path: 'themes/debug.css' });
    // The tags are not registered here, so each can be given any part and state.
    const missing = await page.evaluate((elements) => {
      const isOutlined = (element) => getComputedStyle(element).outlineStyle !== 'none';
      return elements.flatMap(({ tagName, cssParts = [], attributes = [] }) => {
        const host = document.body.appendChild(document.createElement(tagName));
        const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
        const lacksPart = ({ name }) => ((inner.part = name), !isOutlined(inner));
        const lacksState = ({ name, readonly }) => {
          host.setAttribute(name, '');
          const label = getComputedStyle(host, '::before').content;
          host.removeAttribute(name);
          return readonly && !label.includes(name);
        };
        const faults = [...cssParts.filter(lacksPart), ...attributes.filter(lacksState)];
        return [...(isOutlined(host) ? [] : [tagName]), ...faults.map(({ name }) => `${tagName} ${name}`)];
      });
    }, elements);
    assert.deepEqual(missing, []);
  });

  it('changes neither the layout nor an accessible name', async (test) => {
    const page = await open(test);
    await page.setContent('<bare-checkbox checked>Music</bare-checkbox><bare-progress></bare-progress>');
    await page.addScriptTag({ path: 'dist/bundle.js', type: 'module' });
    await page.addStyleTag({ path: 'themes/clean.css' });
    const box = () => page.getByRole('checkbox', { name: 'Music', exact: true }).boundingBox();
    const before = await box();
    await page.addStyleTag({ path: 'themes/debug.css' });
    assert.deepEqual(await box(), before);
  });
});
