// Makes custom-elements.json from the JSDoc and the decorators in src/.

import { create, ts } from '@custom-elements-manifest/analyzer';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolveTypes } from './resolve-types.js';

const kebabCase = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** The default that a reader such as `number(0)` or `keyword('a', 'b')` names first. */
function defaultOf(reader) {
  if (reader?.getText() === 'flag') return 'false';
  return reader && ts.isCallExpression(reader) ? reader.arguments[0]?.getText() : undefined;
}

/** Teaches the analyzer `@attribute()` and `@output()`. A state is an attribute marked `readonly`. */
const decoratorsPlugin = {
  name: 'bare-decorators',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const classDoc = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    for (const member of node.members) {
      const call = ts.canHaveDecorators(member) && ts.getDecorators(member)?.[0]?.expression;
      const named = (wanted) => classDoc.members.find(({ name }) => name === wanted);
      if (!call || !named(member.name.getText())) continue;
      const [reader, explicitName] = call.arguments;
      // Of two spellings, the attribute's own is described with it.
      const field = (explicitName && named(explicitName.text)) ?? named(member.name.getText());
      const name = explicitName?.text ?? kebabCase(field.name);
      classDoc.attributes ??= [];
      if (classDoc.attributes.some((attribute) => attribute.name === name)) continue;
      Object.assign(field, { attribute: name, reflects: true, default: defaultOf(reader) });
      const { description, type } = field;
      const readonly = call.expression.getText() === 'output' || undefined;
      classDoc.attributes.push({
        name,
        fieldName: field.name,
        description,
        type,
        default: field.default,
        readonly,
      });
    }
  },
};

const isPublic = ({ name = '', privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && /^\w+$/.test(name) && !name.endsWith('Callback');

export function writeManifest() {
  const modules = readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .sort()
    .map((file) => ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  const manifest = create({ modules, plugins: [decoratorsPlugin] });

  // Only the elements are public. What they inherit has been copied into them.
  manifest.modules = manifest.modules.filter((module) => module.declarations.some(({ tagName }) => tagName));
  for (const module of manifest.modules) {
    module.declarations = module.declarations.filter(({ tagName }) => tagName);
    module.exports = module.exports.filter(({ declaration }) =>
      module.declarations.some(({ name }) => name === declaration.name),
    );
    for (const element of module.declarations) {
      element.members = element.members.filter(isPublic);
      element.events = element.events?.filter(({ name, description }) => name && description);
    }
  }
  resolveTypes(manifest.modules);
  const json = JSON.stringify(manifest, (key, value) => (key === 'inheritedFrom' ? undefined : value), 1);
  const shipped = json.replace(/"\/?src\/(.+?)\.[jt]s"/g, '"dist/$1.js"');
  writeFileSync('custom-elements.json', shipped);
  return JSON.parse(shipped).modules;
}
