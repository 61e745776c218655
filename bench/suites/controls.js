import { bundled, kinds, takeTurns } from '../support/controls.js';
import { kits, OURS, peers } from '../support/kits.js';
import { printTable, ROUNDS } from '../support/measure.js';
import { median, pairedRatio } from '../support/statistics.js';

/** Ours and the best peers go on for this many rounds more, so that their ratios repeat. */
const FINAL_ROUNDS = Number(process.env.FINAL_ROUNDS ?? 50);

// Base UI's button is a plain <button>.
const isPeer = (name, measure) => name in peers && !(name === 'Base UI' && measure.includes('button'));

/** The peers that may be the best: a few rounds cannot tell apart those that are close. */
function contenders(measure, byKit) {
  const medians = Object.keys(byKit)
    .filter((name) => isPeer(name, measure))
    .map((name) => [name, median(byKit[name])]);
  const best = Math.min(...medians.map(([, value]) => value));
  return medians.filter(([, value]) => value < best * 1.3).map(([name]) => name);
}

export default async function controls(browser) {
  const names = process.env.KITS?.split(',') ?? Object.keys(kits);
  const players = await bundled(names);
  const rows = [];
  for (const kind of kinds) {
    const samples = {};
    await takeTurns(browser, players, kind, ROUNDS, samples);
    const rivals = new Set(Object.entries(samples).flatMap((entry) => contenders(...entry)));
    const finalists = Object.fromEntries([OURS, ...rivals].map((name) => [name, players[name]]));
    const finals = {};
    await takeTurns(browser, finalists, kind, FINAL_ROUNDS, finals);

    for (const [measure, byKit] of Object.entries(finals)) {
      const [best] = [...rivals]
        .map((name) => pairedRatio(byKit[OURS], byKit[name]))
        .toSorted((a, b) => b.ratio - a.ratio);
      rows.push({
        Measure: measure,
        ...Object.fromEntries(names.map((name) => [name, median(byKit[name] ?? samples[measure][name])])),
        'Ours ÷ best peer': best?.ratio,
        '±': best?.margin.toFixed(2),
      });
    }
  }
  printTable(
    '1,000 controls',
    rows.toSorted((a, b) => a.Measure.localeCompare(b.Measure)),
  );
}
