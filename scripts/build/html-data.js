// Makes dist/html-data.json, from which VS Code and other editors complete tags and attributes in HTML.

import { writeFileSync } from 'node:fs';
import { attributesOf, oneLine, optionsOf, statesOf } from './members.js';

const markdown = (value = '') => ({ kind: 'markdown', value });

function attributeData(attribute) {
  const options = optionsOf(attribute);
  const keywords = options.filter((option) => option.startsWith("'"));
  return {
    name: attribute.name,
    description: markdown(oneLine(attribute.description)),
    // The set "v" marks an attribute that takes no value.
    valueSet: options.join() === 'boolean' ? 'v' : undefined,
    values: keywords.length > 0 ? keywords.map((word) => ({ name: word.slice(1, -1) })) : undefined,
  };
}

function tagData(element) {
  const lists = {
    States: statesOf(element),
    Events: element.events,
    Slots: element.slots?.filter(({ name }) => name),
    Parts: element.cssParts,
    'Custom properties': element.cssProperties,
  };
  const summary = Object.entries(lists)
    .filter(([, items]) => items?.length)
    .map(([title, items]) => `**${title}:** ${items.map(({ name }) => `\`${name}\``).join(', ')}`);
  return {
    name: element.tagName,
    description: markdown([element.description, ...summary].join('\n\n')),
    attributes: attributesOf(element).map(attributeData),
  };
}

export function writeHtmlData(elements) {
  writeFileSync('dist/html-data.json', JSON.stringify({ version: 1.1, tags: elements.map(tagData) }));
}
