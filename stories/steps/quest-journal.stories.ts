import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import '../../src/elements/button/button.define.js';
import '../../src/elements/menu/menu.define.js';
import '../../src/elements/steps/quest-journal.define.js';
import '../../src/elements/steps/step-hud.define.js';
import { bridge, QuestLog, type QuestTrigger } from '../../src/quest/index.js';
import { attributes, documented } from '../support/element.js';
import { framed } from '../support/quests.js';

export default { title: 'Games/Quest journal', ...framed(documented('bare-quest-journal')) } satisfies Meta;

const quests = {
  arrival: { name: 'Reach the Village', steps: [{ description: 'Follow the road', type: 'walk' }] },
  mill: {
    name: 'Flour for the Baker',
    description: 'The mill has stood still for a week.',
    steps: [
      { id: 'ask', description: 'Ask the miller what is wrong', type: 'talk', target: 'miller' },
      { id: 'rats', description: 'Chase the rats away', type: 'chase', target: 'rat', count: 3, icon: '⚔' },
      { id: 'tell', description: 'Tell the baker', type: 'talk', target: 'baker' },
    ],
  },
  ready: {
    name: 'Ready for the Road',
    steps: [
      { id: 'arm', description: 'Use the sword', type: 'equip', target: 'Sword', anchor: '#Sword' },
      { id: 'eat', description: 'Use the apple', type: 'eat', target: 'Apple', anchor: '#Apple' },
    ],
  },
};

/** One log feeds the journal and the HUD. The game only tells it what has happened. */
export const Quest: StoryObj = {
  args: { 'show-upcoming': true },
  render: (args) => {
    const log = new QuestLog(quests);
    log.start('arrival');
    log.start('mill');
    log.notify({ type: 'walk' });
    log.notify({ type: 'talk', target: 'miller' });
    const action = (label: string, trigger: QuestTrigger): TemplateResult =>
      html`<bare-button @click=${() => log.notify(trigger)}>${label}</bare-button>`;
    return html`
      <div class="stack">
        <div class="line">
          ${action('Talk to the miller', { type: 'talk', target: 'miller' })}
          ${action('Chase a rat', { type: 'chase', target: 'rat' })}
          ${action('Talk to the baker', { type: 'talk', target: 'baker' })}
        </div>
        <bare-quest-journal .log=${log} ${attributes(args)}></bare-quest-journal>
      </div>
      <bare-step-hud .log=${log} placement="bottom-end" chime></bare-step-hud>
    `;
  },
};

interface Item {
  name: string;
  damage?: number;
  heals?: number;
}

const items: Item[] = [{ name: 'Sword', damage: 4 }, { name: 'Apple', heals: 2 }, { name: 'Pebble' }];

/** Each item's context menu has the same "Use". `bridge()` makes it `equip` or `eat`, by the item's data. */
export const Inventory: StoryObj = {
  render: () => {
    const log = new QuestLog(quests);
    log.start('ready');
    const report = ({ type, detail }: CustomEvent<Item>): void => {
      document.querySelector('output')!.value = `${type}: ${detail.name}`;
      log.notify({ type, target: detail.name });
    };
    const connect = (bag?: Element): unknown =>
      bag &&
      bridge<{ value: string }>(bag, {
        from: 'action',
        rules: [
          { when: (action) => itemOf(action).damage, to: 'equip', detail: itemOf },
          { when: (action) => itemOf(action).heals, to: 'eat', detail: itemOf },
          { to: 'inspect', detail: itemOf },
        ],
      });
    const itemOf = ({ value }: { value: string }): Item => items.find(({ name }) => name === value)!;
    const slot = ({ name }: Item): TemplateResult => html`
      <bare-button id=${name}>${name}</bare-button>
      <bare-menu for=${name} trigger="contextmenu"><bare-menu-item value=${name}>Use</bare-menu-item></bare-menu>
    `;
    const bag = html`<div class="line" ${ref(connect)} @equip=${report} @eat=${report} @inspect=${report}>${items.map(slot)}</div>`;
    return html`
      <div class="stack">
        <bare-quest-journal .log=${log} show-upcoming></bare-quest-journal>
        <output>Right-click an item, or press Shift+F10 on it.</output>
        ${keyed(log, bag)}
      </div>
      <bare-step-hud .log=${log} chime></bare-step-hud>
    `;
  },
};

export const Empty: StoryObj = {
  render: () => html`
    <bare-quest-journal .log=${new QuestLog(quests)}><p slot="empty">No quests yet. Ask around in the village.</p></bare-quest-journal>
  `,
};
