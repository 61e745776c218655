import { readFileSync } from 'node:fs';
import { serve } from '../../scripts/serve.js';
import { wholeKit } from '../elements/samples.js';

export const kit = wholeKit(readFileSync('test/reliability/fixtures/kit.html', 'utf8'));

export const tags = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
  ({ declarations }) => declarations.map(({ tagName }) => tagName),
);

export const theme = '<link rel="stylesheet" href="/themes/clean.css">';
export const script = '<script type="module" src="/dist/bundle.js"></script>';

/** Serves the checkout, and the given pages by path. */
export const servePages = (pages) =>
  serve('.', ({ pathname }) => {
    const page = pages[pathname];
    return typeof page === 'string' ? `<!doctype html>${page}` : page;
  });

/** Gives the kit's markup what only a script can. It runs in the page. */
export async function startQuest(root) {
  const { QuestLog } = await import('/dist/bundle.js');
  window.log ??= new QuestLog({ quest: { name: 'Errand', steps: [{ description: 'Run', type: 'run' }] } });
  if (window.log.active.length === 0) window.log.start('quest');
  root.querySelector('bare-quest-journal').log = window.log;
}
