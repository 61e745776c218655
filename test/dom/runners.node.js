import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { describe, it } from 'node:test';
import { makeWorkspace } from './workspace.js';

const workspace = makeWorkspace();

// With this variable, a nested test runner would report to ours and not to its own output.
const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: '1', FORCE_COLOR: undefined };

const run = (args) =>
  new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: workspace, env, timeout: 300_000 }, (error, stdout, stderr) =>
      resolve({ error, output: stdout + stderr }),
    );
  });

const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1', '--testTimeout=30000'];
// In one process, where the second file meets the classes that the first has patched.
const jest = [
  'node_modules/jest/bin/jest.js',
  '--runInBand',
  '--testTimeout=30000',
  '--cacheDirectory=.cache',
];
const byHand = ['--test-reporter=tap', 'by-hand.js'];

const setups = [
  ['Jest and jsdom', jest, /Test Suites: 2 passed/],
  ['Jest and happy-dom', [...jest, '--env=@happy-dom/jest-environment'], /Test Suites: 2 passed/],
  ['Vitest and jsdom', vitest, /Test Files +2 passed/],
  ['Vitest and happy-dom', [...vitest, '--environment=happy-dom'], /Test Files +2 passed/],
  ['jsdom set up by hand', [...byHand, 'jsdom'], /# pass [1-9]/],
  ['happy-dom set up by hand', [...byHand, 'happy-dom'], /# pass [1-9]/],
];

describe("an app's tests, with bare-elements/testing", { concurrency: 2 }, () => {
  for (const [name, args, summary] of setups) {
    it(`pass under ${name}`, async () => {
      const { error, output } = await run(args);
      assert.ok(!error, output);
      assert.match(output, summary);
    });
  }
});
