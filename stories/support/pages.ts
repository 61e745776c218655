// The docs pages: a guide of the manual, and an element's page.

import {
  Controls,
  Description,
  DocsContext,
  DocsStory,
  Markdown,
  Title,
  useOf,
} from '@storybook/addon-docs/blocks';
import { createElement, Fragment, useContext, type ReactNode } from 'react';
import { exports as entries } from '../../package.json';
import { guideOf, keysOf } from './element-manual.js';
import { apiOf, docOf, stylingOf, type Field } from './manifest.js';
import { addressOf, page } from './manual.js';

const markdown = (...blocks: string[]): ReactNode =>
  createElement(Markdown, { children: blocks.join('\n\n') });

export const Guide = ({ file }: { file: string }): ReactNode => markdown(page(file));

const singular = (kind: string): string =>
  kind.replace('ies', 'y').replace(' and ', ' or ').replace(/s$/, '');

function table(groups: Record<string, Field[]>): string {
  const rows = Object.entries(groups).flatMap(([kind, fields]) =>
    fields.map(({ name, description = '' }) => {
      const text = description.replaceAll('\n', ' ').replaceAll('|', '\\|');
      return `| ${name ? `\`${name}\`` : '(default)'} | ${singular(kind)} | ${text} |`;
    }),
  );
  return rows.length > 0 ? ['| Name | Kind | Description |', '| --- | --- | --- |', ...rows].join('\n') : '';
}

function usage(tag: string): string {
  const name = tag.replace('bare-', '');
  const entry = `./${name}` in entries ? `bare-elements/${name}` : 'bare-elements';
  return `\`<${tag}>\` comes with \`import '${entry}'\`. Read [its guide](${addressOf(guideOf(tag))}).`;
}

function styling(tag: string): string {
  const rows = table(stylingOf(docOf(tag)));
  return rows
    ? `${rows}\n\n[Theming](${addressOf('docs/theming.md')}) shows how to use them.`
    : 'It has none of its own.';
}

function controlsNote(tag: string, { docs }: { docs?: { story?: { inline?: boolean } } }): string {
  if (apiOf(docOf(tag)).attributes!.length === 0) return '';
  return docs?.story?.inline === false
    ? 'To try the controls, open an example from the sidebar.'
    : 'The controls change the first example.';
}

function member(tag: string): string {
  const doc = docOf(tag);
  return [`## ${tag}`, doc.description, table({ ...apiOf(doc), ...stylingOf(doc) })].join('\n\n');
}

function Examples(): ReactNode {
  const context = useContext(DocsContext);
  const stories = context.componentStories().filter(({ tags }) => tags.includes('autodocs'));
  const { theme, direction } = context.getStoryContext(stories[0]!).globals as Record<string, string>;
  return createElement(
    'div',
    // Framed examples read these as they load, and a new key loads them again.
    { key: `${theme} ${direction}`, 'data-theme': theme, 'data-direction': direction },
    stories.map(({ id, moduleExport }) => createElement(DocsStory, { key: id, of: moduleExport as unknown })),
  );
}

export function ElementPage(): ReactNode {
  const { preparedMeta } = useOf('meta', ['meta']);
  const [tag, ...members] = (preparedMeta.parameters.elements ?? []) as string[];
  const examples = createElement(Examples);
  const heading = [createElement(Title), createElement(Description)];
  if (!tag) return createElement(Fragment, null, ...heading, examples);
  return createElement(
    Fragment,
    null,
    ...heading,
    markdown(usage(tag), '## Examples'),
    examples,
    markdown(
      '## Keys',
      keysOf(tag),
      '## Parts and states',
      styling(tag),
      '## Attributes, events and slots',
      controlsNote(tag, preparedMeta.parameters),
    ),
    createElement(Controls),
    members.length > 0 && markdown(...members.map(member)),
  );
}
