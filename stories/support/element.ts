import type { ArgTypes, Args } from '@storybook/web-components-vite';
import { noChange, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { elementDocs, type ElementDoc } from './manifest.js';

type Row = NonNullable<ElementDoc['events']>[number];

function controlFor(type = ''): Partial<ArgTypes[string]> {
  const options = [...type.matchAll(/'([^']+)'/g)].map(([, word]) => word);
  if (type === 'boolean') return { control: 'boolean' };
  if (type.startsWith('number')) return { control: options.length > 0 ? 'text' : 'number' };
  return options.length > 0 ? { control: 'select', options } : { control: 'text' };
}

/** A story file's controls, description and reference table, from the manifest. Args are attributes. */
export function documented(tag: string): { argTypes: ArgTypes; parameters: object } {
  const doc = elementDocs.find(({ tagName }) => tagName === tag)!;
  const argTypes: ArgTypes = {};
  const add = (category: string, rows: Row[] = []): void => {
    for (const { name, description, type, default: fallback } of rows) {
      const editable = category === 'attributes';
      argTypes[editable ? name : `${category} ${name}`] = {
        name: name || '(default)',
        description,
        table: { category, type: { summary: type?.text }, defaultValue: { summary: fallback } },
        ...(editable ? controlFor(type?.text) : { control: false }),
      };
    }
  };
  add(
    'attributes',
    doc.attributes?.filter(({ readonly }) => !readonly),
  );
  add(
    'states',
    doc.attributes?.filter(({ readonly }) => readonly),
  );
  add(
    'properties and methods',
    doc.members?.filter(({ attribute }) => !attribute),
  );
  add('events', doc.events);
  add('slots', doc.slots);
  add('parts', doc.cssParts);
  add('custom properties', doc.cssProperties);
  return { argTypes, parameters: { docs: { description: { component: doc.description } } } };
}

class Attributes extends Directive {
  #previous: Args = {};

  render(_args: Args): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [args]: [Args]): unknown {
    for (const name of Object.keys({ ...this.#previous, ...args })) {
      const value = args[name] as string | number | boolean | undefined;
      if (value === this.#previous[name]) continue;
      if (value === undefined || value === false) element.removeAttribute(name);
      else element.setAttribute(name, value === true ? '' : `${value}`);
    }
    this.#previous = args;
    return noChange;
  }
}

/** Spreads a story's args on an element as attributes: `<bare-slider ${attributes(args)}>`. */
export const attributes = directive(Attributes);
