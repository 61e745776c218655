import { Signal } from '@lit-labs/signals';
import { SharedState } from './shared-state.js';

/** Named values that can be read, set and watched. Its keys are those that it was created with. */
export interface Store<State extends object = Record<string, unknown>> {
  has(key: PropertyKey): key is keyof State;
  /** Reads a value. Inside a computed signal or an effect, the read is tracked. */
  get<Key extends keyof State>(key: Key): State[Key];
  set<Key extends keyof State>(key: Key, value: State[Key]): void;
  /** Sets a value to what `change` makes of the present one. */
  update<Key extends keyof State>(key: Key, change: (value: State[Key]) => State[Key]): void;
  /** The signal that holds a value. Setting it is the same as `set()`. */
  signal<Key extends keyof State>(key: Key): Signal.State<State[Key]>;
  /** Calls `listener` at once after each change of a value, until the returned function is called. */
  subscribe<Key extends keyof State>(
    key: Key,
    listener: (value: State[Key], previous: State[Key]) => void,
  ): () => void;
}

/** A signal with listeners, since a signal's own watchers may not read it until later. */
class Entry<Value> extends SharedState<Value> {
  readonly listeners = new Set<() => void>();

  override set(value: Value): void {
    super.set(value);
    for (const listener of this.listeners) {
      try {
        Signal.subtle.untrack(listener);
      } catch (error) {
        // As with events, it is reported, and stops neither the setter nor the other listeners.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }
}

/** Makes a store with the keys and first values of `initial`. */
export function createStore<State extends object>(initial: State): Store<State> {
  if (!initial || typeof initial !== 'object' || Array.isArray(initial))
    throw new Error('A store needs an object of keys and values');
  const entries = new Map<PropertyKey, unknown>(
    Object.entries(initial).map(([key, value]) => [key, new Entry(value)]),
  );
  const has = (key: PropertyKey): key is keyof State => entries.has(String(key));
  const signal = <Key extends keyof State>(key: Key): Entry<State[Key]> => {
    if (!has(key)) throw new Error(`The store has no key "${String(key)}"`);
    return entries.get(String(key)) as Entry<State[Key]>;
  };
  return {
    has,
    signal,
    get: (key) => signal(key).get(),
    set: (key, value) => signal(key).set(value),
    update: (key, change) => signal(key).set(change(signal(key).peek())),
    subscribe(key, listener) {
      const entry = signal(key);
      let value = entry.peek();
      // It reads the value afresh, which an earlier listener may have changed again.
      const notify = (): void => {
        const previous = value;
        value = entry.peek();
        if (!Object.is(value, previous)) listener(value, previous);
      };
      entry.listeners.add(notify);
      return () => void entry.listeners.delete(notify);
    },
  };
}
