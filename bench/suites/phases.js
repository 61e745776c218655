// Where the time of 1,000 controls goes, with the theme and without, beside an element written by hand.

import { bundled, kinds, takeTurns } from '../support/controls.js';
import { OURS } from '../support/kits.js';
import { printTable, ROUNDS } from '../support/measure.js';
import { median } from '../support/statistics.js';

const names = ['By hand', 'No theme', OURS];

export default async function phases(browser) {
  const players = await bundled(names);
  const samples = {};
  for (const kind of kinds) await takeTurns(browser, players, kind, ROUNDS, samples, 'phases');
  const medians = (rounds) =>
    Object.fromEntries(Object.keys(rounds[0]).map((key) => [key, median(rounds.map((one) => one[key]))]));
  const rows = Object.entries(samples).flatMap(([measure, byKit]) =>
    names.map((name) => ({ Measure: measure, Kit: name, ...medians(byKit[name]) })),
  );
  printTable('The phases of 1,000 controls', rows);
}
