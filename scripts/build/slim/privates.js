// Gives the #members of the kit's helper classes plain one-letter names, which need no declaration. No app can
// extend those classes, so a name only has to be free among a class's relatives.

import ts from 'typescript';
import { isOurs, LETTERS, nodesOf, transformer } from './nodes.js';

const { factory } = ts;

/** A class and those that it extends, outermost last. */
function lineOf(node, checker) {
  const [base] = checker.getTypeAtLocation(node).getBaseTypes();
  const parent = base?.symbol?.valueDeclaration;
  return parent && ts.isClassDeclaration(parent) ? [node, ...lineOf(parent, checker)] : [node];
}

/** @param shortNames What the other members are renamed to. */
function namesByClass(program, shortNames, isHelper) {
  const checker = program.getTypeChecker();
  const lines = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .map((node) => lineOf(node, checker))
    .sort((a, b) => a.length - b.length);
  const membersOf = (node) =>
    [node, ...(node.heritageClauses ?? []).flatMap(({ types }) => types)]
      .flatMap((one) => checker.getTypeAtLocation(one).getProperties())
      .map(({ name }) => shortNames.get(name) ?? name);

  const names = new Map();
  for (const [node, ...ancestors] of lines.filter(([node]) => isHelper(node))) {
    const taken = new Set([
      ...lines.filter((line) => line.includes(node)).flatMap((line) => line.flatMap(membersOf)),
      ...ancestors.flatMap((ancestor) => [...(names.get(ancestor)?.values() ?? [])]),
    ]);
    const free = LETTERS.filter((letter) => !taken.has(letter));
    const uses = nodesOf(node).filter(ts.isPrivateIdentifier);
    // `#name in object` has no plain form.
    if (uses.some(({ parent }) => ts.isBinaryExpression(parent))) continue;
    const count = (name) => uses.filter(({ text }) => text === name).length;
    const own = [...new Set(uses.map(({ text }) => text))].sort((a, b) => count(b) - count(a));
    if (own[0] && own.length <= free.length)
      names.set(node, new Map(own.map((name, index) => [name, free[index]])));
  }
  return names;
}

export function openPrivates(program, shortNames, isHelper) {
  const names = namesByClass(program, shortNames, isHelper);
  return transformer((node, original) => {
    if (ts.isPrivateIdentifier(node)) {
      const name = names.get(ts.findAncestor(original, ts.isClassLike))?.get(node.text);
      return name && ts.setTextRange(factory.createIdentifier(name), node);
    }
    if (!ts.isClassDeclaration(node) || !names.has(ts.getOriginalNode(node))) return undefined;
    const { modifiers, name, typeParameters, heritageClauses } = node;
    const members = node.members.filter((member) => !ts.isPropertyDeclaration(member) || member.initializer);
    return factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members);
  });
}
