// Takes out of dist/ the weight that an app's bundler would leave in.

import { transformSync } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const minifyCss = (css) => transformSync(css, { loader: 'css', minify: true }).code.trim();

/** TypeScript writes this into every file that has a decorator. */
const decorateHelper = /^var __decorate = [^]*?^};\n/m;

/** The last argument is null for an accessor. */
const decoration = /^__decorate\(\[\s*([^]*?)\s*\], (\w+\.prototype, "\w+"), (void 0|null)\);$/gm;

/** Minifies the `css` templates, and calls the decorators directly, since ours need nothing of the helper. */
export function slimModules() {
  const files = readdirSync('dist', { recursive: true }).filter((name) => name.endsWith('.js'));
  for (const path of files.map((file) => `dist/${file.replaceAll('\\', '/')}`)) {
    const source = readFileSync(path, 'utf8')
      .replace(/\bcss ?`([^`$]*)`/g, (_, css) => `css\`${minifyCss(css)}\``)
      .replace(decorateHelper, '')
      .replace(
        decoration,
        (_, decorator, member, kind) => `${decorator}(${member}${kind === 'null' ? ', true' : ''});`,
      );
    writeFileSync(path, source);
  }
}
