import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/checkbox/checkbox.define.js';
import '../../src/elements/router/router.define.js';
import type { RouteEvent } from '../../src/elements/router/types.js';
import '../../src/elements/slider/slider.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Routing/Router', ...documented('bare-router') } satisfies Meta;

/** Plain links lead to the routes. These stories are in memory mode, which leaves the URL alone. */
export const Basic: StoryObj = {
  argTypes: { mode: { control: false }, base: { control: false } },
  render: (args) => html`
    <bare-router mode="memory" ${attributes(args)}>
      <nav class="line" aria-label="Shop">
        <a href="/">Home</a>
        <a href="/products/1">Product 1</a>
        <a href="/products/2">Product 2</a>
      </nav>
      <bare-route name="home" path="/"><h2>Welcome</h2></bare-route>
      <bare-route name="product" path="/products/:id">
        <template><h2>Product</h2></template>
      </bare-route>
    </bare-router>
  `,
  parameters: script((root) => {
    const product = root.querySelector('[name=product]')!;
    product.addEventListener('pageload', (event) => {
      product.querySelector('h2')!.textContent = `Product ${(event as RouteEvent).detail.params.id}`;
    });
  }),
};

export const Transition: StoryObj = { ...Basic, args: { transition: true } };

/** Buttons send commands, so a menu needs no script. Screens keep their state while they are hidden. */
export const GameScreens: StoryObj = {
  render: () => html`
    <bare-router id="screens" mode="memory">
      <bare-route name="title">
        <h2>Wolf Moon</h2>
        <div class="line">
          <bare-button commandfor="screens" command="--navigate" value="play">Play</bare-button>
          <bare-button commandfor="screens" command="--navigate" value="options">Options</bare-button>
        </div>
      </bare-route>
      <bare-route name="play">
        <h2>The forest</h2>
        <bare-button commandfor="screens" command="--navigate" value="title">Quit</bare-button>
      </bare-route>
      <bare-route name="options">
        <h2>Options</h2>
        <div class="stack">
          <label class="line">Volume <bare-slider value="60"></bare-slider></label>
          <bare-button commandfor="screens" command="--back">Back</bare-button>
        </div>
      </bare-route>
    </bare-router>
  `,
};

/** Cancelling `beforenavigate` keeps the user on the page. */
export const UnsavedChanges: StoryObj = {
  render: () => html`
    <bare-router mode="memory">
      <nav class="line" aria-label="Mail"><a href="/draft">Draft</a> <a href="/inbox">Inbox</a></nav>
      <bare-route name="draft">
        <h2>Draft</h2>
        <bare-checkbox checked>Has unsaved changes</bare-checkbox>
      </bare-route>
      <bare-route name="inbox"><h2>Inbox</h2></bare-route>
    </bare-router>
  `,
  parameters: script((root) => {
    root.querySelector('bare-router')!.addEventListener('beforenavigate', (event) => {
      if (root.querySelector('bare-checkbox')!.checked) event.preventDefault();
    });
  }),
};
