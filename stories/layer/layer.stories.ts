import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/layer/layer.define.js';
import '../../src/elements/progress/progress.define.js';
import { attributes, documented } from '../support/element.js';
import { framed } from '../support/framed.js';

export default { title: 'Layers/Layer', ...framed(documented('bare-layer'), '200px') } satisfies Meta;

/** Both layers escape a clipped, rotated box, and the page beneath stays usable. The controls act on the first. */
export const Basic: StoryObj = {
  args: { z: 2 },
  render: (args) => html`
    <bare-button>On the page</bare-button>
    <div style="overflow: hidden; height: 0; rotate: 20deg">
      <bare-layer ${attributes(args)}>
        <bare-progress value="70" aria-label="Health" style="position: absolute; top: 90px; left: 40px"></bare-progress>
      </bare-layer>
      <bare-layer z="1">
        <bare-progress shape="ring" value="40" aria-label="Mana" style="position: absolute; top: 76px; left: 100px"></bare-progress>
      </bare-layer>
    </div>
  `,
};
