// Joins each folder of theme-sources/ into one file of themes/, after the base.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../run.js';

/** Families override these, so they come first. The rest follow by name. */
const LEADING = ['tokens.css', 'shared.css'];

function readFolder(folder) {
  const files = readdirSync(folder).filter((file) => /^[^.].*\.css$/.test(file));
  return [
    ...LEADING.filter((file) => files.includes(file)),
    ...files.filter((file) => !LEADING.includes(file)).sort(),
  ].map((file) => readFileSync(join(folder, file), 'utf8'));
}

export function writeThemes(from = join(root, 'theme-sources'), to = join(root, 'themes')) {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (!entry.isDirectory()) continue;
    const folders = [...new Set(['base', entry.name])];
    const notice = `/* Generated from ${folders.map((name) => `theme-sources/${name}`).join(' and ')}. */\n`;
    const sheets = folders.flatMap((name) => readFolder(join(from, name)));
    const file = join(to, `${entry.name}.css`);
    const css = [notice, ...sheets].join('\n');
    // Another test run may be reading it.
    if (!existsSync(file) || readFileSync(file, 'utf8') !== css) writeFileSync(file, css);
  }
}
