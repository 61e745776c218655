// Splits the built elements into the chunks that src/autoload.ts loads, and tells it which ones each tag needs.

import { transformSync } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { rolldown } from 'rolldown';
import { minify_sync as minify } from 'terser';
import { isSignalHelper, numberParserNotice } from './dependencies.js';

/**
 * A chunk for each set of elements that shares a module would make a hundred, and 23 for a checkbox. So what each of
 * these needs from outside the elements' folders, and no earlier one does, is one chunk.
 */
const exemplars = {
  core: 'checkbox/checkbox',
  commands: 'button/button',
  geometry: 'slider/slider',
  collections: 'radio/radio-group',
  layers: 'dialog/dialog',
  popups: 'popover/popover',
  lists: 'listbox/listbox',
};

const definer = (name) => resolve(`dist/elements/${name}.define.js`);

/** The file that registers each tag, by the tag without its prefix. */
function definers() {
  const found = readdirSync('dist/elements', { recursive: true })
    .filter((file) => file.endsWith('.define.js'))
    .map((file) => resolve('dist/elements', file))
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/define\("bare-([\w-]+)"/g)].map(([, name]) => [name, file]),
    );
  return { ...Object.fromEntries(found), dialog: definer('dialog/drawer') };
}

async function chunksOf(input, output) {
  const bundle = await rolldown({
    input,
    platform: 'browser',
    preserveEntrySignatures: false,
    treeshake: { moduleSideEffects: (id) => (isSignalHelper(id) ? false : undefined) },
  });
  const { output: chunks } = await bundle.generate(output);
  await bundle.close();
  return chunks;
}

async function sharedGroup([name, exemplar], index, { length }) {
  const [{ moduleIds }] = await chunksOf(definer(exemplar), {});
  return {
    name,
    priority: length - index,
    test: (id) => moduleIds.includes(id) && !/dist.elements/.test(id),
  };
}

const EXPORT =
  /Object\.defineProperty\((exports),["`](\w+)["`],\{enumerable:!0,get:function\(\)\{return ([\w$]+)\}\}\)/g;

function asFactory({ code, moduleIds }, files) {
  const numbered = code.replace(
    /require\(["`]\.\/(.+?)["`]\)/g,
    (_, file) => `require(${files.indexOf(file)})`,
  );
  // No export is ever assigned again, so none needs a getter.
  const plain = numbered.replace(EXPORT, '$1.$2=$3');
  const source = `export default (require, exports) => {${plain}\n}`;
  const notice = moduleIds.some((id) => id.includes('@internationalized')) ? `\n${numberParserNotice()}` : '';
  return minify(source, { module: true, ecma: 2022, compress: false }).code + notice;
}

export async function writeAutoload() {
  const tags = definers();
  const chunks = await chunksOf([...new Set(Object.values(tags))], {
    format: 'cjs',
    generatedCode: { symbols: false },
    minify: true,
    minifyInternalExports: true,
    codeSplitting: { groups: await Promise.all(Object.entries(exemplars).map(sharedGroup)) },
  });
  const files = chunks.map(({ fileName }) => fileName);
  const texts = chunks.map((chunk) => asFactory(chunk, files));
  const hash = createHash('sha256').update(texts.join()).digest('hex').slice(0, 8);
  mkdirSync('dist/chunks');
  texts.forEach((text, index) => writeFileSync(`dist/chunks/${hash}-${index}.js`, text));

  function needsOf(entry) {
    const needs = new Set([
      chunks.findIndex(({ facadeModuleId, isEntry }) => isEntry && facadeModuleId === entry),
    ]);
    for (const index of needs) for (const file of chunks[index].imports) needs.add(files.indexOf(file));
    return [...needs];
  }
  const needs = Object.fromEntries(Object.entries(tags).map(([name, entry]) => [name, needsOf(entry)]));
  const define = { BUILD_HASH: JSON.stringify(hash), NEEDS: JSON.stringify(needs) };
  const loader = transformSync(readFileSync('dist/autoload.js', 'utf8'), { define, format: 'esm' });
  writeFileSync('dist/autoload.js', minify(loader.code, { module: true, ecma: 2022 }).code);
  rmSync('dist/autoload.js.map');
}
