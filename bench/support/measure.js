import { build } from 'esbuild';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../scripts/browsers.js';
import { root } from '../../scripts/run.js';
import { serve } from '../../scripts/serve.js';
import { entries } from '../../scripts/sizes.js';
import { median } from './statistics.js';

/** The peers resolve from bench/, and this kit from the repository. */
const ownEntries = {
  name: 'own-entries',
  setup({ onResolve }) {
    onResolve({ filter: /^bare-elements/ }, ({ path }) => ({
      path: join(root, entries[path.replace('bare-elements', '.')]),
    }));
  },
};

/** Bundles a module for production. */
export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    plugins: [ownEntries],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}

const phaseEvents = {
  Style: ['UpdateLayoutTree'],
  Layout: ['Layout'],
  Paint: ['PrePaint', 'Paint', 'Layerize', 'Commit'],
};

/** What is not rendering is script, with the parsing and the DOM's work that it causes. */
function splitTime(total, trace) {
  const stamp = trace.find(({ name }) => name === 'TimeStamp');
  const own = trace.filter(({ pid, tid }) => pid === stamp.pid && tid === stamp.tid);
  function timeOf(names) {
    let sum = 0;
    let end = 0;
    for (const { name, ts, dur, tdur } of own.toSorted((a, b) => a.ts - b.ts)) {
      // One inside another is counted already.
      if (!names.includes(name) || !tdur || ts < end) continue;
      sum += tdur / 1000;
      end = ts + dur;
    }
    return sum;
  }
  const rendering = Object.entries(phaseEvents).map(([phase, names]) => [phase, timeOf(names)]);
  const script = total - timeOf(Object.values(phaseEvents).flat());
  return { Script: script, ...Object.fromEntries(rendering), Total: total };
}

/**
 * Starts Chromium. `open(script, head)` gives a fresh page that has run the bundled script, with
 * `cpu(fn, arg)`: the main thread's CPU milliseconds from calling `fn` in the page to the painted frame.
 * `phases(fn, arg)` splits that time.
 */
export async function startBrowser() {
  let files;
  const server = await serve(root, ({ pathname }) => files[pathname]);
  const browser = await launchChromium();
  return {
    version: browser.version(),
    async open(script, head = '') {
      files = {
        '/': `<!doctype html>${head}<script type="module" src="/script.js"></script><body>`,
        '/script.js': { body: script, headers: { 'content-type': 'text/javascript' } },
      };
      const page = await browser.newPage();
      page.on('pageerror', (error) => {
        throw error;
      });
      await page.goto(server.origin);
      const devtools = await page.context().newCDPSession(page);
      await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
      const metric = async (name) =>
        (await devtools.send('Performance.getMetrics')).metrics.find((metric) => metric.name === name).value;
      const painted = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))';
      const run = async (expression) => {
        const { exceptionDetails } = await devtools.send('Runtime.evaluate', {
          expression,
          awaitPromise: true,
        });
        if (exceptionDetails) throw new Error(exceptionDetails.exception.description);
      };
      async function cpu(action, argument) {
        await run(painted);
        await devtools.send('HeapProfiler.collectGarbage');
        const start = await metric('ThreadTime');
        await run(`Promise.resolve((${action})(${JSON.stringify(argument)})).then(() => ${painted})`);
        return ((await metric('ThreadTime')) - start) * 1000;
      }
      async function phases(action, argument) {
        await browser.startTracing(page, { categories: ['devtools.timeline'] });
        await run('console.timeStamp()');
        const total = await cpu(action, argument);
        return splitTime(total, JSON.parse(await browser.stopTracing()).traceEvents);
      }
      return { page, devtools, metric, cpu, phases, close: () => page.close() };
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

export const ROUNDS = Number(process.env.ROUNDS ?? 5);

export async function medianOf(measure) {
  const values = [];
  for (let round = 0; round < ROUNDS; round++) values.push(await measure());
  return median(values);
}

/** Prints a Markdown table from rows that are objects with the same keys. */
export function printTable(title, rows) {
  const format = (cell) => (typeof cell === 'number' ? Number(cell.toPrecision(3)) : (cell ?? ''));
  const line = (cells) => `| ${cells.map(format).join(' | ')} |`;
  const columns = Object.keys(rows[0]);
  const lines = [
    columns,
    columns.map(() => '---'),
    ...rows.map((row) => columns.map((column) => row[column])),
  ];
  console.log(`\n### ${title}\n\n${lines.map(line).join('\n')}`);
}
