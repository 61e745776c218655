// Makes the text of docs/reference.md.

import { attributesOf, oneLine, statesOf } from './members.js';

export const REFERENCE = 'docs/reference.md';

const introduction = `<!-- Generated from the JSDoc in src/. To rewrite it: npm run build -- --reference -->

# Reference

Each attribute has a camelCase property. A state is an attribute that the element writes, for CSS to read.
Its property is read-only. Style a part with \`::part(name)\`.`;

const code = (text) => (text ? `\`${oneLine(text).replace(/^\| /, '')}\`` : '');
const row = (cells) => `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`;

/** The last column is always the description. `cells(item)` gives the others. */
function table(headings, items = [], cells = ({ name }) => [code(name)]) {
  if (items.length === 0) return [];
  return [
    // Prettier would pad each row to the longest, so that one edit would change them all.
    '<!-- prettier-ignore -->',
    row([...headings, 'Description']),
    row([...headings, ''].map(() => '---')),
    ...items.map((item) => row([...cells(item), item.description])),
  ].join('\n');
}

function memberCells({ kind, name, type, readonly, parameters = [], return: result }) {
  // The analyzer appends this to an optional function's type, where it reads as part of the result.
  const text = type?.text.replace(/ \| undefined$/, '');
  if (kind === 'field') return [code(name), code(text) + (readonly ? ', read-only' : '')];
  const list = parameters.map((one) => one.name + (one.optional || one.default ? '?' : ''));
  return [code(`${name}(${list.join(', ')})`), result?.type.text === 'void' ? '' : code(result?.type.text)];
}

const withValues = ({ name, parsedType }) => [code(name), code(parsedType.text)];
const shownDefault = (text) => (["''", 'false', 'null'].includes(text) ? '' : code(text));

const section = (element) => [
  `## ${element.tagName}`,
  element.description,
  `Class ${code(element.name)}, registered by ${code(element.tagName.replace('bare-', 'bare-elements/'))}.`,
  table(['Attribute', 'Type', 'Default'], attributesOf(element), (attribute) => [
    ...withValues(attribute),
    shownDefault(attribute.default),
  ]),
  table(['State', 'Type'], statesOf(element), withValues),
  table(
    ['Property or method', 'Type'],
    element.members.filter(({ attribute }) => !attribute),
    memberCells,
  ),
  table(['Event', 'Type'], element.events, ({ name, type }) => [code(name), code(type?.text)]),
  table(['Slot'], element.slots, ({ name }) => [code(name) || '(default)']),
  table(['Part'], element.cssParts),
  table(['Custom property'], element.cssProperties),
];

export function reference(elements) {
  const sorted = elements.toSorted((a, b) => (a.tagName < b.tagName ? -1 : 1));
  const contents = sorted.map(({ tagName }) => `[${tagName}](#${tagName})`).join(' ·\n');
  return `${[introduction, contents, ...sorted.flatMap(section)].flat().join('\n\n')}\n`;
}
