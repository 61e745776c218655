import { kits } from '../support/kits.js';
import { bundle, median, printTable, ROUNDS } from '../support/measure.js';
import { clear, mount, update } from '../support/widgets.js';

const COUNT = 1000;
const OURS = 'Bare Elements';
const kinds = ['button', 'checkbox', 'slider'];

/** JavaScript and DOM together, in bytes. */
async function heap({ devtools }) {
  for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await devtools.send('Runtime.getHeapUsage');
  return usedSize + embedderHeapUsedSize;
}

async function oneRound(browser, kit, script, kind) {
  const tab = await browser.open(script, kit.head);
  const options = { kind, count: COUNT, markup: kit.markup?.[kind], valueProperty: kit.valueProperty };
  // What a kit does once, such as parsing its styles and templates, is not a cost of each widget.
  await tab.cpu(mount, { ...options, count: 20 });
  await tab.cpu(clear, options);
  const before = await heap(tab);
  const results = { [`Mount ${kind} (ms)`]: await tab.cpu(mount, options) };
  if (await tab.page.evaluate(() => document.querySelector(':not(:defined)') !== null))
    throw new Error(`No ${kind} was defined.`);
  results[`Heap per ${kind} (kB)`] = ((await heap(tab)) - before) / COUNT / 1000;
  if (kind !== 'button') results[`Update ${kind} (ms)`] = await tab.cpu(update, { ...options, round: 1 });
  await tab.close();
  return results;
}

export default async function controls(browser) {
  const names = process.env.KITS?.split(',') ?? Object.keys(kits);
  const scripts = Object.fromEntries(
    await Promise.all(names.map(async (name) => [name, await bundle(kits[name].script)])),
  );
  const samples = {};
  // The kits take turns, so that a slow spell of the machine falls on all of them.
  for (let round = 0; round < ROUNDS; round++) {
    for (const kind of kinds) {
      for (const name of names) {
        for (const [measure, value] of Object.entries(
          await oneRound(browser, kits[name], scripts[name], kind),
        )) {
          ((samples[measure] ??= {})[name] ??= []).push(value);
        }
      }
    }
  }
  const rows = Object.keys(samples)
    .sort()
    .map((measure) => {
      const medians = Object.fromEntries(names.map((name) => [name, median(samples[measure][name])]));
      // Base UI's button is a plain <button>.
      const isPeer = (name) =>
        name !== OURS && name !== 'Native' && !(name === 'Base UI' && measure.includes('button'));
      const best = Math.min(...names.filter(isPeer).map((name) => medians[name]));
      return { Measure: measure, ...medians, 'Ours ÷ best peer': medians[OURS] / best };
    });
  printTable('1,000 controls', rows);
}
