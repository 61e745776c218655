// Runs every suite, or those whose name contains one of the arguments: `npm run bench -- router`.

import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { startBrowser } from './support/measure.js';

const filters = process.argv.slice(2);
const suites = readdirSync(new URL('suites', import.meta.url)).filter(
  (name) => filters.length === 0 || filters.some((filter) => name.includes(filter)),
);
if (suites.length === 0) throw new Error(`No suite matches ${filters.join(' or ')}.`);

const browser = await startBrowser();
console.log(
  `Chromium ${browser.version}, Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`,
);
try {
  for (const name of suites) await (await import(`./suites/${name}`)).default(browser);
} finally {
  await browser.close();
}
