// Installs a package's dependencies if they are missing or stale: `node scripts/install.js [folder]`.
// It runs before anything is installed, so it imports nothing but Node.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { must, root } from './run.js';

const folder = join(root, process.argv[2] ?? '.');
const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});

const installed = packagesIn(join(folder, 'node_modules/.package-lock.json'));
const stale = Object.entries(packagesIn(join(folder, 'package-lock.json'))).some(
  ([path, { version, optional, devOptional }]) =>
    path && !optional && !devOptional && installed[path]?.version !== version,
);

if (stale) must('npm', ['ci', '--include=dev', '--ignore-scripts'], { cwd: folder });
