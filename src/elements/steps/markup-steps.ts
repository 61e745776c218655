import type { Collection } from '../../core/collections/collection.js';
import type { BareElement } from '../../core/element/element.js';
import { warn } from '../../core/element/warn.js';
import { loadPlace, savePlace, type Place } from './saved-place.js';
import type { Sequence, SequenceListener, Step } from './sequence.js';
import type { BareStep } from './step.js';

/** The `bare-step` elements in a HUD. It keeps a name, and derives the step, so they may come and go. */
export class MarkupSteps implements Sequence {
  readonly #host: BareElement;
  readonly #elements: Collection<BareStep>;
  readonly #listener: SequenceListener;
  #cache?: Map<string, BareStep>;
  #cachedFrom?: readonly BareStep[];
  /** Where the user or the app has gone. It outranks the save, which outranks the `value` attribute. */
  #place?: Place;
  #saved?: Place;
  #key: string | null = null;

  constructor(elements: Collection<BareStep>, listener: SequenceListener) {
    this.#host = elements.host;
    this.#elements = elements;
    this.#listener = listener;
    elements.addWatcher(() => (this.#cache = undefined));
  }

  get current(): Step | undefined {
    const { step, progress, done } = this.#asked;
    const steps = this.#steps;
    if (step === null) return undefined;
    const name = steps.has(step) ? step : firstExcept(steps.keys(), new Set(done));
    const element = steps.get(name!);
    if (!element) return undefined;
    const { on, anchor } = element;
    const count = on.trim() ? Math.ceil(element.count) : 1;
    const counted = name === step ? Math.min(progress, count - 1) : 0;
    return { name: name!, count, progress: counted, on: on.trim(), anchor, element };
  }

  get finished(): boolean {
    return this.#asked.step === null || this.#steps.size > 0;
  }

  /** The current step's name. Until there are steps, it is the name that was asked for. */
  get value(): string | null {
    return this.#steps.size > 0 ? (this.current?.name ?? null) : this.#asked.step || null;
  }

  get next(): string | null {
    const names = [...this.#steps.keys()];
    return names[names.indexOf(this.value!) + 1] ?? null;
  }

  advance(): void {
    const step = this.current!;
    this.moveTo(this.next);
    this.#listener.stepCompleted(step);
  }

  restart(): void {
    this.moveTo('');
  }

  /** Goes to a step by name, to the end for null, or to the first step for ''. */
  moveTo(step: string | null, progress = 0): void {
    const names = [...this.#steps.keys()];
    const done = step === null ? names : names.slice(0, Math.max(names.indexOf(step), 0));
    this.#place = { step, progress, done };
    if (this.#key !== null) savePlace(this.#key, step === '' ? undefined : this.#place);
    this.#listener.progressed();
  }

  /** Takes back what the app has set. A framework does so for an absent value, so it must not cost the save. */
  release(): void {
    this.#place = undefined;
    this.#load();
    this.#listener.progressed();
  }

  /** Keeps progress under a name from now on, or for null nowhere. */
  persistAs(key: string | null): void {
    if (key === this.#key) return;
    // Another name is another user or another tutorial.
    if (key !== null && this.#key !== null) this.#place = undefined;
    this.#key = key;
    this.#load();
  }

  warnIfMissing(): void {
    const { step, done } = this.#asked;
    if (step && done.length === 0 && this.#steps.size > 0 && !this.#steps.has(step))
      warn(this.#host, 'value', `no step is named "${step}"`);
  }

  #load(): void {
    this.#saved = this.#key === null ? undefined : loadPlace(this.#key);
  }

  get #asked(): Place {
    return (
      this.#place ?? this.#saved ?? { step: this.#host.getAttribute('value') ?? '', progress: 0, done: [] }
    );
  }

  get #steps(): Map<string, BareStep> {
    const elements = this.#elements.all;
    if (this.#cache && elements === this.#cachedFrom) return this.#cache;
    this.#cachedFrom = elements;
    const steps = new Map<string, BareStep>();
    for (const element of elements) {
      let name = element.name || `${steps.size}`;
      if (steps.has(name)) warn(element, 'name', 'another step has this name');
      while (steps.has(name)) name += `-${steps.size}`;
      steps.set(name, element);
    }
    return (this.#cache = steps);
  }
}

function firstExcept(names: Iterable<string>, excluded: Set<string>): string | undefined {
  for (const name of names) if (!excluded.has(name)) return name;
  return undefined;
}
