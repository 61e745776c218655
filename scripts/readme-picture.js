import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';
import { serve } from './serve.js';
import { themes } from './stories.js';

const markup = `
  <bare-select aria-label="Hero"><bare-option>Ada the Bold</bare-option></bare-select>
  <bare-slider aria-label="Volume" value="65"></bare-slider>
  <bare-checkbox checked>Subtitles</bare-checkbox>
  <bare-switch checked>Music</bare-switch>
  <bare-radio-group value="hard" orientation="horizontal" aria-label="Mode">
    <bare-radio value="easy">Easy</bare-radio><bare-radio value="hard">Hard</bare-radio>
  </bare-radio-group>
  <bare-progress value="70" aria-label="Health"></bare-progress>
  <div class="line"><bare-button type="submit">Play</bare-button><bare-button>Quit</bare-button></div>`;

/** Draws docs/themes.png: the same markup in each theme. */
export async function drawReadmePicture(browser) {
  const layout = readFileSync(join(root, 'stories/support/layout.css'), 'utf8');
  const server = await serve(root, ({ pathname, searchParams }) => {
    const theme = searchParams.get('theme');
    if (pathname !== '/') return undefined;
    const frames = themes.map(
      (name) => `<iframe src="/?theme=${name}" style="flex: 1; height: 100vh; border: 0"></iframe>`,
    );
    return theme
      ? `<!doctype html><link rel="stylesheet" href="/themes/${theme}.css"><style>${layout}</style>
        <script type="module" src="/dist/bundle.js"></script><body class="story stack" style="margin: 24px 36px">${markup}`
      : `<!doctype html><body style="display: flex; margin: 0">${frames.join('')}`;
  });
  const page = await browser.newPage({
    viewport: { width: 900, height: 360 },
    deviceScaleFactor: 2,
    reducedMotion: 'reduce',
  });
  await page.goto(server.origin);
  await page.screenshot({ path: join(root, 'docs/themes.png') });
  await server.close();
}
