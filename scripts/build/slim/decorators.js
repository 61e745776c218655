import ts from 'typescript';
import { transformer } from './nodes.js';

const { factory } = ts;

function callsFor(member) {
  const decorators = ts.canHaveDecorators(member) ? (ts.getDecorators(member) ?? []) : [];
  if (decorators.length === 0) return [];
  if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static || !ts.isIdentifier(member.name))
    throw new Error(`The build only calls decorators of named instance members: ${member.name.getText()}`);
  const args = [
    factory.createThis(),
    factory.createStringLiteral(member.name.text),
    ...(ts.isPropertyDeclaration(member) ? [] : [factory.createTrue()]),
  ];
  return decorators
    .toReversed()
    .map(({ expression }) => factory.createCallExpression(expression, undefined, args));
}

// TypeScript would take a copy of one for a real field, which hides the accessor.
const isDeclareField = (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Ambient;

const undecorated = (member) =>
  ts.canHaveDecorators(member)
    ? factory.replaceDecoratorsAndModifiers(member, ts.getModifiers(member))
    : member;

/**
 * Calls decorators from a static block, without TypeScript's helper: ours return nothing, and only ask
 * whether there is a descriptor. They take the class as well as its prototype. The calls are then the same text in every class, which compresses well.
 */
export const callDecorators = transformer((node) => {
  const calls = ts.isClassDeclaration(node) ? node.members.flatMap(callsFor) : [];
  if (calls.length === 0) return;
  const block = factory.createBlock(calls.map(factory.createExpressionStatement));
  const members = [
    ...node.members.filter((member) => !isDeclareField(member)).map(undecorated),
    factory.createClassStaticBlockDeclaration(block),
  ];
  const { modifiers, name, typeParameters, heritageClauses } = node;
  return factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members);
});
