// Builds the package. With `--reference`, it also rewrites docs/reference.md.

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { root } from '../run.js';
import { writeAutoload } from './autoload.js';
import { writeBundle } from './bundle.js';
import { compile } from './compile.js';
import { writeDebugTheme } from './debug-theme.js';
import { unlessBuilt } from './freshness.js';
import { writeHtmlData } from './html-data.js';
import { writeListeners } from './listeners.js';
import { writeManifest } from './manifest.js';
import { reference, REFERENCE } from './reference.js';
import { writeThemes } from './themes.js';
import { writeTypings } from './typings.js';

process.chdir(root);
await unlessBuilt(root, async () => {
  rmSync('dist', { recursive: true, force: true });
  compile();
  await writeBundle();
  await writeAutoload();
  writeThemes();
  const modules = writeManifest();
  const elements = modules.flatMap(({ declarations }) => declarations);
  writeListeners(modules);
  writeTypings(elements);
  writeHtmlData(elements);
  writeDebugTheme(elements);
});
if (process.argv.includes('--reference')) {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  writeFileSync(REFERENCE, reference(modules.flatMap(({ declarations }) => declarations)));
}
