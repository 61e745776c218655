import type { StoryContext } from '@storybook/web-components-vite';

const longestMarkup = 4000;

/** The code under an example: its markup, or its source where the markup alone would not work or is very long. */
export function exampleCode(rendered: string, { parameters }: StoryContext): string {
  const { code, originalSource = '' } = (parameters.docs as { source: Record<string, string> }).source;
  if (code) return code;
  const markup = rendered
    .replace(/<!--.*?-->/g, '')
    .replaceAll('=""', '')
    .replace(/="([^"']*&quot;[^"']*)"/g, (_, value: string) => `='${value.replaceAll('&quot;', '"')}'`)
    .replace(/\n\s*\n/g, '\n')
    // The items of a mapped list come on one line.
    .replace(/^( *).*/gm, (line, indent: string) =>
      line.replace(/(<\/([\w-]+)>)(?=<\2[ >])/g, `$1\n${indent}`),
    );
  const needsScript = /render: .*=> \{|\s[@.]\w+=\$/.test(originalSource);
  return needsScript || markup.length > longestMarkup ? originalSource : markup;
}
