// One round of one kit's controls, on a fresh page.

import { clear, mount, update } from './widgets.js';

const COUNT = 1000;

export const kinds = ['button', 'checkbox', 'slider'];

/** JavaScript and DOM together, in bytes. */
async function heap({ devtools }) {
  for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await devtools.send('Runtime.getHeapUsage');
  return usedSize + embedderHeapUsedSize;
}

/** @param timer `cpu` for a time, or `phases` for its parts. */
export async function oneRound(browser, kit, script, kind, timer = 'cpu') {
  const tab = await browser.open(script, kit.head);
  const options = { kind, count: COUNT, markup: kit.markup?.[kind], valueProperty: kit.valueProperty };
  // What a kit does once, such as parsing its styles and templates, is not a cost of each widget.
  await tab.cpu(mount, { ...options, count: 20 });
  await tab.cpu(clear, options);
  const before = await heap(tab);
  const results = { [`Mount ${kind} (ms)`]: await tab[timer](mount, options) };
  if (await tab.page.evaluate(() => document.querySelector(':not(:defined)') !== null))
    throw new Error(`No ${kind} was defined.`);
  if (timer === 'cpu') results[`Heap per ${kind} (kB)`] = ((await heap(tab)) - before) / COUNT / 1000;
  if (kind !== 'button') results[`Update ${kind} (ms)`] = await tab[timer](update, { ...options, round: 1 });
  await tab.close();
  return results;
}
