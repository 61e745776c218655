import { rmSync } from 'node:fs';
import { must, root } from '../run.js';
import { writeBundle } from './bundle.js';
import { writeManifest } from './manifest.js';

process.chdir(root);
rmSync('dist', { recursive: true, force: true });
must(process.execPath, ['node_modules/typescript/bin/tsc']);
await writeBundle();
writeManifest();
