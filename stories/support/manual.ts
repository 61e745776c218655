// The manual's Markdown, with its links turned into Storybook's.

import picture from '../../docs/themes.png';
import { guideId } from './guide-id.js';

const sources = import.meta.glob<string>(['../../README.md', '../../docs/**/*.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const otherFiles: Record<string, string> = {
  'docs/themes.png': picture,
  'stories/showcase': '?path=/story/showcase--the-last-lighthouse',
};

export const hasPage = (file: string): boolean => `../../${file}` in sources;

/** Where Storybook shows a file of the repository, if it does. */
export function addressOf(link: string, from = ''): string | undefined {
  const { pathname, hash } = new URL(link, `file:///${from}`);
  const file = pathname.slice(1);
  return hasPage(file) ? `?path=/docs/${guideId(file)}--docs${hash}` : otherFiles[file];
}

/** Code is matched only so that it is passed over. */
const codeOrLink = /```[^]*?```|`[^`]*`|\[([^\]]+)\]\((?!https?:)([^)\s]+)\)/g;

export const page = (file: string): string =>
  sources[`../../${file}`]!.replace(/^<!--.*-->/, '').replace(
    codeOrLink,
    (all, text: string, link?: string) => {
      if (!link) return all;
      const address = addressOf(link, file);
      return address ? `[${text}](${address})` : text;
    },
  );

/** What stands under a heading, up to the next one. */
export const section = (file: string, heading: string): string | undefined =>
  new RegExp(`^#+ ${heading}\\n([^]*?)(?=^#+ |(?![^]))`, 'm').exec(page(file))?.[1];
