// Whose turn it is, and whose time is up. It has no clock of its own, and knows no DOM.

interface Turn {
  readonly duration: number;
  left: number;
}

export interface Plan<T> {
  shown: Set<T>;
  /** Those whose time has just run out. Each is named once, whether or not it then leaves. */
  due: T[];
  /** How long until the next is due, if nothing changes. */
  wait: number;
}

export class Schedule<T> {
  /** In the order of arrival. */
  readonly #turns = new Map<T, Turn>();
  /** The turns whose time has been passing since the last plan. */
  #running: Turn[] = [];
  #then = 0;

  /** Gives an item its whole time again. It keeps its place in the line. */
  restart(item: T): void {
    const duration = this.#turns.get(item)?.duration;
    if (duration) this.#turns.set(item, { duration, left: duration });
  }

  /** @param durations Every item that wants a place, with Infinity for one that stays. A new duration restarts it. */
  plan(now: number, durations: ReadonlyMap<T, number>, limit: number, paused: boolean): Plan<T> {
    const turns = this.#turns;
    for (const turn of this.#running) turn.left -= now - this.#then;
    this.#then = now;
    for (const item of turns.keys()) if (!durations.has(item)) turns.delete(item);
    for (const [item, duration] of durations)
      if (turns.get(item)?.duration !== duration) turns.set(item, { duration, left: duration });

    const shown = [...turns.keys()].slice(0, limit);
    const running = paused ? [] : shown;
    const due = running.filter((item) => turns.get(item)!.left <= 0);
    for (const item of due) turns.get(item)!.left = Infinity;
    this.#running = running.map((item) => turns.get(item)!);
    return { shown: new Set(shown), due, wait: Math.min(...this.#running.map(({ left }) => left)) };
  }
}
