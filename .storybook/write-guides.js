// Storybook lists only MDX files as pages, so each page of the manual gets a stub that shows it.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/run.js';
import { guideId } from '../stories/support/guide-id.js';

const folder = join(root, '.storybook/guides');

function titleOf(file) {
  if (file === 'README.md') return 'Introduction';
  const [, heading] = /^# (.+)/m.exec(readFileSync(join(root, file), 'utf8'));
  return `${file.startsWith('docs/widgets/') ? 'Guides/Widgets' : 'Guides'}/${heading}`;
}

export function writeGuides() {
  const pages = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const file of ['README.md', ...pages]) {
    writeFileSync(
      join(folder, `${guideId(file)}.mdx`),
      `import { Meta } from '@storybook/addon-docs/blocks';
import { Guide } from '../../stories/support/pages.js';

<Meta id="${guideId(file)}" title="${titleOf(file)}" />

<Guide file="${file}" />
`,
    );
  }
}
