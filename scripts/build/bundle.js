import { build } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { minify } from 'terser';

// The package does not say that its directives and mixin, which we do not use, can be left out.
const dropUnusedSignalHelpers = {
  name: 'drop-unused-signal-helpers',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/lib\// }, ({ path, resolveDir }) =>
      /@lit-labs.signals$/.test(resolveDir)
        ? { path: join(resolveDir, path), sideEffects: false }
        : undefined,
    );
  },
};

/** Its published files carry no notice, and its licence asks for one in every copy. */
function numberParserNotice() {
  const source = readFileSync('node_modules/@internationalized/number/src/NumberParser.ts', 'utf8');
  return source.slice(0, source.indexOf('*/') + 2).replace('/*', '/*! @internationalized/number');
}

export async function writeBundle() {
  const { outputFiles } = await build({
    entryPoints: ['dist/index.js'],
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    inject: ['scripts/build/node-globals.js'],
    legalComments: 'eof',
    plugins: [dropUnusedSignalHelpers],
  });
  // Terser's names compress about 4% better than esbuild's.
  const { code } = await minify(outputFiles[0].text, { module: true, ecma: 2022 });
  writeFileSync('dist/bundle.js', `${code}\n${numberParserNotice()}\n`);
}
