import { all, listen, type Cleanup } from '../../core/dom/events.js';
import { effect } from '../../core/element/effect.js';
import { warn } from '../../core/element/warn.js';
import type { QuestEvent, QuestLog, QuestStep } from '../../quest/index.js';
import type { Sequence, SequenceListener, Step } from './sequence.js';

type Hud = Element & { readonly quest: string };

const toStep = (quest: string, step: QuestStep, progress: number): Step => ({
  quest,
  progress,
  name: step.id,
  text: step.description,
  count: step.count,
  on: step.type,
  anchor: step.anchor,
  icon: step.icon,
});

/** The steps of a log's first active quest, or of the one that the HUD's `quest` names. The log owns the progress. */
export class QuestSteps implements Sequence {
  readonly log: QuestLog;
  readonly #host: Hud;
  readonly #listener: SequenceListener;
  /** The quest that had the current step last. */
  #followed?: string;

  constructor(host: Hud, log: QuestLog, listener: SequenceListener) {
    this.#listener = listener;
    this.#host = host;
    this.log = log;
  }

  get current(): Step | undefined {
    for (const quest of this.#among(this.log.active)) {
      const step = this.log.current(quest)!;
      if (step.progress < step.count) return toStep((this.#followed = quest), step, step.progress);
    }
    return undefined;
  }

  get finished(): boolean {
    return this.#among([...this.log.active, ...this.log.completed]).length > 0;
  }

  get next(): string | null {
    const { quest, name } = this.current!;
    const { steps } = this.log.definition(quest!)!;
    return steps[steps.findIndex(({ id }) => id === name) + 1]?.id ?? null;
  }

  advance(): void {
    const quest = this.current!.quest!;
    if (this.log.advance(quest)) this.log.complete(quest);
  }

  restart(): void {
    const quest = this.#host.quest || (this.current?.quest ?? this.#followed);
    if (this.log.definition(quest!)) this.log.restart(quest!);
  }

  watch(): Cleanup {
    const { log } = this;
    const host = this.#host;
    if (host.quest && !log.definition(host.quest)) warn(host, 'quest', 'the log has no such quest');
    let confirmed: { quest: string; revision: object } | undefined;
    return all(
      effect(() => {
        log.track();
        this.#listener.progressed();
      }),
      listen<QuestEvent>(log, 'queststart stepcomplete', ({ type, detail: { quest, step } }) => {
        // The log has moved on already, so a quest that has just ended is no longer the current one.
        const followed = [this.#followed, this.current?.quest];
        if (type === 'queststart' || !followed.includes(quest)) return;
        // One trigger may end the quest in the HUD, and a step of the next, which nobody has seen.
        if (confirmed?.revision === log.track() && confirmed.quest !== quest) return;
        confirmed = { quest, revision: log.track() };
        const done = log.definition(quest)!.steps.find(({ id }) => id === step)!;
        this.#listener.stepCompleted(toStep(quest, done, done.count));
      }),
    );
  }

  #among(quests: readonly string[]): readonly string[] {
    const named = this.#host.quest.trim();
    return named ? quests.filter((quest) => quest === named) : quests;
  }
}
