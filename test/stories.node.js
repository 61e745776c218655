import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { openStory, serveStorybook, switchTheme } from '../scripts/stories.js';
import { useChromium } from './support/pages.js';

const axeSource = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const storybook = await serveStorybook();

function collectComplaints(page) {
  const complaints = [];
  page.on('console', (message) => {
    const isComplaint =
      ['error', 'warning'].includes(message.type()) && !message.location().url.endsWith('favicon.ico');
    if (isComplaint) complaints.push(message.text());
  });
  return complaints;
}

describe('Storybook', () => {
  const open = useChromium();
  after(storybook.close);

  for (const id of storybook.stories) {
    it(`${id} renders, and is clean under axe in each theme`, async (test) => {
      const page = await open(test);
      const complaints = collectComplaints(page);
      await openStory(page, storybook.origin, id, 'none');
      const tags = await page.$$eval('#storybook-root *', (all) =>
        all
          .filter(({ localName }) => localName.startsWith('bare-'))
          .map((element) => element.matches(':defined')),
      );
      assert.ok(
        tags.length > 0 && tags.every(Boolean),
        'It should show elements of the kit, all registered.',
      );
      await page.evaluate(axeSource);

      for (const [theme, colorScheme] of [
        ...storybook.themes.map((theme) => [theme, 'light']),
        ['clean', 'dark'],
      ]) {
        await page.emulateMedia({ colorScheme });
        await switchTheme(page, theme);
        const { violations } = await page.evaluate(() =>
          window.axe.run('#storybook-root', { rules: { 'target-size': { enabled: true } } }),
        );
        for (const { id: rule, nodes } of violations) {
          complaints.push(
            `${theme} ${colorScheme} ${rule}: ${nodes.map((node) => node.html + node.failureSummary)}`,
          );
        }
      }
      assert.deepEqual(complaints, []);
    });
  }

  it('has a reference table from the manifest on the page of each element', async (test) => {
    const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    const page = await open(test);
    for (const { tagName, attributes = [], cssParts = [] } of modules.flatMap(
      (module) => module.declarations,
    )) {
      const id = storybook.docs.find((id) => id.replace(/^[a-z]+/, 'bare') === `${tagName}--docs`);
      if (!id && process.env.STORIES) continue;
      assert.ok(id, `<${tagName}> has no page.`);
      await page.goto(`${storybook.origin}/iframe.html?id=${id}&viewMode=docs`);
      const table = await page.locator('#storybook-docs .docblock-argstable').first().innerText();
      for (const { name } of [...attributes, ...cssParts])
        assert.ok(table.includes(name), `${tagName}: ${name}`);
    }
  });

  it('shows events in the actions panel', async (test) => {
    const page = await open(test, `${storybook.origin}/?path=/story/controls-switch--basic`);
    await page.getByRole('tab', { name: /^Actions/ }).click();
    await page.frameLocator('#storybook-preview-iframe').getByRole('switch').click();
    await page
      .locator('#storybook-panel-root')
      .getByText('valuechange')
      .locator('visible=true')
      .first()
      .waitFor();
  });
});
