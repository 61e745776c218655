// Makes dist/types/: what each tag takes, and the declarations that tell each framework's type check.

import { mkdirSync, writeFileSync } from 'node:fs';
import { attributesOf, eventType, oneLine, optionsOf, propertiesOf, statesOf } from './members.js';

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const capitalize = (name) => name[0].toUpperCase() + name.slice(1);

const comment = (text) => (text ? `/** ${oneLine(text)} */ ` : '');
const optional = (name, type, description) => `  ${comment(description)}'${name}'?: ${type} | undefined;`;
const block = (lines) => `{\n${lines.join('\n')}\n}`;

/** A template may give a number as text, as in `min="0"`. */
const attributeType = (attribute) =>
  [...optionsOf(attribute), 'null'].join(' | ').replace(/\bnumber\b(?!')/, 'number | `${number}`');

/** What a tag takes, under the names of both its attributes and its properties. */
function propsOf(element, spell = (name) => name) {
  const props = new Map();
  const add = (name, type, description) => props.set(spell(name), optional(spell(name), type, description));
  for (const { name, description } of propertiesOf(element))
    add(name, `Bare.${element.name}['${name}'] | null`, description);
  for (const attribute of attributesOf(element)) {
    for (const name of [attribute.name, attribute.fieldName ?? attribute.name])
      add(name, attributeType(attribute), attribute.description);
  }
  for (const state of statesOf(element)) {
    for (const name of [state.name, state.fieldName])
      add(name, 'never', `A state, which only the element sets. ${state.description ?? ''}`);
  }
  return [...props.values()];
}

/** `spellings(name)` lists the props under which a framework listens for an event. */
const listenersOf = ({ name, events = [] }, spellings) =>
  events.flatMap((event) =>
    spellings(event.name).map((prop) =>
      optional(prop, `Listener<${eventType(event)}, Bare.${name}>`, event.description),
    ),
  );

/** Vue's checker takes `v-model` for a prop, although its compiler treats the tag as an `<input>`. */
function modelOf(element) {
  const proposal = element.events?.find(({ name }) => name === 'valuechange');
  if (!proposal || !element.events.some(({ name }) => name === 'input')) return [];
  const value = `${eventType(proposal)}['detail']['value']`;
  const has = (wanted) => attributesOf(element).some(({ name }) => name === wanted);
  return [
    optional('modelValue', value),
    optional('onUpdate:modelValue', `((value: ${value}) => unknown)`),
    optional('modelModifiers', 'Record<string, boolean>'),
    ...(has('checked') && !has('type')
      ? [optional('type', "'checkbox'", 'Makes `v-model` bind `checked`.')]
      : []),
  ];
}

const frameworks = {
  react: {
    imports: "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
    members: (element) => [
      // React runs a function that is a submit button's action.
      ...propsOf(element).map((prop) =>
        prop.replace("'formAction'?: ", '$&((data: FormData) => unknown) | '),
      ),
      ...listenersOf(element, (name) => [`on${name}`]),
    ],
    tag: 'Own & Bindings & Omit<DetailedHTMLProps<HTMLAttributes<Host>, Host>, keyof Own> & { class?: string }',
    declare: "declare module 'react' { namespace JSX { interface IntrinsicElements extends Tags {} } }",
  },
  vue: {
    imports: "import type { HTMLAttributes, PublicProps } from 'vue';",
    members: (element) => [
      ...propsOf(element, camelCase),
      ...modelOf(element),
      ...listenersOf(element, (name) => [`on${capitalize(camelCase(name))}`]),
    ],
    tag: 'new () => Host & { $props: Own & Bindings & Omit<HTMLAttributes, keyof Own> & PublicProps }',
    // Vue's own types lack the attribute that puts a child in a named slot.
    declare: `declare module 'vue' {
  interface GlobalComponents extends Tags {}
  interface HTMLAttributes { slot?: string | undefined }
}`,
  },
  svelte: {
    imports: "import type { HTMLAttributes } from 'svelte/elements';",
    members: (element) => [
      ...propsOf(element),
      ...listenersOf(element, (name) => [`on${name}`, `on:${name}`]),
    ],
    tag: 'Own & Bindings & Omit<HTMLAttributes<Host>, keyof Own>',
    declare: "declare module 'svelte/elements' { interface SvelteHTMLElements extends Tags {} }",
  },
};

function declarations(elements, { imports, members, tag, declare }) {
  const tags = elements.map(
    ({ name, tagName, description }) =>
      `  ${comment(description)}'${tagName}': Tag<Bare.${name}, ${name}Props>;`,
  );
  return `${[
    '// Generated from custom-elements.json.',
    imports,
    "import type * as Bare from '../index.js';",
    'type Listener<Fired, Host> = ((event: Fired & { currentTarget: Host }) => unknown) | null;',
    '/** What a bare-scope reads on the tags inside it. */',
    'interface Bindings { model?: string | undefined; [name: `bind${string}`]: unknown }',
    `type Tag<Host, Own> = ${tag};`,
    ...elements.map((element) => `interface ${element.name}Props ${block(members(element))}`),
    `interface Tags ${block(tags)}`,
    declare,
    'export {};',
  ].join('\n')}\n`;
}

export function writeTypings(elements) {
  mkdirSync('dist/types', { recursive: true });
  for (const [name, framework] of Object.entries(frameworks)) {
    writeFileSync(`dist/types/${name}.d.ts`, declarations(elements, framework));
    // So that `import 'bare-elements/types/react'` also works at run time.
    writeFileSync(`dist/types/${name}.js`, 'export {};\n');
  }
}
