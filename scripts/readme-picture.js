import { join } from 'node:path';
import { root } from './run.js';
import { openStory, themes } from './stories.js';

const width = 440;

/** Draws docs/themes.png: Storybook's overview, with each of its three columns in another theme. */
export async function drawReadmePicture(browser, origin) {
  const page = await browser.newPage({
    viewport: { width, height: 100 },
    deviceScaleFactor: 1.5,
    reducedMotion: 'reduce',
  });
  const showColumn = async (index) => {
    await openStory(page, origin, 'overview--overview', themes[index]);
    await page.addStyleTag({ content: `.overview > :not(:nth-child(${index + 1})) { display: none }` });
    // One would float over each column, and the other would differ with each drawing.
    await page.$$eval('bare-step-hud, bare-fps', (all) => all.forEach((element) => element.remove()));
    return page.evaluate(() => document.documentElement.scrollHeight);
  };
  let height = 0;
  for (const index of themes.keys()) height = Math.max(height, await showColumn(index));
  await page.setViewportSize({ width, height });

  let columns = '';
  for (const index of themes.keys()) {
    await showColumn(index);
    columns += `<img width="${width}" src="data:image/png;base64,${(await page.screenshot()).toString('base64')}">`;
  }
  await page.goto('about:blank');
  await page.setViewportSize({ width: width * themes.length, height });
  await page.setContent(`<body style="display: flex; margin: 0">${columns}`);
  await page.screenshot({ path: join(root, 'docs/themes.png') });
  await page.close();
}
