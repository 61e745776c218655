import { basename } from 'node:path';
import { minify_sync as minify } from 'terser';

/** Terser finds savings that esbuild does not. Names and line breaks stay, for stack traces. */
export function compress(path, code, map) {
  const name = basename(path);
  return minify(code, {
    module: true,
    ecma: 2022,
    mangle: false,
    // A function that is moved into its caller would be made anew at each call.
    compress: { passes: 2, reduce_funcs: false, keep_classnames: true },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
    sourceMap: { content: map, includeSources: true, filename: name, url: `${name}.map` },
  });
}
