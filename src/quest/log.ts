import { computed, type Signal } from '@lit-labs/signals';
import { SharedState } from '../store/shared-state.js';
import { readQuests, type Id, type Quest, type QuestDefinitions, type QuestStep } from './definitions.js';
import { named, refuse, toNumber, toText } from './input.js';
import {
  endStep,
  isDone,
  readSnapshot,
  writeSnapshot,
  type LogState,
  type QuestSnapshot,
  type Run,
} from './snapshot.js';

/** Something that has happened in the game. */
export interface QuestTrigger {
  type: Id;
  target?: Id;
  /** How much it counts. The default is 1. */
  amount?: number;
}

export interface CurrentStep extends QuestStep {
  /** From 0 to `count`. */
  readonly progress: number;
}

/** `quest` and `step` are ids. Only `questcomplete` has `rewards`, and only the first time. */
export type QuestEvent<Rewards = unknown> = CustomEvent<{ quest: string; step: string; rewards?: Rewards }>;

type Listener<Rewards> = [
  type: 'queststart' | 'stepcomplete' | 'questcomplete',
  listener: (event: QuestEvent<Rewards>) => void,
  options?: boolean | AddEventListenerOptions,
];

interface QuestEventTarget<Rewards> extends EventTarget {
  addEventListener(...listener: Listener<Rewards> | Parameters<EventTarget['addEventListener']>): void;
  removeEventListener(...listener: Listener<Rewards> | Parameters<EventTarget['removeEventListener']>): void;
}

const TypedEventTarget = EventTarget as new <Rewards>() => QuestEventTarget<Rewards>;

/** Quests and a player's progress in them. What it returns is tracked as signals. */
export class QuestLog<Rewards = unknown> extends TypedEventTarget<Rewards> {
  readonly #quests: Map<string, Quest>;
  #state: LogState = { runs: new Map(), completed: new Set() };
  // The state changes in place, so that no change costs a copy. These two stand for it.
  readonly #listsChanged = new SharedState({});
  readonly #progressChanged = new SharedState({});
  readonly #active = computed(() => this.#list(this.#state.runs));
  readonly #completed = computed(() => this.#list(this.#state.completed));
  readonly #events: Event[] = [];
  #dispatching = false;

  /** Takes a list, a map by id, or JSON text. Throws at a mistake, naming the quest and the step. */
  constructor(definitions: QuestDefinitions<Rewards>) {
    super();
    this.#quests = readQuests(definitions);
  }

  /** The ids of the active quests, in the order in which they were started. */
  get active(): readonly string[] {
    return this.#read(this.#active);
  }

  /** The ids of the completed quests, in the order in which they were completed. */
  get completed(): readonly string[] {
    return this.#read(this.#completed);
  }

  /**
   * Makes an effect follow every change, and returns another object after each. It is a method because
   * minifiers drop a property read whose value is not used.
   * @internal
   */
  track(): object {
    return this.#progressChanged.get();
  }

  /** A quest as it was loaded, or undefined if it is unknown. */
  definition(id: Id): Quest<Rewards> | undefined {
    return this.#quests.get(toText(id)!) as Quest<Rewards> | undefined;
  }

  /** The step that a quest is at, or undefined if it is not active. */
  current(id: Id): CurrentStep | undefined {
    this.#progressChanged.get();
    const run = this.#state.runs.get(this.#find(id).id);
    return run && { ...run.quest.steps[run.index]!, progress: run.progress };
  }

