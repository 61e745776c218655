// An ESLint rule. The published ones pass over imports of types, which tie two files together all the same.

import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';

const resolve = (from, specifier) => join(dirname(from), specifier.replace(/\.js$/, '.ts'));

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => resolve(file, fileName));

/** The files through which one file imports another, both included. Undefined if it does not. */
function wayBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from) || !existsSync(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = wayBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCircles = {
  create: (context) => ({
    'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration[source]'(node) {
      const { filename } = context;
      const way =
        node.source.value.startsWith('.') && wayBetween(resolve(filename, node.source.value), filename);
      if (way)
        context.report({
          node,
          message: `This import leads back here: ${way.map((file) => basename(file)).join(' → ')}.`,
        });
    },
  }),
};
