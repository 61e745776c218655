// Signals are tracked only by the copy of their library that made them, and the bundle has a copy of its
// own. So each copy of the package lists its kind of signal on the global object.

import { Signal } from '@lit-labs/signals';

type Kind = typeof Signal.State;

const kinds = ((globalThis as Record<symbol, Set<Kind>>)[Symbol.for('bare-elements.signals')] ??= new Set());

/** For a copy that reads the signals of others, whether or not it makes any. */
export const listOwnKind = (): unknown => kinds.add(Signal.State);

listOwnKind();

/** A signal that the other copies of the package track too, through a twin of each one's kind. */
export class SharedState<Value> extends Signal.State<Value> {
  #twins?: Map<Kind, Signal.State<Value>>;

  override get(): Value {
    const value = super.get();
    if (kinds.size === 1) return value;
    const twins = (this.#twins ??= new Map<Kind, Signal.State<Value>>());
    for (const Twin of kinds) if (Twin !== Signal.State && !twins.has(Twin)) twins.set(Twin, new Twin(value));
    for (const twin of twins.values()) twin.get();
    return value;
  }

  /** Reads the value without being tracked. */
  peek(): Value {
    return Signal.subtle.untrack(() => super.get());
  }

  override set(value: Value): void {
    super.set(value);
    this.#twins?.forEach((twin) => twin.set(value));
  }
}