  /** Throws if the quest is unknown or already active. A completed one is played again, without rewards. */
  start(id: Id): void {
    if (this.#state.runs.has(this.#find(id).id)) refuse(named(id), 'already active');
    this.restart(id);
  }

  /** Goes to a quest's first step, whether it is active or not. @internal */
  restart(id: Id): void {
    const quest = this.#find(id);
    const { runs, completed } = this.#state;
    const run = {
      quest,
      index: 0,
      progress: 0,
      replay: completed.delete(quest.id) || !!runs.get(quest.id)?.replay,
    };
    runs.set(quest.id, run);
    this.#listsChanged.set({});
    this.#queue('queststart', run);
    this.#publish();
  }

  /** Ends the current step. Returns true if there is no further step; then call `complete()`. */
  advance(id: Id): boolean {
    const last = this.#endStep(this.#run(id));
    this.#publish();
    return last;
  }

  /** Moves an active quest to the completed ones, at any step. Returns its rewards, the first time only. */
  complete(id: Id): Rewards | undefined {
    if (this.#state.completed.has(toText(id)!)) return undefined;
    const rewards = this.#endQuest(this.#run(id));
    this.#publish();
    return rewards as Rewards | undefined;
  }

  /**
   * Counts a trigger toward the first active quest that waits for it, or toward `every` one, and
   * completes a quest after its last step. Returns the ids of the quests that it counted toward.
   */
  notify(trigger: QuestTrigger, { every = false }: { every?: boolean } = {}): string[] {
    const type = toText(trigger?.type) ?? refuse('Trigger', 'no type');
    const target = toText(trigger.target);
    const amount = toNumber(trigger.amount ?? 1);
    if (!(amount >= 0)) refuse('Trigger', 'amount must be a number of 0 or more');
    const counted: string[] = [];
    for (const run of this.#state.runs.values()) {
      const step = run.quest.steps[run.index]!;
      if (step.type !== type || (step.target && step.target !== target) || isDone(run)) continue;
      counted.push(run.quest.id);
      if (run.progress + amount < step.count) run.progress += amount;
      else if (this.#endStep(run)) this.#endQuest(run);
      if (!every) break;
    }
    if (counted.length > 0) this.#publish();
    return counted;
  }

  /** The progress as versioned plain JSON. */
  snapshot(): QuestSnapshot {
    this.#progressChanged.get();
    return writeSnapshot(this.#state);
  }

  /** Replaces the progress, with no event. A bad snapshot throws, and changes nothing. */
  restore(snapshot: QuestSnapshot | string): void {
    this.#state = readSnapshot(snapshot, this.#quests);
    this.#listsChanged.set({});
    this.#publish();
  }

  // Another copy of the package cannot see through a computed signal of this one.
  #read(list: Signal.Computed<readonly string[]>): readonly string[] {
    this.#listsChanged.get();
    return list.get();
  }

  #list(members: Map<string, Run> | Set<string>): readonly string[] {
    this.#listsChanged.get();
    return Object.freeze([...members.keys()]);
  }

  #find(id: Id): Quest {
    return this.definition(id) ?? refuse(named(id), 'unknown');
  }

  #run(id: Id): Run {
    return this.#state.runs.get(this.#find(id).id) ?? refuse(named(id), 'not active');
  }

  #endStep(run: Run): boolean {
    if (!isDone(run)) this.#queue('stepcomplete', run);
    return endStep(run);
  }

  #endQuest(run: Run): unknown {
    const rewards = run.replay ? undefined : run.quest.rewards;
    this.#state.runs.delete(run.quest.id);
    this.#state.completed.add(run.quest.id);
    this.#listsChanged.set({});
    this.#queue('questcomplete', run, { rewards });
    return rewards;
  }

  #queue(type: string, { quest, index }: Run, more?: object): void {
    const detail = { quest: quest.id, step: quest.steps[index]!.id, ...more };
    this.#events.push(new CustomEvent(type, { detail }));
  }

  // Events wait until a change is whole, so that a listener can save. Those that a listener causes
  // join the queue, which keeps them in order and the stack flat.
  #publish(): void {
    this.#progressChanged.set({});
    if (this.#dispatching) return;
    this.#dispatching = true;
    for (const event of this.#events) this.dispatchEvent(event);
    this.#events.length = 0;
    this.#dispatching = false;
  }
}
