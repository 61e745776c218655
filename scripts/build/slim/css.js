import { transformSync } from 'esbuild';
import ts from 'typescript';
import { transformer } from './nodes.js';

/** Minifies the `css` templates, which are only text to an app's bundler. */
export const minifyCss = transformer((node) => {
  if (!ts.isTaggedTemplateExpression(node) || node.tag.text !== 'css') return;
  if (!ts.isNoSubstitutionTemplateLiteral(node.template)) return;
  const css = transformSync(node.template.text, { loader: 'css', minify: true }).code.trim();
  const template = ts.factory.createNoSubstitutionTemplateLiteral(css);
  return ts.factory.updateTaggedTemplateExpression(node, node.tag, undefined, template);
});
