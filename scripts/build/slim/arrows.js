import ts from 'typescript';
import { nodesOf } from './nodes.js';

const { factory, SyntaxKind } = ts;

const needsOwnScope = (node) =>
  node.kind === SyntaxKind.ThisKeyword ||
  ts.isMetaProperty(node) ||
  (ts.isIdentifier(node) && node.text === 'arguments');

const canBeArrow = (node) =>
  ts.isFunctionDeclaration(node) &&
  !node.asteriskToken &&
  !node.modifiers?.some(({ kind }) => kind === SyntaxKind.DefaultKeyword) &&
  !nodesOf(node).some(needsOwnScope);

function asArrow(node) {
  const only = (wanted) => node.modifiers?.filter(({ kind }) => kind === wanted);
  const { name, parameters, body } = node;
  const async = only(SyntaxKind.AsyncKeyword);
  const arrow = factory.createArrowFunction(async, undefined, parameters, undefined, undefined, body);
  const variable = factory.createVariableDeclaration(name, undefined, undefined, arrow);
  const list = factory.createVariableDeclarationList([variable], ts.NodeFlags.Const);
  return ts.setTextRange(factory.createVariableStatement(only(SyntaxKind.ExportKeyword), list), node);
}

/**
 * Writes a module's functions as arrows, which are shorter, unless code above one could need it hoisted.
 * So could a circle of imports, but ESLint allows none.
 */
export const useArrows = () => (file) => {
  const functions = new Map(
    file.statements.filter(ts.isFunctionDeclaration).map((node) => [node.name?.text, node]),
  );
  const reached = new Set();
  const reach = (node) => {
    if (!node || reached.has(node)) return;
    reached.add(node);
    for (const { text } of nodesOf(node).filter(ts.isIdentifier)) reach(functions.get(text));
  };
  const statements = file.statements.map((node) => {
    if (!ts.isFunctionDeclaration(node)) reach(node);
    return canBeArrow(node) && !reached.has(node) ? asArrow(node) : node;
  });
  return factory.updateSourceFile(file, statements);
};
