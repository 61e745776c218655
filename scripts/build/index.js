// Builds the package. With `--reference`, it also rewrites docs/reference.md.

import { rmSync, writeFileSync } from 'node:fs';
import { must, root } from '../run.js';
import { writeBundle } from './bundle.js';
import { writeHtmlData } from './html-data.js';
import { writeManifest } from './manifest.js';
import { reference, REFERENCE } from './reference.js';
import { slimModules } from './slim.js';
import { writeThemes } from './themes.js';
import { writeTypings } from './typings.js';

process.chdir(root);
rmSync('dist', { recursive: true, force: true });
must(process.execPath, ['node_modules/typescript/bin/tsc']);
slimModules();
await writeBundle();
writeThemes();
const elements = writeManifest();
writeTypings(elements);
writeHtmlData(elements);
if (process.argv.includes('--reference')) writeFileSync(REFERENCE, reference(elements));
