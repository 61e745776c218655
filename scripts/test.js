// Runs every test, or those whose path contains one of the arguments: `npm test -- slider`.
// `*.test.js` runs in each browser, and `*.node.js` in Node against the built package.
// With BUILT=1, the browsers run the built package too.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { chosenEngines, requireChromium } from './browsers.js';
import { root, runBeside } from './run.js';

const filters = process.argv.slice(2);
const files = readdirSync(join(root, 'test'), { recursive: true })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => !file.includes('node_modules'))
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .sort();
const nodeFiles = files.filter((file) => file.endsWith('.node.js'));
const browserFiles = files.filter((file) => file.endsWith('.test.js'));

let engines;
try {
  if (nodeFiles.length + browserFiles.length === 0)
    throw new Error(`No test matches ${filters.join(' or ')}.`);
  requireChromium();
  engines = browserFiles.length > 0 ? chosenEngines().map(([name]) => name) : [];
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

const allPass = async (jobs) => (await Promise.all(jobs)).every(Boolean);

// Installed here, since two of a folder's tests may start together.
const installs = ['test/dom', 'test/frameworks']
  .filter((folder) => nodeFiles.some((file) => file.startsWith(folder)))
  .map((folder) => runBeside(['scripts/install.js', folder]));
const needsBuild = nodeFiles.length > 0 || process.env.BUILT;
if (!(await allPass([...installs, !needsBuild || runBeside(['scripts/build/index.js'])]))) process.exit(1);

const inBrowser = (engine) =>
  runBeside(['node_modules/@web/test-runner/dist/bin.js', ...browserFiles], {
    env: { BROWSERS: engine },
    hold: nodeFiles.length > 0 || engines.length > 1,
  });

async function inNodeAndThen(laterEngines) {
  const passed =
    nodeFiles.length === 0 ||
    (await runBeside([
      '--test',
      '--test-concurrency=2',
      '--test-timeout=900000',
      '--test-reporter=spec',
      ...nodeFiles,
    ]));
  return (await allPass(laterEngines.map(inBrowser))) && passed;
}

// Tests spend about half their time waiting for frames and input, so three at once fill two cores.
const passed = await allPass([...engines.slice(0, 1).map(inBrowser), inNodeAndThen(engines.slice(1))]);
// Not `exit()`, which would cut off output that a pipe has yet to take.
process.exitCode = passed ? 0 : 1;
