import { readdirSync } from 'node:fs';
import { basicSet, bundleBytes, shipped } from '../../scripts/sizes.js';
import { printTable } from '../support/measure.js';

export default async function sizes() {
  const children = ['radio', 'option', 'menu-item', 'step', 'route'];
  const sets = [
    ...readdirSync('dist/elements')
      .filter((name) => !children.includes(name))
      .map((name) => [name]),
    basicSet,
  ];
  const rows = [];
  for (const entries of sets)
    rows.push({ Entries: entries.join(', '), 'Gzipped kB': (await shipped(...entries)).bytes / 1000 });
  printTable('Sizes', [...rows, { Entries: 'bundle', 'Gzipped kB': bundleBytes() / 1000 }]);
}
