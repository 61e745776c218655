// Where the time of 1,000 controls goes, with the theme and without, beside an element written by hand.

import { kinds, oneRound } from '../support/controls.js';
import { OURS, references } from '../support/kits.js';
import { bundle, median, printTable, ROUNDS } from '../support/measure.js';

const names = ['By hand', 'No theme', OURS];

export default async function phases(browser) {
  const scripts = {};
  for (const name of names) scripts[name] = await bundle(references[name].script);
  const samples = {};
  for (const kind of kinds) {
    for (let round = 0; round < ROUNDS; round++) {
      for (const name of names) {
        const results = await oneRound(browser, references[name], scripts[name], kind, 'phases');
        for (const [measure, parts] of Object.entries(results))
          ((samples[measure] ??= {})[name] ??= []).push(parts);
      }
    }
  }
  const medians = (rounds) =>
    Object.fromEntries(Object.keys(rounds[0]).map((key) => [key, median(rounds.map((one) => one[key]))]));
  const rows = Object.entries(samples).flatMap(([measure, byKit]) =>
    names.map((name) => ({ Measure: measure, Kit: name, ...medians(byKit[name]) })),
  );
  printTable('The phases of 1,000 controls', rows);
}
