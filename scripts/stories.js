// Builds Storybook and walks its stories, for the story check and the screenshots.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { must, root } from './run.js';
import { serve } from './serve.js';

export const themes = ['clean', 'pixel', 'hologram'];

/** STORIES and THEMES narrow the walk: `STORIES=slider,menu THEMES=pixel`. */
const wanted = (name, variable) =>
  process.env[variable]?.split(',').some((word) => name.includes(word)) ?? true;

export async function serveStorybook() {
  const folder = join(root, 'storybook-static');
  must(process.execPath, [
    'node_modules/storybook/dist/bin/dispatcher.js',
    'build',
    '--quiet',
    '--loglevel',
    'error',
  ]);
  const entries = Object.values(JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).entries);
  const idsOf = (type) =>
    entries.filter((entry) => entry.type === type && wanted(entry.id, 'STORIES')).map(({ id }) => id);
  return {
    ...(await serve(folder)),
    stories: idsOf('story'),
    docs: idsOf('docs'),
    themes: themes.filter((theme) => wanted(theme, 'THEMES')),
  };
}

/** Opens a story on its own, and waits until it has rendered and its `play` has run. */
export async function openStory(page, origin, id, theme) {
  await page.goto(`${origin}/iframe.html?id=${id}&globals=theme:${theme};a11y.manual:!true`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished');
  await settleAnimations(page);
}

/** Switches the theme as the toolbar does. */
export async function switchTheme(page, theme) {
  await page.evaluate(async (theme) => {
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    const finished = new Promise((resolve) => channel.once('storyFinished', resolve));
    channel.emit('updateGlobals', { globals: { theme } });
    await finished;
  }, theme);
  await settleAnimations(page);
}

function settleAnimations(page) {
  return page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const roots = [
      document,
      ...[...document.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []),
    ];
    for (const animation of roots.flatMap((root) => root.getAnimations())) {
      if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
    }
  });
}
