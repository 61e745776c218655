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
  const chosen = entries.filter(({ id }) => wanted(id, 'STORIES'));
  const storiesByFile = new Map();
  for (const { id, type, importPath } of chosen) {
    if (type === 'story') storiesByFile.set(importPath, [...(storiesByFile.get(importPath) ?? []), id]);
  }
  return {
    // The browser then keeps Storybook's megabytes of script compiled from one load to the next.
    ...(await serve(folder, undefined, { 'cache-control': 'max-age=3600' })),
    ids: entries.map(({ id }) => id),
    storiesByFile,
    docs: chosen.filter(({ type }) => type === 'docs').map(({ id }) => id),
    themes: themes.filter((theme) => wanted(theme, 'THEMES')),
  };
}

/** Loads a story on its own, and waits until it has rendered and its `play` has run. */
export async function openStory(page, origin, id, theme = 'none') {
  await page.goto(`${origin}/iframe.html?id=${id}&globals=theme:${theme};a11y.manual:!true`);
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished');
  await settleAnimations(page);
}

/** Goes on to another story or docs page as the sidebar does, which takes far less time than loading it. */
export async function goTo(page, id) {
  await page.evaluate((storyId) => {
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    const isDocs = storyId.endsWith('--docs');
    return new Promise((resolve) => {
      channel.once(isDocs ? 'docsRendered' : 'storyFinished', () => resolve());
      channel.emit('setCurrentStory', { storyId, viewMode: isDocs ? 'docs' : 'story' });
    });
  }, id);
  await settleAnimations(page);
}

/** Swaps the theme's style sheet. The toolbar would also render the story again, and wait. */
export async function switchTheme(page, theme) {
  const css = readFileSync(join(root, `themes/${theme}.css`), 'utf8');
  await page.evaluate((css) => void (document.getElementById('theme').textContent = css), css);
  await settleAnimations(page);
}

function settleAnimations(page) {
  return page.evaluate(async () => {
    // Two frames, since a resize in the first may start more of them.
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const roots = [
      document,
      ...[...document.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []),
    ];
    for (const animation of roots.flatMap((root) => root.getAnimations())) {
      if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
    }
  });
}
