import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/dialog/dialog.define.js';
import '../../src/elements/field/field.define.js';
import '../../src/elements/slider/slider.define.js';
import '../../src/elements/steps/step-hud.define.js';
import '../../src/elements/checkbox/switch.define.js';
import { attributes, documented } from '../support/element.js';
import { framed } from '../support/framed.js';
import { script } from '../support/script.js';

export default { title: 'Games/Step HUD', ...framed(documented('bare-step-hud')) } satisfies Meta;

/** An app's onboarding. There is no "Next": each step ends when its action has happened. */
export const Onboarding: StoryObj = {
  args: { chime: '' },
  render: (args) => html`
    <div class="stack">
      <bare-field><label>Project name</label><input id="project"></bare-field>
      <label class="line">Team size <bare-slider id="team" min="1" max="10" value="2"></bare-slider></label>
      <div class="line">
        <bare-button id="share" commandfor="sharing" command="--open">Share</bare-button>
        <bare-button id="restart">Start over</bare-button>
      </div>
    </div>
    <bare-dialog id="sharing" label="Share the project">
      <div class="stack">
        <bare-switch id="public">Anyone with the link</bare-switch>
        <bare-button id="done" commandfor="sharing" command="--close">Done</bare-button>
      </div>
    </bare-dialog>
    <bare-step-hud ${attributes(args)}>
      <bare-step name="name" on="change" target="#project"><span slot="icon" aria-hidden="true">✎</span>Name your project, then press Enter</bare-step>
      <bare-step name="team" on="change" target="#team" anchor="#team">Drag to the size of your team</bare-step>
      <bare-step name="share" on="opened" target="#sharing" anchor="#share">Open the sharing settings</bare-step>
      <bare-step name="link" on="change" target="#public" anchor="#public">Switch the link on</bare-step>
      <bare-step name="close" on="closed" target="#sharing" anchor="#done">Close the dialog</bare-step>
      <bare-step name="end">You are all set.</bare-step>
    </bare-step-hud>
  `,
  parameters: script((root) => {
    const hud = root.querySelector('bare-step-hud')!;
    root.querySelector('#restart')!.addEventListener('click', () => hud.restart());
  }),
};

/** `persist` keeps the place, and the count, through a reload. */
export const Saved: StoryObj = {
  args: { persist: 'story', placement: 'top-end' },
  render: (args) => html`
    <div class="line"><bare-button id="water">Water</bare-button><bare-button id="restart">Start over</bare-button></div>
    <bare-step-hud ${attributes(args)}>
      <bare-step name="water" on="click" target="#water" count="5">Water the seeds</bare-step>
      <bare-step name="reload">Reload the page: this step stays.</bare-step>
    </bare-step-hud>
  `,
  parameters: script((root) => {
    const hud = root.querySelector('bare-step-hud')!;
    root.querySelector('#restart')!.addEventListener('click', () => hud.restart());
  }),
};

/** The app decides whether to move on. Here it does only while the switch is on. */
export const Controlled: StoryObj = {
  render: () => html`
    <div class="line"><bare-switch>I have read the rules</bare-switch><bare-button id="restart">Start over</bare-button></div>
    <bare-step-hud controlled>
      <bare-step>Read the rules</bare-step>
      <bare-step>Welcome aboard</bare-step>
    </bare-step-hud>
  `,
  parameters: script((root) => {
    const hud = root.querySelector('bare-step-hud')!;
    root.querySelector('#restart')!.addEventListener('click', () => hud.restart());
    hud.addEventListener('valuechange', (event) => {
      if (root.querySelector('bare-switch')!.checked)
        hud.value = (event as CustomEvent<{ value: string | null }>).detail.value;
    });
  }),
};

/** Every text of its own can be replaced. */
export const Translated: StoryObj = {
  render: () => html`
    <div class="line"><bare-button id="saut" lang="fr">Sauter</bare-button><bare-button id="restart">Start over</bare-button></div>
    <bare-step-hud lang="fr" label="Étape en cours" acknowledge-text="Compris" done-text="Terminé : {step}" count-text="{progress} sur {count}">
      <bare-step on="click" target="#saut" count="3">Saute trois fois</bare-step>
      <bare-step>Bien joué.</bare-step>
    </bare-step-hud>
  `,
  parameters: script((root) => {
    const hud = root.querySelector('bare-step-hud')!;
    root.querySelector('#restart')!.addEventListener('click', () => hud.restart());
  }),
};
