// One round of several kits' controls, each on a fresh page.

import { kits } from './kits.js';
import { bundle } from './measure.js';
import { clear, mount, update } from './widgets.js';

const COUNT = 1000;

export const kinds = ['button', 'checkbox', 'slider'];

/** JavaScript and DOM together, in bytes. */
async function heap({ devtools }) {
  for (let pass = 0; pass < 2; pass++) await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await devtools.send('Runtime.getHeapUsage');
  return usedSize + embedderHeapUsedSize;
}

/**
 * A machine has slow spells. So every page is made ready first, and the kits are then timed one right after another.
 * @param players Pairs of a name and a bundled kit, in the order of their turns.
 * @param timer `cpu` for a time, or `phases` for its parts.
 * @returns For each measure, its value by name.
 */
async function oneRound(browser, players, kind, timer = 'cpu') {
  const ready = [];
  for (const [name, { code, head, markup, valueProperty }] of players) {
    const tab = await browser.open(code, head);
    const options = { kind, count: COUNT, markup: markup?.[kind], valueProperty };
    // What a kit does once, such as parsing its styles and templates, is not a cost of each widget.
    await tab.cpu(mount, { ...options, count: 20 });
    if (await tab.page.evaluate(() => document.querySelector(':not(:defined)') !== null))
      throw new Error(`${name} has not defined its ${kind}.`);
    await tab.cpu(clear, options);
    ready.push({ name, tab, options, emptyHeap: await heap(tab) });
  }

  const results = {};
  async function inTurn(measure, take) {
    results[measure] = {};
    for (const player of ready) results[measure][player.name] = await take(player);
  }
  await inTurn(`Mount ${kind} (ms)`, ({ tab, options }) => tab[timer](mount, options));
  if (timer === 'cpu')
    await inTurn(
      `Heap per ${kind} (kB)`,
      async ({ tab, emptyHeap }) => ((await heap(tab)) - emptyHeap) / COUNT / 1000,
    );
  if (kind !== 'button')
    await inTurn(`Update ${kind} (ms)`, ({ tab, options }) => tab[timer](update, { ...options, round: 1 }));
  for (const { tab } of ready) await tab.close();
  return results;
}

/** Adds rounds to `samples`, which has for each measure a list of values by name. */
export async function takeTurns(browser, players, kind, rounds, samples, timer) {
  const order = Object.entries(players);
  for (let round = 0; round < rounds; round++) {
    // Nobody is always first.
    const results = await oneRound(browser, order.reverse(), kind, timer);
    for (const [measure, byName] of Object.entries(results))
      for (const [name, value] of Object.entries(byName))
        ((samples[measure] ??= {})[name] ??= []).push(value);
  }
}

/** The kits of these names, with their bundled `code`. */
export async function bundled(names) {
  const players = {};
  for (const name of names) players[name] = { ...kits[name], code: await bundle(kits[name].script) };
  return players;
}
