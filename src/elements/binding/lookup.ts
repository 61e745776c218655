// Finds the store that holds a key. Every read is of a signal, so a binding follows a new store too.

import { Signal } from '@lit-labs/signals';
import type { Cleanup } from '../../core/dom/events.js';
import { effect } from '../../core/element/effect.js';
import { warn } from '../../core/element/warn.js';
import type { Store } from '../../store/index.js';

export type StoreSignal = Signal.State<Store | undefined>;

const scopes = new WeakMap<Node, StoreSignal>();

/** Read by the bindings that wait for an element to be upgraded. */
export const upgrades = /* @__PURE__ */ new Signal.State({});

export const noteUpgrade = (): void => upgrades.set({});

/** Makes an element a scope, and returns the signal for its store. */
export function addScope(element: Element): StoreSignal {
  const signal: StoreSignal = new Signal.State(undefined);
  scopes.set(element, signal);
  noteUpgrade();
  return signal;
}

/** The scopes around a connected node, nearest first. Slots are not followed: a component's own keys stay its own. */
export function scopesAround(node: Node | undefined): StoreSignal[] {
  const found = [];
  for (; node?.isConnected; node = node.parentNode ?? (node as ShadowRoot).host) found.push(scopes.get(node));
  return found.filter((scope) => scope !== undefined);
}

const echoes = new WeakMap<object, Signal.State<unknown>>();

/** Follows a key whose signal is of a kind that ours cannot track, such as one from another frame. */
function trackForeign(store: Store, key: string): void {
  const signal: object = store.signal(key);
  if (signal instanceof Signal.State) return;
  if (!echoes.has(signal)) {
    // It holds no binding that has stopped, so the subscription may last as long as the store.
    const echo = new Signal.State<unknown>({});
    store.subscribe(key, () => echo.set({}));
    echoes.set(signal, echo);
  }
  echoes.get(signal)!.get();
}

/** The nearest store with a key. Warns if there is none, unless every scope still waits for its store. */
export function findStore(element: Element, attribute: string, key: string): Store | undefined {
  const around = scopesAround(element);
  const store = around.find((scope) => scope.get()?.has(key))?.get();
  if (store) {
    trackForeign(store, key);
    return store;
  }
  upgrades.get();
  if (around.length === 0 || around.some((scope) => scope.get()))
    warn(element, attribute, `no scope around it has the key "${key}"`);
  return undefined;
}

export const asText = (value: unknown): string => String((value as string | null) ?? '');

/** Fills in the `$[key]`s of an attribute. One alone gives its value as it is, and anything else gives text. */
export function fillTemplate(element: Element, attribute: string): [value: unknown, complete: boolean] {
  let complete = true;
  const parts = asText(element.getAttribute(attribute))
    .split(/\$\[([^[\]]*)\]/)
    .map((part, index) => {
      if (index % 2 === 0) return part;
      const store = findStore(element, attribute, part.trim());
      complete &&= Boolean(store);
      return store?.get(part.trim());
    });
  return [parts.length === 3 && !parts[0] && !parts[2] ? parts[1] : parts.map(asText).join(''), complete];
}

/** An effect for an attribute's binding. What it throws becomes a warning. */
export const binding = (element: Element, attribute: string, run: () => void): Cleanup =>
  effect(() => {
    try {
      // A removed element is released only a microtask later.
      if (element.isConnected) run();
    } catch (error) {
      warn(element, attribute, (error as Error).message);
    }
  });
