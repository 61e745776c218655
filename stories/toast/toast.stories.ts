import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/toast/toaster.define.js';
import { attributes, documented } from '../support/element.js';
import { opened } from '../support/open.js';

export default { title: 'Feedback/Toast', ...documented('bare-toast') } satisfies Meta;

/** Toasts that the app renders itself open and close as layers do. */
export const Basic: StoryObj = {
  args: { kind: 'success' },
  render: (args) => html`
    <div class="line">
      <bare-button commandfor="level" command="--open">Gain a level</bare-button>
      <bare-button commandfor="offline" command="--open">Lose the connection</bare-button>
    </div>
    <bare-toaster>
      <bare-toast id="level" ${attributes(args)}>You have reached <b>level 7</b>.</bare-toast>
      <bare-toast id="offline" kind="warning" alert>
        You are offline.
        <bare-button slot="action">Retry</bare-button>
      </bare-toast>
    </bare-toaster>
  `,
};

export const Open: StoryObj = opened({ ...Basic, args: { kind: 'success', duration: 0 } }, 'bare-toast');
