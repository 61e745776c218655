// Turns the symbols of core/element/hooks.ts into names such as `_$e`, which is how Lit ships its own
// internals. No subclass takes one by accident, and they compress better than computed keys.

import ts from 'typescript';
import { LETTERS, transformer } from './nodes.js';

const { factory } = ts;

function withoutDeclareFields(node) {
  const isReal = (member) =>
    !(
      ts.isPropertyDeclaration(member) &&
      ts.getCombinedModifierFlags(member) & (ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract)
    );
  if (node.members.every(isReal)) return undefined;
  const { modifiers, name, typeParameters, heritageClauses, members } = node;
  return factory.updateClassDeclaration(
    node,
    modifiers,
    name,
    typeParameters,
    heritageClauses,
    members.filter(isReal),
  );
}

export function nameHooks(program) {
  const file = program.getSourceFiles().find(({ fileName }) => fileName.endsWith('core/element/hooks.ts'));
  const hooks = file?.statements.map(({ declarationList }) => declarationList.declarations[0]) ?? [];
  const names = new Map(hooks.map(({ name }, index) => [name.text, `_$${LETTERS[index]}`]));
  if (hooks.length > LETTERS.length) throw new Error('There are more hooks than letters to name them with.');
  const nameOf = (key) =>
    ts.isPropertyAccessExpression(key) && key.expression.text === 'hook' && names.get(key.name.text);

  return transformer((node, original) => {
    // TypeScript would take a changed `declare` field for a real one.
    if (ts.isClassDeclaration(node)) return withoutDeclareFields(node);
    if (hooks.includes(original.parent) && ts.isCallExpression(node))
      return factory.createStringLiteral(names.get(original.parent.name.text));
    if (ts.isComputedPropertyName(node) && nameOf(node.expression))
      return factory.createIdentifier(nameOf(node.expression));
    // Terser writes `object["name"]` as `object.name`.
    if (nameOf(node) && !ts.isComputedPropertyName(original.parent))
      return factory.createStringLiteral(nameOf(node));
  });
}
