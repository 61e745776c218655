// Writes screenshots/THEME/STORY.png, and one contact sheet for each theme and group of stories.

import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from './browsers.js';
import { drawReadmePicture } from './readme-picture.js';
import { root } from './run.js';
import { openStory, serveStorybook, switchTheme } from './stories.js';

const folder = join(root, 'screenshots');
const storybook = await serveStorybook();
const browser = await launchChromium();
const page = await browser.newPage({
  viewport: { width: 800, height: 500 },
  colorScheme: process.env.SCHEME,
});
const stories = [...storybook.storiesByFile.values()].flat();
const sheets = new Map();

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
for (const id of stories) {
  await openStory(page, storybook.origin, id);
  for (const theme of storybook.themes) {
    await switchTheme(page, theme);
    const image = await page.screenshot({ path: join(folder, theme, `${id}.png`) });
    const name = `${theme}-${id.split('-')[0]}`;
    const figure = `<div>${id}<img width="100%" border="1" src="data:image/png;base64,${image.toString('base64')}"></div>`;
    sheets.set(name, (sheets.get(name) ?? '') + figure);
  }
}

await page.goto('about:blank');
await page.setViewportSize({ width: 2000, height: 300 });
for (const [name, figures] of sheets) {
  await page.setContent(`<body style="display: grid; grid: auto / repeat(4, 1fr); gap: 8px">${figures}`);
  await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}
await drawReadmePicture(browser, storybook.origin);
await browser.close();
await storybook.close();
console.log(`Wrote ${stories.length * storybook.themes.length} screenshots to screenshots/.`);
