import type { StoryContext } from '@storybook/web-components-vite';
import type { Script } from './script.js';

/** The code under an example: its markup, and its script if it has one. */
export function exampleCode(rendered: string, { parameters }: StoryContext): string {
  const { code } = (parameters.docs as { source: Record<string, string> }).source;
  if (code) return code;
  // Storybook passes the result through here a second time.
  if (rendered.includes('<script')) return rendered;
  const written = rendered.replace(/<!--.*?-->/g, '');
  const margin = /^\n?( *)/.exec(written)![1]!;
  const markup = written
    .replace(
      /<style data-sheet="(\w+)">[^]*?<\/style>/g,
      '<link rel="stylesheet" href="node_modules/bare-elements/themes/$1.css">',
    )
    .replaceAll('=""', '')
    .replace(/="([^"']*&quot;[^"']*)"/g, (_, value: string) => `='${value.replaceAll('&quot;', '"')}'`)
    .replace(/\n\s*\n/g, '\n')
    .replaceAll(`\n${margin}`, '\n')
    // The items of a mapped list come on one line.
    .replace(/^( *).*/gm, (line, indent: string) =>
      line.replace(/(<\/([\w-]+)>)(?=<\2[ >])/g, `$1\n${indent}`),
    );
  const text = (parameters.script as Script | undefined)?.text;
  return text
    ? `${markup.trimEnd()}\n\n<script type="module">\n${text.replace(/^(?=.)/gm, '  ')}</script>`
    : markup;
}
