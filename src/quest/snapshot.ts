import type { Quest } from './definitions.js';
import { isObject, named, parse, refuse, toNumber, toText, type Fields } from './input.js';

/** A log's progress as plain JSON. Players keep these for good: a change of shape needs a new version. */
export interface QuestSnapshot {
  version: 1;
  /** In the order in which they were started. */
  active: {
    quest: string;
    step: string;
    progress: number;
    /** Where the step's id is only its index, this finds it again after steps have been inserted. */
    description?: string;
    /** The step was the last and is done, but `complete()` has not been called. */
    done?: true;
    /** The quest was completed before, so its rewards have been given. */
    replay?: true;
  }[];
  completed: string[];
}

/** Where an active quest stands. `progress` reaches the step's count only on the last step. */
export interface Run {
  readonly quest: Quest;
  readonly replay: boolean;
  index: number;
  progress: number;
}

export interface LogState {
  runs: Map<string, Run>;
  completed: Set<string>;
}

export const isDone = ({ quest, index, progress }: Run): boolean => progress === quest.steps[index]!.count;

/** Ends the current step, and returns whether it was the last. */
export function endStep(run: Run): boolean {
  const { steps } = run.quest;
  const last = run.index === steps.length - 1;
  run.progress = last ? steps[run.index]!.count : 0;
  if (!last) run.index++;
  return last;
}

export const writeSnapshot = ({ runs, completed }: LogState): QuestSnapshot => ({
  version: 1,
  active: [...runs].map(([quest, run]) => {
    const { id, description } = run.quest.steps[run.index]!;
    return {
      quest,
      step: id,
      progress: run.progress,
      ...(id === `${run.index}` && { description }),
      ...(isDone(run) && { done: true }),
      ...(run.replay && { replay: true }),
    };
  }),
  completed: [...completed],
});

function findStep({ steps }: Quest, saved: Fields): number {
  const byId = steps.findIndex(({ id }) => id === toText(saved.step));
  const byText = steps.findIndex(({ description }) => description === saved.description);
  return byText < 0 || steps[byId]?.description === saved.description ? byId : byText;
}

export function readSnapshot(input: unknown, quests: Map<string, Quest>): LogState {
  const subject = 'Snapshot';
  const snapshot = parse(input, subject);
  if (!isObject(snapshot)) refuse(subject, 'expected an object');
  const { version, active, completed } = snapshot;
  if (toNumber(version) !== 1) refuse(subject, `expected version 1, not ${version as string}`);
  if (!Array.isArray(active) || !Array.isArray(completed))
    refuse(subject, 'active and completed must be lists');

  const state: LogState = { runs: new Map(), completed: new Set() };
  const find = (id: unknown): Quest => {
    const quest = quests.get(toText(id)!) ?? refuse(named(id), 'in the snapshot, but unknown');
    if (state.runs.has(quest.id) || state.completed.has(quest.id)) refuse(named(id), 'in the snapshot twice');
    return quest;
  };
  for (const id of completed) state.completed.add(find(id).id);
  for (const saved of active as Fields[]) {
    const quest = find(saved?.quest);
    const index = findStep(quest, saved);
    const progress = toNumber(saved.progress);
    const step = named(quest.id, String(saved.step));
    const { count } = quest.steps[index] ?? refuse(step, 'in the snapshot, but unknown');
    if (!(progress >= 0)) refuse(step, 'progress must be a number of 0 or more');
    // The count may have been lowered since the save. One more trigger then ends the step.
    const run = { quest, index, progress: progress < count ? progress : count - 1, replay: !!saved.replay };
    if (saved.done) endStep(run);
    state.runs.set(quest.id, run);
  }
  return state;
}
