// Lists every public name. `node scripts/public-api.js` adds the new ones to the committed snapshot, and removes none.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const snapshot = 'test/package/public-api.txt';
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function elementNames() {
  const kinds = {
    attributes: 'attribute',
    members: 'member',
    events: 'event',
    slots: 'slot',
    cssParts: 'part',
    cssProperties: 'css',
  };
  return readJson('custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations)
    .flatMap((element) => [
      element.tagName,
      ...Object.entries(kinds).flatMap(([key, kind]) =>
        (element[key] ?? []).map(({ name }) => `${element.tagName} ${kind} ${name || '(default)'}`),
      ),
    ]);
}

/** From the declarations, so that types count too. */
function exportNames() {
  const entries = Object.entries(readJson('package.json').exports);
  const modules = entries
    .map(([entry, target]) => [entry, target.types ?? target.replace(/\.js$/, '.d.ts')])
    .filter(([, file]) => file.endsWith('.d.ts'));
  const program = ts.createProgram(
    modules.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  return [
    ...entries.map(([entry]) => `entry ${entry}`),
    ...modules.flatMap(([entry, file]) =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
        .map(({ name }) => `entry ${entry} export ${name}`),
    ),
  ];
}

const themeNames = () =>
  readdirSync('themes').flatMap((file) => [
    `theme ${file}`,
    ...[...readFileSync(`themes/${file}`, 'utf8').matchAll(/(--bare-[\w-]+):/g)].map(
      ([, name]) => `theme ${file} css ${name}`,
    ),
  ]);

export const publicNames = () => new Set([...elementNames(), ...exportNames(), ...themeNames()]);

export const recordedNames = () =>
  new Set(existsSync(snapshot) ? readFileSync(snapshot, 'utf8').trim().split(/\r?\n/) : []);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(snapshot, `${[...new Set([...recordedNames(), ...publicNames()])].sort().join('\n')}\n`);
}
