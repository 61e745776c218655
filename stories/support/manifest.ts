import manifest from '../../custom-elements.json';

interface Field {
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
