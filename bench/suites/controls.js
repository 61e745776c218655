import { kinds, oneRound } from '../support/controls.js';
import { kits, OURS, peers } from '../support/kits.js';
import { bundle, median, printTable, ROUNDS } from '../support/measure.js';

/** Ours and the best peers go on for this many times the rounds, so that their ratios repeat. */
const FINAL = 5;

// Base UI's button is a plain <button>.
const isPeer = (name, measure) => name in peers && !(name === 'Base UI' && measure.includes('button'));

export default async function controls(browser) {
  const names = process.env.KITS?.split(',') ?? Object.keys(kits);
  const scripts = {};
  for (const name of names) scripts[name] = await bundle(kits[name].script);

  const samples = {};
  const bestPeer = (measure) =>
    names
      .filter((name) => isPeer(name, measure))
      .toSorted((a, b) => median(samples[measure][a]) - median(samples[measure][b]))[0];
  // The kits take turns, so that a slow spell of the machine falls on all of them.
  async function takeTurns(kind, players, rounds) {
    for (let round = 0; round < rounds; round++) {
      for (const name of players) {
        const results = await oneRound(browser, kits[name], scripts[name], kind);
        for (const [measure, value] of Object.entries(results))
          ((samples[measure] ??= {})[name] ??= []).push(value);
      }
    }
  }
  const rivals = {};
  for (const kind of kinds) {
    await takeTurns(kind, names, ROUNDS);
    const measures = Object.keys(samples).filter((measure) => measure.includes(kind));
    for (const measure of measures) rivals[measure] = bestPeer(measure);
    await takeTurns(kind, new Set([OURS, ...measures.map(bestPeer)]), ROUNDS * (FINAL - 1));
  }

  const rows = Object.entries(samples).map(([measure, byKit]) => ({
    Measure: measure,
    ...Object.fromEntries(names.map((name) => [name, median(byKit[name])])),
    'Ours ÷ best peer': median(byKit[OURS].map((value, round) => value / byKit[rivals[measure]][round])),
  }));
  printTable(
    '1,000 controls',
    rows.toSorted((a, b) => a.Measure.localeCompare(b.Measure)),
  );
}
