import { transformSync } from 'esbuild';
import ts from 'typescript';
import { transformer } from './nodes.js';

const { factory } = ts;

/** For after TypeScript's own transformers, which take a changed import for one that has no types in it. */
export const importCss = transformer((node) =>
  ts.isImportSpecifier(node) && node.name.text === 'css'
    ? factory.updateImportSpecifier(node, false, factory.createIdentifier('unsafeCSS'), node.name)
    : undefined,
);

/**
 * Minifies the `css` templates, which are only text to an app's bundler. They become calls of `unsafeCSS()`,
 * since with no values in them they need none of the tag's checks.
 */
export const minifyCss = transformer((node) => {
  if (!ts.isTaggedTemplateExpression(node) || node.tag.text !== 'css') return;
  if (!ts.isNoSubstitutionTemplateLiteral(node.template))
    throw new Error(`The build takes no values in a css template: ${node.template.head.text}`);
  const css = transformSync(node.template.text, { loader: 'css', minify: true }).code.trim();
  return factory.createCallExpression(node.tag, undefined, [factory.createStringLiteral(css)]);
});
