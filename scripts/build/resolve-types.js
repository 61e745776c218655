// The analyzer only copies the text of a type. What that text means takes the compiler.

import ts from 'typescript';

const ENTRY = 'dist/classes.d.ts';

/** What a template may give a property that has an attribute, as a union of plain types. */
function acceptedType(property, checker) {
  const setter = property.declarations.find(ts.isSetAccessorDeclaration);
  const type = setter ? checker.getTypeAtLocation(setter.parameters[0]) : checker.getTypeOfSymbol(property);
  const options = (type.isUnion() ? type.types : [type]).flatMap((option) => {
    if (option.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) return [];
    if (option.isStringLiteral()) return `'${option.value}'`;
    if (option.flags & ts.TypeFlags.BooleanLike) return 'boolean';
    if (option.flags & ts.TypeFlags.NumberLike) return 'number';
    return option.flags & ts.TypeFlags.StringLike ? 'string' : 'object';
  });
  return [...new Set(options)].join(' | ');
}

/**
 * Gives each attribute a `parsedType`, with aliases spelled out, and each event's type the `references` to
 * what the package exports. It reads the declarations in dist/.
 */
export function resolveTypes(modules) {
  const declarationsOf = ({ path }) => path.replace(/^src\/(.+)\.ts$/, 'dist/$1.d.ts');
  const program = ts.createProgram([ENTRY, ...modules.map(declarationsOf)], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  const exported = new Set(exportsOf(ENTRY).map(({ name }) => name));

  for (const module of modules) {
    for (const element of module.declarations) {
      const symbol = exportsOf(declarationsOf(module)).find(({ name }) => name === element.name);
      const instance = checker.getDeclaredTypeOfSymbol(symbol);
      for (const attribute of element.attributes ?? []) {
        const property = instance.getProperty(attribute.fieldName ?? '');
        const text = property ? acceptedType(property, checker) : attribute.type?.text;
        attribute.parsedType = { text: text ?? 'string' };
      }
      for (const member of element.members) {
        const property = member.kind === 'field' && instance.getProperty(member.name);
        if (property) member.type ??= { text: checker.typeToString(checker.getTypeOfSymbol(property)) };
      }
      for (const { type } of element.events ?? []) {
        const names = type?.text.match(/\w+/g).filter((name) => exported.has(name));
        if (names?.length) type.references = names.map((name) => ({ name, package: 'bare-elements' }));
      }
    }
  }
}
