import type { BareStep } from './step.js';

/** A step as the HUD shows it, wherever it comes from. */
export interface Step {
  readonly name: string;
  /** The id of its quest. */
  readonly quest?: string;
  readonly text?: string;
  readonly count: number;
  readonly progress: number;
  /** The events or the trigger that it waits for. Without any, it is acknowledged. */
  readonly on?: string;
  readonly anchor?: string;
  readonly icon?: string;
  /** Its markup, which is shown in place of `text` and `icon`. */
  readonly element?: BareStep;
}

/** Steps in markup, or the steps of a quest. */
export interface Sequence {
  readonly current: Step | undefined;
  /** Without a current step: whether that is the end, and not the wait for a beginning. */
  readonly finished: boolean;
  /** The name of the step after the current one, or null. */
  readonly next: string | null;
  /** Completes the current step. */
  advance(): void;
  restart(): void;
}

/** What a sequence tells its HUD. */
export interface SequenceListener {
  progressed(): void;
  stepCompleted(step: Step): void;
}
