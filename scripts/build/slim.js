// Takes out of dist/ the weight that an app's bundler would leave in.

import { transformSync } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const minifyCss = (css) => transformSync(css, { loader: 'css', minify: true }).code.trim();

/** TypeScript writes this into every file that has a decorator. */
const decorateHelper = /^var __decorate = [^]*?^};$/m;

/** Minifies the `css` templates, and moves the decorator helper to a file of its own. */
export function slimModules() {
  const files = readdirSync('dist', { recursive: true }).filter((name) => name.endsWith('.js'));
  for (const path of files.map((file) => `dist/${file.replaceAll('\\', '/')}`)) {
    const source = readFileSync(path, 'utf8')
      .replace(/\bcss ?`([^`$]*)`/g, (_, css) => `css\`${minifyCss(css)}\``)
      .replace(decorateHelper, (helper) => {
        writeFileSync('dist/decorate.js', `export ${helper.replace('(this && this.__decorate) || ', '')}\n`);
        return `import { __decorate } from './${posix.relative(posix.dirname(path), 'dist/decorate.js')}';`;
      });
    writeFileSync(path, source);
  }
}
