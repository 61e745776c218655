import { isObject, named, parse, refuse, toNumber, toText, type Fields } from './input.js';

/** A number and its text are the same id. */
export type Id = string | number;

export interface StepDefinition {
  /** In a list. The default is the step's index. */
  id?: Id;
  description: string;
  /** The trigger that it waits for. Without one, the step is acknowledged or advanced by the app. */
  type?: Id;
  /** The trigger's target. The default is any. */
  target?: Id;
  count?: number | string;
  next?: Id | null;
  finish?: boolean | string;
  /** An image's URL, or an emoji. */
  icon?: string;
  /** A selector for the element beside which a HUD shows the step. */
  anchor?: string;
  /** Games' spellings, and the app's own data. */
  [field: string]: unknown;
}

type ListOrMap<T> = readonly T[] | Readonly<Record<string, T>> | ReadonlyMap<Id, T>;

export interface QuestDefinition<Rewards = unknown> {
  /** In a list. In a map, the key is the id. */
  id?: Id;
  name?: string;
  description?: string;
  steps: ListOrMap<StepDefinition>;
  rewards?: Rewards;
  [field: string]: unknown;
}

export type QuestDefinitions<Rewards = unknown> = ListOrMap<QuestDefinition<Rewards>> | string;

/** A step as it was loaded. */
export interface QuestStep extends Readonly<StepDefinition> {
  readonly id: string;
  readonly type?: string;
  readonly target?: string;
  readonly count: number;
}

/** A quest as it was loaded, with its steps in the order of play. */
export interface Quest<Rewards = unknown> extends Readonly<QuestDefinition<Rewards>> {
  readonly id: string;
  readonly name: string;
  readonly steps: readonly QuestStep[];
}

/** The members of a list or a map, by id. `subject` names a member in a message. */
function byId(members: object, subject: (id: string) => string): Map<string, Fields> {
  const result = new Map<string, Fields>();
  for (const [key, member] of members instanceof Map ? members : Object.entries(members)) {
    const id = (Array.isArray(members) && toText((member as Fields | null)?.id)) || String(key).trim();
    if (!isObject(member)) refuse(subject(id), 'expected an object');
    if (result.has(id)) refuse(subject(id), 'duplicate id');
    result.set(id, member);
  }
  return result;
}

// With the app's fields spread first, V8 gives each object a shape of its own, and reading them is far slower.
const withFields = <T extends object>(fields: Fields, own: T): T => Object.assign({}, fields, own);

function readStep(fields: Fields, id: string, subject: string): QuestStep {
  const count = toNumber(fields.count ?? 1);
  if (!Number.isInteger(count) || count < 1)
    refuse(subject, `count must be a whole number above 0, not ${JSON.stringify(fields.count)}`);
  const field = (...spellings: string[]): string | undefined => {
    const name = spellings.find((name) => (fields[name] ?? '') !== '');
    return name && (toText(fields[name]) ?? refuse(subject, `${name} must be text`));
  };
  return withFields(fields, {
    id,
    count,
    description: field('description') ?? refuse(subject, 'no description'),
    type: field('type', 'step_type'),
    target: field('target', 'target_npc', 'target_creature'),
    next: field('next', 'next_step'),
    finish: /^\s*(true|yes|1)\s*$/i.test(fields.finish as string),
    icon: field('icon'),
  });
}

function readSteps(steps: unknown, quest: string): QuestStep[] {
  if (!steps || typeof steps !== 'object') refuse(named(quest), 'expected a list or a map of steps');
  const members = byId(steps, (id) => named(quest, id));
  const listed = Array.isArray(steps) ? [...members.keys()] : [];
  const following = new Map(listed.map((id, index) => [id, listed[index + 1]]));
  const played = new Map<string, QuestStep>();
  let id: string | undefined = listed[0] ?? '0';
  if (!members.has(id)) refuse(named(quest, id), 'the first step is missing');
  while (id) {
    const subject = named(quest, id);
    const step = readStep(members.get(id)!, id, subject);
    played.set(id, step);
    id = step.finish ? undefined : ((step.next as string | undefined) ?? following.get(id));
    // A forgotten `next` would end the quest early, and give its rewards.
    if (!id && !step.finish && listed.length === 0 && played.size < members.size)
      refuse(subject, 'the next step is missing; give it "next" or "finish"');
    if (id && !members.has(id)) refuse(subject, `the next step "${id}" is missing`);
    if (id && played.has(id)) refuse(subject, `the next step "${id}" makes a cycle`);
  }
  if (played.size < members.size) warnOfUnplayed(members, played, quest);
  return [...played.values()];
}

/** Steps that nothing leads to are no reason to refuse a file, but are often a wrong `next`. */
function warnOfUnplayed(members: Map<string, Fields>, played: Map<string, QuestStep>, quest: string): void {
  const unplayed = [...members.keys()].filter((id) => !played.has(id));
  const faults = unplayed.flatMap((id) => {
    const subject = `Step "${id}"`;
    try {
      const { next, finish } = readStep(members.get(id)!, id, subject);
      if (next && !finish && !members.has(next as string))
        refuse(subject, `the next step "${next as string}" is missing`);
      return [];
    } catch (error) {
      return (error as Error).message;
    }
  });
  const ids = unplayed.map((id) => `"${id}"`).join(', ');
  console.warn([`${named(quest)}: left out, since nothing leads there: ${ids}.`, ...faults].join(' '));
}

/** Checks definitions, and brings every spelling of them into one shape. */
export function readQuests(definitions: unknown): Map<string, Quest> {
  const members = parse(definitions, 'Quests');
  if (!members || typeof members !== 'object') refuse('Quests', 'expected a list, a map or JSON text');
  const quests = new Map<string, Quest>();
  for (const [id, fields] of byId(members, named)) {
    // An index would do as an id only until a quest is added, and saves would then be wrong.
    if (Array.isArray(members) && !toText(fields.id)) refuse(`Quest at index ${id}`, 'no id');
    quests.set(
      id,
      withFields(fields, { id, name: toText(fields.name) ?? id, steps: readSteps(fields.steps, id) }),
    );
  }
  return quests;
}
