// Hands each `script()` of a story its own text as plain JavaScript, so that the code shown is the code that runs.

import { format } from 'prettier';
import ts from 'typescript';
import type { Plugin } from 'vite';

function descendants(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  node.forEachChild((child) => void descendants(child, found));
  found.push(node);
  return found;
}

function isReference(node: ts.Node): node is ts.Identifier {
  const { name } = node.parent as ts.NamedDeclaration;
  return ts.isIdentifier(node) && (name !== node || ts.isShorthandPropertyAssignment(node.parent));
}

function namesOf(statement: ts.Statement): string[] {
  if (ts.isFunctionDeclaration(statement)) return [statement.name!.text];
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  return ts.isImportDeclaration(statement)
    ? descendants(statement).flatMap((node) => (ts.isImportSpecifier(node) ? node.name.text : []))
    : [];
}

/** The file's imports and declarations that `body` needs, also through one another. */
function needsOf(body: ts.Node): ts.Statement[] {
  const { statements } = body.getSourceFile();
  const needed = new Set([body]);
  for (const user of needed) {
    for (const { text } of descendants(user).filter(isReference))
      for (const statement of statements) if (namesOf(statement).includes(text)) needed.add(statement);
  }
  return statements.filter((statement) => needed.has(statement));
}

function plainScript({ body }: ts.ArrowFunction): Promise<string> {
  const source = [...needsOf(body).map((statement) => statement.getFullText()), body.getText().slice(1, -1)]
    .join('\n')
    .replace(/'\.\.\/\.\.\/src\/(\w+)\/index\.js'/g, "'bare-elements/$1'")
    .replace(/\broot\b/g, 'document');
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.Preserve },
  });
  return format(outputText.replace('"use strict";', ''), {
    parser: 'babel',
    singleQuote: true,
    printWidth: 96,
  });
}

export const showScripts: Plugin = {
  name: 'show-scripts',
  enforce: 'pre',
  async transform(code, file) {
    if (!file.endsWith('.stories.ts')) return;
    const scripts = descendants(ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true))
      .filter(ts.isCallExpression)
      .filter(({ expression }) => expression.getText() === 'script')
      .map((call) => call.arguments[0] as ts.ArrowFunction);
    // From the end, so that the earlier positions stay true.
    for (const script of scripts.reverse())
      code = `${code.slice(0, script.end)}, ${JSON.stringify(await plainScript(script))}${code.slice(script.end)}`;
    return { code, map: null };
  },
};
