import { basicSet, bundleBytes, entries, shipped } from '../../scripts/sizes.js';
import { printTable } from '../support/measure.js';

export default async function sizes() {
  // An item's entry is its container's file.
  const names = Object.keys(entries)
    .map((entry) => entry.slice(2))
    .filter((name) => `${entries[`./${name}`]}`.endsWith(`/${name}.define.js`));
  const rows = [];
  for (const set of [...names.map((name) => [name]), basicSet])
    rows.push({ Entries: set.join(', '), 'Gzipped kB': (await shipped(...set)).bytes / 1000 });
  printTable('Sizes', [...rows, { Entries: 'bundle', 'Gzipped kB': bundleBytes() / 1000 }]);
}
