import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { root } from './run.js';

export const entries = JSON.parse(readFileSync(`${root}/package.json`, 'utf8')).exports;

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** What an app with this source ships, with its dependencies: bundled and minified by esbuild, then gzipped. */
export async function weigh(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: 'esm',
    legalComments: 'none',
  });
  return { bytes: gzipped(outputFiles[0].contents), inputs: Object.keys(metafile.inputs).join() };
}

/** What an app ships for these entries. */
export const shipped = (...names) => weigh(names.map((entry) => `import 'bare-elements/${entry}';`).join(''));

export const bundleBytes = () => gzipped(readFileSync(`${root}/dist/bundle.js`));

export const basicSet = ['button', 'checkbox', 'switch', 'radio-group', 'slider', 'dialog', 'progress'];
