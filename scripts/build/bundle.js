import { build } from 'esbuild';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { minify } from 'terser';
import { isSignalHelper, numberParserNotice } from './dependencies.js';

const dropUnusedSignalHelpers = {
  name: 'drop-unused-signal-helpers',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/lib\// }, ({ path, resolveDir }) =>
      isSignalHelper(join(resolveDir, path))
        ? { path: join(resolveDir, path), sideEffects: false }
        : undefined,
    );
  },
};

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
