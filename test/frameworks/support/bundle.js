import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

// Not imported, since the frameworks may be installed only after this file has loaded.
const require = createRequire(import.meta.url);

function compileVue(source, filename) {
  const { parse, compileScript } = require('vue/compiler-sfc');
  const compilerOptions = { isCustomElement: (tag) => tag.startsWith('bare-') };
  const { descriptor } = parse(source, { filename, templateParseOptions: compilerOptions });
  const options = { id: filename, inlineTemplate: true, templateOptions: { compilerOptions } };
  return compileScript(descriptor, options).content;
}

const compileSvelte = (source, filename) =>
  require('svelte/compiler').compile(source, { filename, dev: true }).js.code;

const components = {
  name: 'components',
  setup({ onLoad }) {
    onLoad({ filter: /\.(vue|svelte)$/ }, ({ path }) => ({
      contents: (path.endsWith('.vue') ? compileVue : compileSvelte)(readFileSync(path, 'utf8'), path),
      loader: 'ts',
    }));
  },
};

/** Bundles an entry into the workspace's out/, as a development build, which has the framework's warnings. */
export const bundle = (workspace, entry, options) =>
  build({
    absWorkingDir: workspace,
    entryPoints: [entry],
    outbase: '.',
    outdir: 'out',
    bundle: true,
    format: 'esm',
    logLevel: 'silent',
    plugins: [components],
    define: {
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    ...options,
  });
