import ts from 'typescript';
import { isOurs } from './nodes.js';

/** The names of the kit's members that an app can reach from what these files export. */
export function publicMembers(checker, entries) {
  const types = new Set();
  for (const entry of entries) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(entry))) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      types.add(checker.getTypeOfSymbol(symbol)).add(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  const names = new Set();
  for (const type of types) {
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()].filter(
      ({ declaration }) => declaration && isOurs(declaration),
    );
    // An app has no way to name a #member, or one whose key is a symbol of the kit's.
    const members = type
      .getProperties()
      .filter(({ name, declarations }) => declarations?.some(isOurs) && !/^(#|__@)/.test(name));
    for (const { name } of members) names.add(name);
    for (const inner of [
      ...(type.types ?? []),
      ...(type.aliasTypeArguments ?? []),
      ...(type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []),
      ...checker.getIndexInfosOfType(type).map((index) => index.type),
      ...signatures.map((signature) => signature.getReturnType()),
      ...[...members, ...signatures.flatMap(({ parameters }) => parameters)].map(checker.getTypeOfSymbol),
    ])
      types.add(inner);
  }
  return names;
}
