import { bridge, createStore, QuestLog, type ActionEvent, type BareButton } from '../../src/index.js';

const items = {
  bread: { id: 'bread', look: 'Hard, but it will do.', heals: 30 },
  lantern: { id: 'lantern', look: 'Brass, and still warm.', heals: 0 },
};

type Item = (typeof items)['bread'];

const quests = {
  lamp: {
    name: 'A Light for the Fleet',
    steps: [
      { description: 'Eat the bread', type: 'eat', target: 'bread' },
      { description: 'Take up the lantern', type: 'equip', target: 'lantern' },
      { description: 'Light the lamp', type: 'light' },
    ],
  },
};

/** Brings the markup of game.html to life. */
export function startGame(root: Element): void {
  const store = createStore({ hero: 'Ada', health: 40, chime: false, light: 0.15, news: '' });
  const log = new QuestLog(quests);
  const menu = root.querySelector('bare-menu')!;
  const dialog = root.querySelector('bare-dialog')!;
  root.querySelector('bare-scope')!.store = store;
  root.querySelector('bare-step-hud')!.log = log;
  root.querySelector('bare-quest-journal')!.log = log;

  // A pad has no right click, so a plain press opens an item's menu too.
  root.querySelector('#bag')!.addEventListener('click', ({ target }) => menu.showFor(target as Element));
  menu.addEventListener('action', (event) => {
    const item = items[(menu.invoker as BareButton).value as keyof typeof items];
    if ((event as ActionEvent).detail.value === 'look') store.set('news', item.look);
    else root.dispatchEvent(new CustomEvent('use', { detail: item }));
  });

  // The menu has one "Use". The item's data decides what that means.
  bridge(root, {
    from: 'use',
    rules: [{ when: (item: Item) => item.heals > 0, to: 'eat' }],
    otherwise: 'equip',
  });
  for (const type of ['eat', 'equip']) {
    root.addEventListener(type, (event) => {
      const item = (event as CustomEvent<Item>).detail;
      store.update('health', (health) => Math.min(health + item.heals, 100));
      log.notify({ type, target: item.id });
    });
  }

  dialog.addEventListener('submit', () => {
    const lit = log.notify({ type: 'light' }).length > 0;
    if (lit) store.set('light', 1);
    store.set('news', lit ? 'The fleet sees the light, and comes home.' : 'Nothing happens.');
  });
  log.start('lamp');
}
