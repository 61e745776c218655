// Tests, the lint and Storybook each begin with a build, and npm runs two for an install from git. One is enough.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const RECORD = 'node_modules/.cache/bare-elements-build';

// The results count too, so that one that was edited or deleted is made again.
const inputs = ['src', 'theme-sources', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'];
const results = ['dist', 'themes', 'custom-elements.json'];

const filesOf = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesOf(join(path, name)))
    : [path];

function fingerprint(root, paths) {
  const hash = createHash('sha256');
  const present = paths.map((path) => join(root, path)).filter((path) => existsSync(path));
  for (const file of present.flatMap(filesOf)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** Runs `build`, unless nothing has changed since it last ran to its end. */
export async function unlessBuilt(root, build) {
  const record = join(root, RECORD);
  // Taken first, so that an edit during the build is not passed over.
  const from = fingerprint(root, inputs);
  if (existsSync(record) && readFileSync(record, 'utf8') === from + fingerprint(root, results)) return;
  await build();
  mkdirSync(dirname(record), { recursive: true });
  writeFileSync(record, from + fingerprint(root, results));
}
