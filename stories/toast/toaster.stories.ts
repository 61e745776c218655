import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/dialog/dialog.define.js';
import '../../src/elements/toast/toaster.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Feedback/Toaster', ...documented('bare-toaster') } satisfies Meta;

/** A toast with an action stays until it is dismissed. F6 goes to it and back. */
export const DeletedUndo: StoryObj = {
  name: 'Deleted. Undo',
  render: (args) => html`
    <div class="stack" role="group" aria-label="Saved games" tabindex="-1">
      <div class="line"><bare-button aria-label="Delete The harbour">Delete</bare-button><span>The harbour</span></div>
      <div class="line"><bare-button aria-label="Delete Wolf pass">Delete</bare-button><span>Wolf pass</span></div>
      <div class="line"><bare-button aria-label="Delete Before the dragon">Delete</bare-button><span>Before the dragon</span></div>
    </div>
    <bare-toaster ${attributes(args)}></bare-toaster>
  `,
  parameters: script((root) => {
    const toaster = root.querySelector('bare-toaster')!;
    const list = root.querySelector<HTMLElement>('[role=group]')!;
    for (const row of list.querySelectorAll('.line')) {
      row.querySelector('bare-button')!.addEventListener('click', () => {
        const next = row.nextSibling;
        list.focus();
        row.remove();
        const run = (): unknown => list.insertBefore(row, next?.isConnected ? next : null);
        toaster.add(`Deleted “${row.querySelector('span')!.textContent}”.`, {
          action: { label: 'Undo', run },
        });
      });
    }
  }),
};

/** One `id` turns “Saving…” into “Saved.” in place. The toasts can be operated while the dialog is open. */
export const OverADialog: StoryObj = {
  name: 'Over a Dialog',
  render: (args) => html`
    <bare-button commandfor="pause" command="--open">Pause</bare-button>
    <bare-dialog id="pause" closedby="any">
      <h2 slot="heading">Paused</h2>
      <div class="line">
        <bare-button id="save">Save</bare-button>
        <bare-button id="upload">Upload</bare-button>
        <bare-button commandfor="pause" command="--close">Resume</bare-button>
      </div>
    </bare-dialog>
    <bare-toaster ${attributes(args)}></bare-toaster>
  `,
  parameters: script((root) => {
    const toaster = root.querySelector('bare-toaster')!;
    function save(): void {
      toaster.add('Saving…', { id: 'save', duration: 0 });
      setTimeout(() => toaster.add('Saved.', { id: 'save', kind: 'success' }), 1200);
    }
    root.querySelector('#save')!.addEventListener('click', save);
    root.querySelector('#upload')!.addEventListener('click', () => {
      toaster.add('The server did not answer.', {
        id: 'upload',
        kind: 'danger',
        alert: true,
        action: { label: 'Save here', run: save },
      });
    });
  }),
};
