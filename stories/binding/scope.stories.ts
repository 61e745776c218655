import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/checkbox/checkbox.define.js';
import '../../src/elements/dialog/dialog.define.js';
import '../../src/elements/field/field.define.js';
import '../../src/elements/progress/progress.define.js';
import '../../src/elements/radio/radio-group.define.js';
import '../../src/elements/binding/scope.define.js';
import '../../src/elements/select/select.define.js';
import '../../src/elements/slider/slider.define.js';
import '../../src/elements/checkbox/switch.define.js';
import { createStore } from '../../src/store/index.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Binding/Scope', ...documented('bare-scope') } satisfies Meta;

export const Basic: StoryObj = {
  args: { state: '{"volume": 30}' },
  render: (args) => html`
    <bare-scope ${attributes(args)}>
      <div class="stack">
        <label class="line">Volume <bare-slider model="volume"></bare-slider></label>
        <bare-progress bind-value="$[volume]" aria-label="Level"></bare-progress>
        <bare-text template="The volume is $[volume]."></bare-text>
      </div>
    </bare-scope>
  `,
};

/** Every kind of control on one store, with no script. */
export const Settings: StoryObj = {
  render: () => html`
    <bare-scope state='{"name": "Ada", "volume": 30, "muted": false, "hints": true, "mode": "normal", "quality": "High", "review": false}'>
      <form class="stack">
        <bare-field><label>Hero</label><input model="name" value="Ada" required></bare-field>
        <div class="line">
          <label class="line">Volume <bare-slider model="volume" bind-disabled="$[muted]"></bare-slider></label>
          <bare-switch model="muted">Mute</bare-switch>
          <bare-checkbox model="hints">Hints</bare-checkbox>
        </div>
        <bare-radio-group model="mode" orientation="horizontal" aria-label="Difficulty">
          <bare-radio value="easy">Easy</bare-radio>
          <bare-radio value="normal">Normal</bare-radio>
          <bare-radio value="hard">Hard</bare-radio>
        </bare-radio-group>
        <bare-select model="quality" aria-label="Quality">
          <bare-option>Low</bare-option>
          <bare-option>High</bare-option>
        </bare-select>
        <bare-text template="$[name] plays on $[mode], at volume $[volume]."></bare-text>
        <div class="line">
          <bare-button commandfor="review" command="--open">Review</bare-button>
          <bare-button type="reset">Reset</bare-button>
        </div>
      </form>
      <bare-dialog id="review" model="review" closedby="any">
        <h2 slot="heading"><bare-text template="Settings for $[name]">Settings</bare-text></h2>
        <p><bare-text template="Quality: $[quality]. Hints: $[hints]. Muted: $[muted]."></bare-text></p>
        <bare-switch model="review">Keep this open</bare-switch>
      </bare-dialog>
    </bare-scope>
  `,
};

/** Each hero has a scope with a health of their own, and all read the party's maximum. */
export const Nested: StoryObj = {
  render: () => html`
    <bare-scope state='{"max": 100}'>
      <div class="stack">
        <label class="line">Maximum health <bare-slider model="max" min="80" max="200"></bare-slider></label>
        ${[
          { name: 'Ada', health: 80 },
          { name: 'Brom', health: 35 },
        ].map(
          (hero) => html`
            <bare-scope class="line" state=${JSON.stringify(hero)}>
              <bare-slider model="health" bind-max="$[max]" bind-aria-label="$[name]"></bare-slider>
              <bare-text template="$[name]: $[health] of $[max]"></bare-text>
            </bare-scope>
          `,
        )}
      </div>
    </bare-scope>
  `,
};

/** A store in a module is reachable from anywhere, and two scopes may share it. */
export const SharedStore: StoryObj = {
  render: () => html`
    <div class="stack">
      <bare-button>Sell a pelt</bare-button>
      <bare-scope><bare-text template="$[gold] gold"></bare-text></bare-scope>
      <bare-scope><bare-progress bind-value="$[gold]" aria-label="Saved for a horse"></bare-progress></bare-scope>
    </div>
  `,
  parameters: script((root) => {
    const purse = createStore({ gold: 12 });
    for (const scope of root.querySelectorAll('bare-scope')) scope.store = purse;
    root.querySelector('bare-button')!.addEventListener('click', () => {
      purse.update('gold', (gold) => gold + 5);
    });
  }),
};
