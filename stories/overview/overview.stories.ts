import type { Meta, StoryObj } from '@storybook/web-components-vite';
import type { MoveEvent } from '../../src/classes.js';
import '../../src/index.js';
import { QuestLog } from '../../src/quest/index.js';
import './overview.css';
import markup from './overview.html?raw';

export default { title: 'Overview', tags: ['!autodocs'] } satisfies Meta;

const flag = `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v5H1v3H0z" fill="tomato"/></svg>`;

const quests = {
  mill: {
    name: 'Flour for the Baker',
    steps: [
      { description: 'Find the miller', type: 'talk' },
      { description: 'Chase the rats away', type: 'chase', count: 3 },
    ],
  },
};

function swap({ target, detail: { from, to } }: MoveEvent): void {
  const cells = (target as Element).querySelectorAll('bare-option');
  const [one, other] = [cells[Number(from.value)]!, cells[Number(to.value)]!];
  [one.textContent, other.textContent] = [other.textContent, one.textContent];
  for (const cell of cells) cell.toggleAttribute('empty', !cell.textContent);
}

/** Every widget at once. Switch the theme in the toolbar: the markup stays the same. */
export const Overview: StoryObj = {
  parameters: { docs: { source: { code: markup } } },
  render() {
    const root = document.createElement('div');
    root.innerHTML = markup;
    const log = new QuestLog(quests);
    log.start('mill');
    root.querySelector('bare-quest-journal')!.log = log;
    root.querySelector('bare-image')!.src = `data:image/svg+xml,${encodeURIComponent(flag)}`;
    root.querySelector('bare-inventory')!.addEventListener('move', (event) => swap(event as MoveEvent));
    root
      .querySelector('#save')!
      .addEventListener('click', () => root.querySelector('bare-toaster')!.add('Saved.'));
    return root;
  },
};
