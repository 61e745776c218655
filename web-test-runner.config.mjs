import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { writeThemes } from './scripts/build/themes.js';
import { freePort } from './scripts/serve.js';
import { serveBuilt } from './test/runner/built.js';
import { commandsPlugin } from './test/runner/commands.js';
import { launchers } from './test/runner/launchers.js';
import { countsReporter } from './test/runner/reporter.js';

// Browser tests run without a build, and load the themes as they ship.
writeThemes();

export default {
  files: 'test/**/*.test.js',
  // For "localhost" and "127.0.0.1" the runner listens on every interface. This spelling is loopback only.
  hostname: '127.1',
  port: await freePort(),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  preserveSymlinks: true,
  browsers: launchers(),
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 900_000,
  testFramework: { config: { timeout: 30_000, grep: process.env.GREP } },
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) }), countsReporter()],
  middleware: process.env.BUILT ? [serveBuilt] : [],
  plugins: [commandsPlugin, esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' })],
};
