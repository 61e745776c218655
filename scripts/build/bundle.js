import { build } from 'esbuild';

export function writeBundle() {
  return build({
    entryPoints: ['src/index.ts'],
    outfile: 'dist/bundle.js',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    inject: ['scripts/build/node-globals.js'],
    legalComments: 'eof',
  });
}
