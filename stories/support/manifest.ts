import manifest from '../../custom-elements.json';

export interface Field {
  name: string;
  description?: string;
  type?: { text: string };
  default?: string;
}

export interface ElementDoc {
  tagName: string;
  description: string;
  attributes?: (Field & { readonly?: boolean })[];
  members?: (Field & { attribute?: string })[];
  events?: Field[];
  slots?: Field[];
  cssParts?: Field[];
  cssProperties?: Field[];
}

export const elementDocs = manifest.modules.flatMap(
  (module) => module.declarations as unknown as ElementDoc[],
);

export const docOf = (tag: string): ElementDoc => elementDocs.find(({ tagName }) => tagName === tag)!;

/** The name of the element's folder. */
export const familyOf = (tag: string): string =>
  manifest.modules
    .find(({ declarations }) => declarations.some(({ tagName }) => tagName === tag))!
    .path.split('/')
    .at(-2)!;

export const apiOf = ({
  attributes = [],
  members = [],
  events = [],
  slots = [],
}: ElementDoc): Record<string, Field[]> => ({
  attributes: attributes.filter(({ readonly }) => !readonly),
  'properties and methods': members.filter(({ attribute }) => !attribute),
  events,
  slots,
});

export const stylingOf = ({
  cssParts = [],
  attributes = [],
  cssProperties = [],
}: ElementDoc): Record<string, Field[]> => ({
  parts: cssParts,
  states: attributes.filter(({ readonly }) => readonly),
  'custom properties': cssProperties,
});
