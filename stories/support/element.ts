import type { ArgTypes, Args } from '@storybook/web-components-vite';
import { noChange, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { apiOf, docOf } from './manifest.js';

function controlFor(type = ''): Partial<ArgTypes[string]> {
  const options = [...type.matchAll(/'([^']+)'/g)].map(([, word]) => word);
  if (type === 'boolean') return { control: 'boolean' };
  if (type.startsWith('number')) return { control: options.length > 0 ? 'text' : 'number' };
  return options.length > 0 ? { control: 'select', options } : { control: 'text' };
}

/** A story file's controls and description, from the manifest. Args are attributes. `members` share the page. */
export function documented(tag: string, ...members: string[]): { argTypes: ArgTypes; parameters: object } {
  const doc = docOf(tag);
  const argTypes: ArgTypes = {};
  for (const [category, fields] of Object.entries(apiOf(doc))) {
    const editable = category === 'attributes';
    for (const { name, description, type, default: fallback } of fields) {
      argTypes[editable ? name : `${category} ${name}`] = {
        name: name || '(default)',
        description,
        table: { category, type: { summary: type?.text }, defaultValue: { summary: fallback } },
        ...(editable ? controlFor(type?.text) : { control: false }),
      };
    }
  }
  return {
    argTypes,
    parameters: { elements: [tag, ...members], docs: { description: { component: doc.description } } },
  };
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
