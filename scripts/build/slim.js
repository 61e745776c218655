import { transformSync } from 'esbuild';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** Minifies the `css` templates in dist/, which an app's bundler would leave as they are. */
export function minifyShadowStyles() {
  const minify = (css) => transformSync(css, { loader: 'css', minify: true }).code.trim();
  for (const file of readdirSync('dist', { recursive: true }).filter((name) => name.endsWith('.js'))) {
    const source = readFileSync(`dist/${file}`, 'utf8');
    writeFileSync(
      `dist/${file}`,
      source.replace(/\bcss ?`([^`$]*)`/g, (_, css) => `css\`${minify(css)}\``),
    );
  }
}
