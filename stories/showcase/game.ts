// Brings game.html to life.

import { bridge, createStore, QuestLog, uiWants } from '../../src/index.js';
import type {
  ActionEvent,
  BareButton,
  BareDialog,
  BareInventory,
  BareSwitch,
  MoveEnd,
  QuestEvent,
} from '../../src/index.js';
import { Controls, showBindings, type Action } from './controls.js';
import { Loot, oil } from './loot.js';
import { paint, placeOf } from './scene.js';
import { beep } from './sound.js';
import { initialState } from './state.js';
import { World } from './world.js';

const sideQuests = {
  supper: { name: 'Supper', steps: [{ description: 'Eat the bread', type: 'eat' }] },
  jar: { name: 'A Jar of Light', steps: [{ description: 'Catch fireflies', type: 'catch', count: 5 }] },
};
const pitches = { jump: 330, pinch: 110, firefly: 880, bell: 660 };

export function startGame(root: Element): void {
  const byId = <T extends HTMLElement>(id: string): T => root.querySelector<T>(`#${id}`)!;
  const game = root.querySelector('bare-scope')!;
  const canvas = root.querySelector('canvas')!;
  const router = root.querySelector('bare-router')!;
  const toaster = root.querySelector('bare-toaster')!;
  const [island, menu, belongings] = [byId('island'), byId<BareDialog>('menu'), byId<BareDialog>('loot')];
  const [chest, bag] = [byId<BareInventory>('chest'), byId<BareInventory>('bag')];

  const state = (game.store = createStore(initialState));
  const controls = new Controls(game, island, state);
  const loot = new Loot(chest, bag);
  let world = new World(hear);
  let log: QuestLog;

  const isPlaying = (): boolean => router.current?.name === 'play';
  const say = (text: string, kind?: string): unknown =>
    toaster.add(text, { id: 'news', kind, duration: 3000 });
  /** The HUD's steps wait for these events. */
  const report = (type: string): unknown => game.dispatchEvent(new Event(type));

  router.addEventListener('pageload', () => {
    if (!isPlaying()) return;
    world = new World(hear);
    log = root.querySelector('bare-quest-journal')!.log = new QuestLog(sideQuests);
    log.addEventListener('questcomplete', ({ detail }: QuestEvent) =>
      say(`Done: ${log.definition(detail.quest)!.name}`, 'success'),
    );
    for (const quest in sideQuests) log.start(quest);
    state.set('health', 50);
    state.set('fireflies', 0);
    loot.reset();
    root.querySelector('bare-step-hud')!.restart();
  });

  // The island

  function hear(news: keyof typeof pitches): void {
    beep(pitches[news], state.get('volume'));
    if (news === 'bell') report('bell-rung');
    if (news === 'firefly') {
      state.update('fireflies', (count) => count + 1);
      log.notify({ type: 'catch' });
    }
    if (news === 'pinch') state.update('health', (health) => health - 15);
    if (state.get('health') > 0) return;
    say('The crab wins. You wake by the chest.', 'danger');
    Object.assign(world, { goal: undefined }).hero.x = 0;
    state.set('health', 50);
  }

  function enterLighthouse(): void {
    if (!world.isDoorOpen) say('Locked. Perhaps someone will hear the bell.');
    else if (!loot.isInBag(oil)) say('The lamp is dry. The oil is in the chest.', 'warning');
    else {
      world.isLit = true;
      report('lamp-lit');
      void router.navigate('end');
    }
  }

  function act(action: Action): void {
    if (!isPlaying()) return;
    if (action === 'pause') menu.show();
    if (action === 'jump') world.jump();
    if (action === 'bag') openBelongings(false);
    if (action === 'use' && world.near === 'chest') openBelongings(true);
    if (action === 'use' && world.near === 'door') enterLighthouse();
  }

  controls.onAction = act;
  byId('bar').addEventListener('click', ({ target }) => {
    const button = (target as Element).closest<BareButton>('[role=button]');
    // The keys and the pad go back to the game, now or when the dialog closes.
    island.focus();
    if (button) act(button.value as Action);
  });
  const walkTo = (event: PointerEvent): void => {
    if (event.buttons && isPlaying() && !uiWants(event)) world.goal = placeOf(canvas, event);
  };
  game.addEventListener('pointerdown', walkTo);
  game.addEventListener('pointermove', walkTo);

  // The chest and the bag

  let chosenIn = bag;

  function openBelongings(withChest: boolean): void {
    chest.parentElement!.hidden = !withChest;
    chosenIn = withChest ? chest : bag;
    belongings.show();
    if (withChest) report('chest-opened');
  }

  const use = (place: MoveEnd): unknown =>
    loot.itemAt(place) && game.dispatchEvent(new CustomEvent('use', { detail: place }));
  const useChosen = (): unknown => chosenIn.value && use({ inventory: chosenIn, value: chosenIn.value });

  for (const inventory of [chest, bag]) {
    inventory.addEventListener('focusin', () => (chosenIn = inventory));
    inventory.addEventListener('move', () => loot.isInBag(oil) && report('oil-taken'));
    inventory.addEventListener('action', (event) =>
      use({ inventory, value: (event as ActionEvent).detail.value }),
    );
  }
  // A finger and a pad have no Enter.
  byId('use-item').addEventListener('click', useChosen);
  controls.onMenuButton = (input) => input === 'Pad2' && belongings.open && useChosen();

  // There is one "Use". The item's data decides what that means.
  bridge(game, {
    from: 'use',
    rules: [{ when: (place: MoveEnd) => loot.itemAt(place)!.heals, to: 'eat' }],
    otherwise: (place: MoveEnd) => say(loot.itemAt(place)!.look!),
  });
  game.addEventListener('eat', (event) => {
    const place = (event as CustomEvent<MoveEnd>).detail;
    state.update('health', (health) => Math.min(health + loot.itemAt(place)!.heals!, 100));
    loot.put(place, null);
    log.notify({ type: 'eat' });
  });

  // The menu. Its other settings need only their `model`.

  showBindings(byId('controls'), state);
  state.subscribe('volume', (volume) => beep(pitches.bell, volume));
  state.subscribe('showsFps', (shows) => (root.querySelector('bare-fps')!.hidden = !shows));
  const fullscreen = byId<BareSwitch>('fullscreen');
  fullscreen.disabled = !document.fullscreenEnabled;
  fullscreen.addEventListener('valuechange', () => {
    const change = document.fullscreenElement ? document.exitFullscreen() : game.requestFullscreen();
    change.catch(() => say('Fullscreen needs a click or a key.', 'warning'));
  });
  game.addEventListener('fullscreenchange', () => (fullscreen.checked = Boolean(document.fullscreenElement)));

  // The loop, which runs while the canvas is on the page

  let [frame, last] = [0, 0];
  const draw = (): unknown =>
    canvas.clientWidth && paint(canvas, world, state.get('keeper'), state.get('weather'));

  function tick(now: number): void {
    frame = requestAnimationFrame(tick);
    const [walk, seconds] = [controls.poll(), Math.min(now - last, 250) / 1000];
    last = now;
    if (menu.open || belongings.open) return;
    world.advance(seconds, isPlaying() ? walk : 0);
    state.set('near', world.near === 'chest' ? 'Open' : 'Go in');
    state.set('isNothingNear', !world.near);
    draw();
  }

  state.subscribe('weather', draw);
  new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    if (canvas.clientWidth > 0) frame = requestAnimationFrame(tick);
    draw();
  }).observe(canvas);
}
