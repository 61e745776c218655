// Runs every test, or those whose path contains one of the arguments: `npm test -- slider`.
// `*.test.js` runs in each browser, and `*.node.js` in Node against the built package.
// With BUILT=1, the browsers run the built package too.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { requireChromium } from './browsers.js';
import { must, root, run } from './run.js';

const filters = process.argv.slice(2);
const files = readdirSync(join(root, 'test'), { recursive: true })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => !file.includes('node_modules'))
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .sort();
const nodeFiles = files.filter((file) => file.endsWith('.node.js'));
const browserFiles = files.filter((file) => file.endsWith('.test.js'));

try {
  if (nodeFiles.length + browserFiles.length === 0)
    throw new Error(`No test matches ${filters.join(' or ')}.`);
  requireChromium();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

const node = process.execPath;
let passed = true;
if (nodeFiles.length > 0 || process.env.BUILT) must(node, ['scripts/build/index.js']);
if (nodeFiles.length > 0) {
  passed = run(node, ['--test', '--test-concurrency=1', '--test-reporter=spec', ...nodeFiles]);
}
if (browserFiles.length > 0) {
  passed = run(node, ['node_modules/@web/test-runner/dist/bin.js', ...browserFiles]) && passed;
}
process.exit(passed ? 0 : 1);
