// Compiles src/ to dist/, without the weight that an app's bundler would leave in.

import ts from 'typescript';
import { asReleased } from './released-types.js';
import { useArrows } from './slim/arrows.js';
import { compress } from './slim/compress.js';
import { importCss, minifyCss } from './slim/css.js';
import { callDecorators } from './slim/decorators.js';
import { nameHooks } from './slim/hooks.js';
import { isHelper, shortenMembers, shortNames } from './slim/members.js';
import { openPrivates } from './slim/privates.js';

function stopAt(diagnostics) {
  if (diagnostics.length === 0) return;
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  process.exit(1);
}

/** Returns the text of each file that a program compiles to, by its path. */
export function emit(program) {
  const files = new Map();
  const names = shortNames(program);
  const privates = openPrivates(program, names, (node) => isHelper(node, program.getTypeChecker()));
  const { diagnostics } = program.emit(undefined, (path, text) => files.set(path, text), undefined, false, {
    before: [shortenMembers(program, names), privates, minifyCss, callDecorators, nameHooks(program)],
    after: [importCss, useArrows],
  });
  stopAt(diagnostics);
  for (const path of [...files.keys()].filter((path) => path.endsWith('.js'))) {
    const { code, map } = compress(path, files.get(path), files.get(`${path}.map`));
    files.set(path, code).set(`${path}.map`, map);
  }
  return files;
}

export function compile() {
  const maps = { sourceMap: true, inlineSources: true };
  const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', maps, ts.sys);
  const program = ts.createProgram(fileNames, options);
  stopAt([...errors, ...ts.getPreEmitDiagnostics(program)]);
  for (const [path, text] of emit(program))
    ts.sys.writeFile(path, path.endsWith('.d.ts') ? asReleased(text) : text);
}
