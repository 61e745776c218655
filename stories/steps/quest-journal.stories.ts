import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/button/button.define.js';
import '../../src/elements/menu/menu.define.js';
import '../../src/elements/steps/quest-journal.define.js';
import '../../src/elements/steps/step-hud.define.js';
import { bridge, QuestLog } from '../../src/quest/index.js';
import { attributes, documented } from '../support/element.js';
import { framed } from '../support/framed.js';
import { script } from '../support/script.js';

export default {
  title: 'Games/Quest journal',
  ...framed(documented('bare-quest-journal'), '440px'),
} satisfies Meta;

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
  render: (args) => html`
    <div class="stack">
      <div class="line">
        <bare-button data-type="talk" data-target="miller">Talk to the miller</bare-button>
        <bare-button data-type="chase" data-target="rat">Chase a rat</bare-button>
        <bare-button data-type="talk" data-target="baker">Talk to the baker</bare-button>
      </div>
      <bare-quest-journal ${attributes(args)}></bare-quest-journal>
    </div>
    <bare-step-hud placement="bottom-end" chime></bare-step-hud>
  `,
  parameters: script((root) => {
    const log = new QuestLog(quests);
    log.start('arrival');
    log.start('mill');
    log.notify({ type: 'walk' });
    log.notify({ type: 'talk', target: 'miller' });
    root.querySelector('bare-quest-journal')!.log = log;
    root.querySelector('bare-step-hud')!.log = log;
    for (const button of root.querySelectorAll('bare-button')) {
      const { type, target } = button.dataset as Record<'type' | 'target', string>;
      button.addEventListener('click', () => log.notify({ type, target }));
    }
  }),
};

interface Item {
  name: string;
  damage?: number;
  heals?: number;
}

const items: Item[] = [{ name: 'Sword', damage: 4 }, { name: 'Apple', heals: 2 }, { name: 'Pebble' }];

/** Each item's context menu has the same "Use". `bridge()` makes it `equip` or `eat`, by the item's data. */
export const Inventory: StoryObj = {
  render: () => html`
    <div class="stack">
      <bare-quest-journal show-upcoming></bare-quest-journal>
      <output>Right-click an item, or press Shift+F10 on it.</output>
      <div id="bag" class="line">
        ${items.map(
          ({ name }) => html`
        <bare-button id=${name}>${name}</bare-button>
        <bare-menu for=${name} trigger="contextmenu"><bare-menu-item value=${name}>Use</bare-menu-item></bare-menu>
          `,
        )}
      </div>
    </div>
    <bare-step-hud chime></bare-step-hud>
  `,
  parameters: script((root) => {
    const log = new QuestLog(quests);
    log.start('ready');
    root.querySelector('bare-quest-journal')!.log = log;
    root.querySelector('bare-step-hud')!.log = log;
    const bag = root.querySelector('#bag')!;
    const itemOf = ({ value }: { value: string }): Item => items.find(({ name }) => name === value)!;
    bridge<{ value: string }>(bag, {
      from: 'action',
      rules: [
        { when: (action) => itemOf(action).damage, to: 'equip', detail: itemOf },
        { when: (action) => itemOf(action).heals, to: 'eat', detail: itemOf },
        { to: 'inspect', detail: itemOf },
      ],
    });
    for (const type of ['equip', 'eat', 'inspect']) {
      bag.addEventListener(type, (event) => {
        const { name } = (event as CustomEvent<Item>).detail;
        root.querySelector('output')!.value = `${type}: ${name}`;
        log.notify({ type, target: name });
      });
    }
  }),
};

export const Empty: StoryObj = {
  render: () => html`
    <bare-quest-journal><p slot="empty">No quests yet. Ask around in the village.</p></bare-quest-journal>
  `,
  parameters: script((root) => {
    root.querySelector('bare-quest-journal')!.log = new QuestLog({});
  }),
};
