import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { goTo, openStory, serveStorybook, switchTheme } from '../scripts/stories.js';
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

async function axeComplaints(page, look) {
  const { violations } = await page.evaluate(async () => {
    const options = { resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } };
    return { violations: (await window.axe.run('#storybook-root', options)).violations };
  });
  return violations.map(
    ({ id, nodes }) => `${look} ${id}: ${nodes.map((node) => node.html + node.failureSummary)}`,
  );
}

const tagsIn = (page, selector) =>
  page.$$eval(`#storybook-root ${selector}`, (all) =>
    all.map(({ localName }) => localName).filter((name) => name.startsWith('bare-')),
  );

const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
  (module) => module.declarations,
);
const looks = [...storybook.themes.map((theme) => [theme, 'light']), ['clean', 'dark']];

describe('Storybook', () => {
  const open = useChromium();
  after(storybook.close);

  it('renders each story, clean under axe in each theme', async (test) => {
    const page = await open(test);
    const complaints = collectComplaints(page);
    page.on('pageerror', (error) => complaints.push(error.message));
    for (const ids of storybook.storiesByFile.values()) {
      for (const id of ids) {
        await test.test(id, async () => {
          // A fresh load for each file, or an element that it forgot to import would be there from another.
          if (id === ids[0]) {
            await openStory(page, storybook.origin, id);
            await page.evaluate(axeSource);
          } else await goTo(page, id);
          assert.notDeepEqual(await tagsIn(page, '*'), [], 'It should show elements of the kit.');
          assert.deepEqual(await tagsIn(page, ':not(:defined)'), []);
          for (const [theme, colorScheme] of looks) {
            await page.emulateMedia({ colorScheme });
            await switchTheme(page, theme);
            complaints.push(...(await axeComplaints(page, `${theme} ${colorScheme}`)));
          }
          assert.deepEqual(complaints.splice(0), []);
        });
      }
    }
  });

  it('has a page for each element and each guide, whose links lead somewhere', async (test) => {
    const page = await open(test);
    const complaints = collectComplaints(page);
    const pages = new Map();
    await openStory(page, storybook.origin, 'controls-button--basic', 'clean');
    for (const id of storybook.docs) {
      await goTo(page, id);
      await page.locator('#storybook-docs h1').first().waitFor();
      if (!/^(guides|introduction)/.test(id))
        await page.locator('#storybook-docs .prismjs').first().waitFor();
      const content = await page.$eval('#storybook-docs', (docs) => ({
        text: docs.textContent,
        exampleIds: [...docs.querySelectorAll('.docs-story [id]:not(#root-inner)')].map(({ id }) => id),
        anchors: [...docs.querySelectorAll('[id]')].map(({ id }) => id),
        links: [...docs.querySelectorAll('a:not(.docs-story a)')].map((link) => link.getAttribute('href')),
      }));
      assert.equal(
        new Set(content.exampleIds).size,
        content.exampleIds.length,
        `Examples in ${id} share an id.`,
      );
      pages.set(id, content);
    }
    assert.deepEqual(complaints, []);

    const broken = [...pages].flatMap(([from, { links }]) =>
      links
        .filter((link) => {
          const [, id, anchor] = /^\?path=\/\w+\/([^#]+)#?(.*)/.exec(link) ?? [];
          if (!id) return /\.md\b|^undefined$/.test(link) && !link.startsWith('https:');
          return !storybook.ids.includes(id) || (anchor && pages.get(id)?.anchors.includes(anchor) === false);
        })
        .map((link) => `${from}: ${link}`),
    );
    assert.deepEqual(broken, []);

    for (const { tagName, attributes = [], cssParts = [] } of elements) {
      const [, own] =
        [...pages].find(
          ([id, { anchors }]) =>
            !id.startsWith('guides') &&
            (id.replace(/^[a-z]+/, 'bare') === `${tagName}--docs` || anchors.includes(tagName)),
        ) ?? [];
      if (!own && process.env.STORIES) continue;
      assert.ok(own, `<${tagName}> has no page.`);
      for (const { name } of [...attributes, ...cssParts])
        assert.ok(own.text.includes(name), `${tagName}: ${name}`);
    }
    for (const [id, keys] of [
      ['structure-tabs--docs', /Keys\s*Key\s*Does\s*Left, Right/],
      ['controls-slider--docs', /Keys\s*Key\s*Does\s*Right, Up/],
      ['feedback-toast--docs', /F6/],
    ]) {
      if (pages.has(id)) assert.match(pages.get(id).text, keys);
    }
  });

  it('opens on the introduction, under the name of the kit, and follows a link to a guide', async (test) => {
    const page = await open(test, storybook.origin);
    const preview = page.frameLocator('#storybook-preview-iframe');
    await page.getByRole('link', { name: 'Bare Elements' }).waitFor();
    await preview.getByRole('link', { name: 'Theming', exact: true }).first().click();
    await preview.getByRole('heading', { name: 'A theme of your own' }).waitFor();
    assert.match(page.url(), /guides-theming--docs/);
  });

  it('shows every widget in the overview', async (test) => {
    const page = await open(test);
    await openStory(page, storybook.origin, 'overview--overview');
    const shown = await tagsIn(page, '*');
    const unseen = ['layer', 'route', 'router', 'scope', 'spatial-nav', 'styles', 'text'].map(
      (name) => `bare-${name}`,
    );
    const missing = elements.map(({ tagName }) => tagName).filter((tag) => !shown.includes(tag));
    assert.deepEqual(missing.sort(), unseen);
  });

  it('has a guide whose theme draws the controls, also under forced colours', async (test) => {
    const page = await open(test);
    await openStory(page, storybook.origin, 'styling-your-own-theme--your-own-theme');
    await page.evaluate(axeSource);
    assert.deepEqual(await axeComplaints(page, 'guide'), []);
    for (const forcedColors of ['none', 'active']) {
      await page.emulateMedia({ forcedColors });
      for (const part of ['bare-checkbox[checked] [part~=indicator]', 'bare-slider [part~=fill]']) {
        const { width, height } = await page.locator(part).first().boundingBox();
        const colors = await page
          .locator(part)
          .first()
          .evaluate((node) => [node, node.parentElement].map((one) => getComputedStyle(one).backgroundColor));
        assert.ok(width >= 6 && height >= 6, part);
        assert.notEqual(colors[0], colors[1], part);
      }
    }
  });

  it("runs an example's script, keeps its links in the story, and shows the script as it runs", async (test) => {
    const page = await open(test, `${storybook.origin}/?path=/docs/routing-router--docs`);
    const preview = page.frameLocator('#storybook-preview-iframe');
    await preview.getByRole('link', { name: 'Product 2' }).first().click();
    await preview.getByRole('heading', { name: 'Product 2' }).waitFor();
    assert.match(page.url(), /routing-router--docs/);
    const code = await preview.locator('.prismjs').first().textContent();
    assert.match(code, /<bare-router[^]*<script type="module">[^]*document\.querySelector/);
    assert.doesNotMatch(code, /RouteEvent|html`/);
  });

  it('switches the theme from the toolbar', async (test) => {
    const page = await open(test, `${storybook.origin}/?path=/story/controls-switch--basic`);
    const frame = await (await page.waitForSelector('#storybook-preview-iframe')).contentFrame();
    await frame.getByRole('switch').waitFor();
    await page.getByRole('button', { name: /^Theme/ }).click();
    await page.getByRole('option', { name: 'pixel' }).click();
    await frame.waitForFunction(() => getComputedStyle(document.body).getPropertyValue('--bare-pixel'));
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
