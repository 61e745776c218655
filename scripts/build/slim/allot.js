// Deals out short names. Members that never meet on one object share a name, so nearly all get a common letter.

import ts from 'typescript';

const hasMembers = (node) =>
  ts.isClassLike(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeLiteralNode(node) ||
  ts.isIntersectionTypeNode(node) ||
  ts.isObjectLiteralExpression(node);

/**
 * @param names In the order of their claim to the best short names.
 * @param nodes All of the kit's source.
 */
export function allot(names, free, nodes, checker) {
  const shapes = nodes.filter(hasMembers).map((node) => checker.getTypeAtLocation(node).getProperties());
  const meets = new Map(names.map((name) => [name, new Set()]));
  for (const members of shapes)
    for (const { name } of members) for (const other of members) meets.get(name)?.add(other.name);

  // An optional member may be looked for on an object of any kind.
  const isOptional = ({ flags, declarations }) =>
    flags & ts.SymbolFlags.Optional && declarations.some((one) => !ts.isClassElement(one));
  const looked = new Set(
    shapes
      .flat()
      .filter(isOptional)
      .map(({ name }) => name),
  );

  const allotted = new Map();
  for (const name of names.toSorted((a, b) => looked.has(a) - looked.has(b))) {
    const others = looked.has(name) ? allotted.keys() : meets.get(name);
    const taken = new Set([...others].map((other) => allotted.get(other)));
    allotted.set(
      name,
      free.find((short) => !taken.has(short)),
    );
  }
  return allotted;
}
