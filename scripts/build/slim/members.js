// Shortens the names of members that only the kit's own code can see, which no app's minifier dares to.
// A name changes everywhere or nowhere, so that objects which match by shape go on matching.

import ts from 'typescript';
import { allot } from './allot.js';
import { isOurs, LETTERS, nodesOf, transformer } from './nodes.js';
import { publicMembers } from './public-members.js';

const { factory } = ts;

const ENTRY = /\/src\/(classes|.+\.define|\w+\/index)\.ts$/;

/** Other copies of the package share the stack, and the HUD and the router save some of their objects. */
const INTERNAL = /\/src\/(core|layers|elements)\/(?!stack\.ts$|steps\/|router\/)/;

const isDeclaredMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);

/** The name of the member that a node declares, gives, reads or destructures. */
function memberName(node, checker) {
  let name;
  if (isDeclaredMember(node) || ts.isObjectLiteralElement(node)) name = node.name;
  else if (ts.isParameterPropertyDeclaration(node, node.parent ?? node)) name = node.name;
  else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken)
    name = node.propertyName ?? node.name;
  else if (ts.isPropertyAccessExpression(node)) {
    // `hook.derive` is a module's export.
    const isModule = checker.getSymbolAtLocation(node.expression)?.declarations?.some(ts.isNamespaceImport);
    if (!isModule) name = node.name;
  }
  return name && ts.isIdentifier(name) ? name.text : undefined;
}

/** The declarations of the member that a node means. There are none on `any`, or in a record. */
function declarationsFor(node, name, checker) {
  if (ts.isPropertyAccessExpression(node)) return checker.getSymbolAtLocation(node.name)?.declarations ?? [];
  const isGiven = ts.isObjectLiteralExpression(node.parent);
  if (!isGiven && !ts.isBindingElement(node)) return [node];
  const type = isGiven ? checker.getContextualType(node.parent) : checker.getTypeAtLocation(node.parent);
  return (type?.types ?? [type]).flatMap((one) => one?.getProperty(name)?.declarations ?? []);
}

/** Whether it is in an internal class or interface that neither extends nor describes something foreign. */
function isInternal({ parent: owner }, checker) {
  if (!ts.isClassDeclaration(owner) && !ts.isInterfaceDeclaration(owner)) return false;
  if (!ts.isSourceFile(owner.parent) || !isOurs(owner) || !INTERNAL.test(owner.parent.fileName)) return false;
  const members = checker.getTypeAtLocation(owner).getProperties();
  return members.every(({ declarations = [] }) => declarations.every(isOurs));
}

/** Maps each name that may change to its short one. */
export function shortNames(program) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles();
  const entries = files.filter((file) => isOurs(file) && ENTRY.test(file.fileName));
  const kept = publicMembers(checker, entries);
  // Lit and the platform call members of ours, such as `handleEvent`, that nothing in src/ ties to them.
  kept.add('handleEvent');
  for (const node of files
    .filter((file) => !isOurs(file) && !program.isSourceFileDefaultLibrary(file))
    .flatMap(nodesOf))
    if (isDeclaredMember(node)) kept.add(node.name?.text);

  const counts = new Map();
  const made = new Set();
  for (const node of files.filter(isOurs).flatMap(nodesOf)) {
    // It may be a key, as in `'name' in object`.
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent ?? node)) kept.add(node.text);
    if (ts.isElementAccessExpression(node)) {
      const key = checker.getTypeAtLocation(node.argumentExpression);
      for (const { value } of key.types ?? [key]) kept.add(value);
    }
    const name = memberName(node, checker);
    if (!name) continue;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    // A decorator is told the name.
    if (ts.canHaveDecorators(node) && ts.getDecorators(node)) kept.add(name);
    if (kept.has(name)) continue;
    const declarations = declarationsFor(node, name, checker);
    const isSafe = declarations.length > 0 && declarations.every((one) => isInternal(one, checker));
    if (!isSafe || ts.isParameter(node)) kept.add(name);
    if (ts.isClassLike(node.parent) || ts.isObjectLiteralExpression(node.parent)) made.add(name);
  }

  const free = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))].filter(
    (name) => !counts.has(name),
  );
  // What the kit declares but never makes is someone else's.
  const names = [...made].filter((name) => !kept.has(name)).sort((a, b) => counts.get(b) - counts.get(a));
  return allot(names, free, files.filter(isOurs).flatMap(nodesOf), checker);
}

/** Whether a class is one of the shared internals, and no element. */
export const isHelper = (node, checker) =>
  isInternal({ parent: node }, checker) && !node.getSourceFile().fileName.includes('/src/elements/');

export function shortenMembers(program, names) {
  const shortFor = (node) => node?.parent && names.get(memberName(node, program.getTypeChecker()));
  return transformer((node, original) => {
    const { parent } = original;
    if (ts.isShorthandPropertyAssignment(node) && shortFor(original))
      return factory.createPropertyAssignment(shortFor(original), node.name);
    if (ts.isBindingElement(node) && shortFor(original))
      return factory.updateBindingElement(node, undefined, shortFor(original), node.name, node.initializer);
    if (!ts.isIdentifier(node) || parent?.name !== original) return;
    if (ts.isShorthandPropertyAssignment(parent) || ts.isBindingElement(parent) || !shortFor(parent)) return;
    return ts.setTextRange(factory.createIdentifier(shortFor(parent)), node);
  });
}
