// A control fires no event when a script changes it, so its setters and methods are wrapped.
//
// The wrappers go into a prototype between the control and its class: React, when it hydrates, does not
// track a control that has a `value` of its own. Where React or user-event has put one there, it hides
// that prototype, and is wrapped in place.

import type { Cleanup } from '../../core/dom/events.js';
import { rootOf } from '../../core/dom/tree.js';

const members = (
  'value values valueAsNumber valueAsDate checked selected selectedIndex files ' +
  'setCustomValidity setRangeText stepUp stepDown'
).split(' ');

type Member = (this: Element, ...values: unknown[]) => unknown;
interface Descriptor {
  configurable?: boolean;
  set?: Member;
  value?: unknown;
}

const listeners = new WeakMap<Element, Set<() => void>>();
/** For each of our wrappers, what it has replaced. */
const originals = new WeakMap<object, Descriptor>();
const layers = new WeakMap<object, object>();

const writerOf = (descriptor?: Descriptor): Member | undefined =>
  descriptor?.set ?? (typeof descriptor?.value === 'function' ? (descriptor.value as Member) : undefined);

function wrap(target: object, name: string, descriptor?: Descriptor): void {
  const write = writerOf(descriptor);
  if (!write || !descriptor!.configurable || originals.has(write)) return;
  const wrapper: Member = function (...values) {
    const result = write.apply(this, values);
    listeners.get(this)?.forEach((listener) => listener());
    return result;
  };
  originals.set(wrapper, descriptor!);
  Object.defineProperty(target, name, { ...descriptor, [descriptor!.set ? 'set' : 'value']: wrapper });
}

const prototypeOf = (object: object): object => Object.getPrototypeOf(object) as object;

const inherited = (object: object | null, name: string): Descriptor | undefined =>
  object
    ? (Object.getOwnPropertyDescriptor(object, name) ?? inherited(prototypeOf(object), name))
    : undefined;

const isLayer = (prototype: object): boolean => layers.get(prototypeOf(prototype)) === prototype;

function layerOver(prototype: object): object {
  let layer = layers.get(prototype);
  if (!layer) {
    layers.set(prototype, (layer = Object.create(prototype) as object));
    for (const name of members) wrap(layer, name, inherited(prototype, name));
  }
  return layer;
}

function intercept(element: Element): void {
  const prototype = prototypeOf(element);
  if (!isLayer(prototype)) Reflect.setPrototypeOf(element, layerOver(prototype));
  for (const name of members) wrap(element, name, Object.getOwnPropertyDescriptor(element, name));
}

function restore(element: Element): void {
  const prototype = prototypeOf(element);
  if (isLayer(prototype)) Reflect.setPrototypeOf(element, prototypeOf(prototype));
  for (const name of members) {
    // A wrapper that someone has wrapped in turn is out of reach, and only passes the value on.
    const original = originals.get(writerOf(Object.getOwnPropertyDescriptor(element, name))!);
    if (original) Object.defineProperty(element, name, original);
  }
}

function watch(element: Element, listener: () => void): Cleanup {
  const own = listeners.get(element) ?? new Set();
  listeners.set(element, own.add(listener));
  return () => {
    own.delete(listener);
    if (own.size === 0) restore(element);
  };
}

/** The elements through which a script can change a control. */
function sourcesOf(control: Element | undefined): Element[] {
  if (!control) return [];
  const { name, form } = control as HTMLInputElement;
  if (!name || !control.matches('input[type=radio]')) return [control, ...control.querySelectorAll('option')];
  return [...rootOf(control).querySelectorAll<HTMLInputElement>('input[type=radio]')].filter(
    (radio) => radio.name === name && radio.form === form,
  );
}

/** Tells of a script's changes to one control at a time. */
export class ScriptWrites {
  readonly #listener: () => void;
  readonly #watched = new Map<Element, Cleanup>();

  constructor(listener: () => void) {
    this.#listener = listener;
  }

  /** Call it at each update, since options and other wrappers come and go. Without a control, it lets go. */
  follow(control?: Element): void {
    const sources = new Set(sourcesOf(control));
    for (const [element, stop] of this.#watched)
      if (!sources.has(element) && this.#watched.delete(element)) stop();
    for (const element of sources) {
      if (!this.#watched.has(element)) this.#watched.set(element, watch(element, this.#listener));
      intercept(element);
    }
  }
}
