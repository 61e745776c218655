import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { BareToaster } from '../../src/classes.js';
import '../../src/elements/button/button.define.js';
import '../../src/elements/dialog/dialog.define.js';
import '../../src/elements/toast/toaster.define.js';
import { attributes, documented } from '../support/element.js';

export default { title: 'Feedback/Toaster', ...documented('bare-toaster') } satisfies Meta;

/** A toast with an action stays until it is dismissed. F6 goes to it and back. */
export const DeletedUndo: StoryObj = {
  name: 'Deleted. Undo',
  render: (args) => {
    const toaster = createRef<BareToaster>();
    const list = createRef<HTMLElement>();
    const remove = (name: string, { target }: Event): void => {
      const row = (target as Element).parentElement!;
      const next = row.nextSibling;
      list.value!.focus();
      row.remove();
      const run = (): unknown => list.value!.insertBefore(row, next?.isConnected ? next : null);
      toaster.value!.add(`Deleted “${name}”.`, { action: { label: 'Undo', run } });
    };
    const row = (name: string): unknown => html`
      <div class="line">
        <bare-button aria-label="Delete ${name}" @click=${(event: Event) => remove(name, event)}>Delete</bare-button>
        ${name}
      </div>
    `;
    return html`
      <div class="stack" role="group" aria-label="Saved games" tabindex="-1" ${ref(list)}>
        ${['The harbour', 'Wolf pass', 'Before the dragon'].map(row)}
      </div>
      <bare-toaster ${ref(toaster)} ${attributes(args)}></bare-toaster>
    `;
  },
};

/** One `id` turns “Saving…” into “Saved.” in place. The toasts can be operated while the dialog is open. */
export const OverADialog: StoryObj = {
  render: (args) => {
    const toaster = createRef<BareToaster>();
    const save = (): void => {
      toaster.value!.add('Saving…', { id: 'save', duration: 0 });
      setTimeout(() => toaster.value?.add('Saved.', { id: 'save', kind: 'success' }), 1200);
    };
    const upload = (): unknown =>
      toaster.value!.add('The server did not answer.', {
        id: 'upload',
        kind: 'danger',
        alert: true,
        action: { label: 'Save here', run: save },
      });
    return html`
      <bare-button commandfor="pause" command="--open">Pause</bare-button>
      <bare-dialog id="pause" closedby="any">
        <h2 slot="heading">Paused</h2>
        <div class="line">
          <bare-button @click=${save}>Save</bare-button>
          <bare-button @click=${upload}>Upload</bare-button>
          <bare-button commandfor="pause" command="--close">Resume</bare-button>
        </div>
      </bare-dialog>
      <bare-toaster ${ref(toaster)} ${attributes(args)}></bare-toaster>
    `;
  },
};
