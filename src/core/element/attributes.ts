// Attributes are the only store of what the app asked for, and properties read and write them. That
// is why the order of arrival cannot matter, a clone is complete, and removal restores the default.

import * as hook from './hooks.js';
import { warn } from './warn.js';

/** Reads an attribute's text, which is null when it is absent. */
export type Reader<T> = (text: string | null, element: Element, name: string) => T;

export const flag: Reader<boolean> = (text) => text !== null;

export const text =
  <Fallback extends string | null>(fallback: Fallback): Reader<string | Fallback> =>
  (text) =>
    text ?? fallback;

/** One of the given words. The first is the default. */
export const keyword =
  <Word extends string>(...words: [Word, ...Word[]]): Reader<Word> =>
  (text, element, name) => {
    const word = text?.trim().toLowerCase() as Word | undefined;
    if (word && words.includes(word)) return word;
    if (word) warn(element, name, `expected one of ${words.join(', ')}`);
    return words[0];
  };

const numberReader =
  (expected: string, accepts: (value: number) => boolean) =>
  <Fallback extends number | null>(fallback: Fallback): Reader<number | Fallback> =>
  (text, element, name) => {
    if (!text) return fallback;
    const value = Number(text);
    // `Number()` also reads blanks, and 0b, 0o and 0x.
    if (!/^\s*$|[box]/i.test(text) && isFinite(value) && accepts(value)) return value;
    warn(element, name, `expected ${expected}`);
    return fallback;
  };

export const number = /* @__PURE__ */ numberReader('a number', () => true);
export const positive = /* @__PURE__ */ numberReader('a number above 0', (value) => value > 0);
export const nonNegative = /* @__PURE__ */ numberReader('a number of 0 or more', (value) => value >= 0);

export function read<T>(element: Element, name: string, reader: Reader<T>): T {
  return reader(element.getAttribute(name), element, name);
}

/** Sets an attribute, or removes it for null and undefined. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | null | undefined,
): void {
  if (value == null) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

/** How to read an attribute that the app sets, or `output` for one that the element writes. */
export type AttributeKind = Reader<unknown> | 'output';

/** Adds to the attributes that a class observes. */
export function observe(elementClass: object, kind: AttributeKind, ...names: string[]): void {
  const observer = elementClass as { [hook.attributeKinds]: Record<string, AttributeKind> };
  // Copied, so that a subclass never adds to its parent's list.
  const kinds = (observer[hook.attributeKinds] = { ...observer[hook.attributeKinds] });
  for (const name of names) kinds[name] = kind;
}

/** TypeScript passes a decorator the prototype. The build passes the class, which is shorter. */
const prototypeOf = (target: object): object => (target as { prototype?: object }).prototype ?? target;

type FieldDecorator = (target: Element, property: string, accessor?: unknown) => void;

const kebabCase = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

const view =
  (reader: Reader<unknown>, kind: AttributeKind, attributeName?: string): FieldDecorator =>
  (target, property, accessor) => {
    const prototype = prototypeOf(target);
    const name = attributeName ?? kebabCase(property);
    observe(prototype.constructor, kind, name);
    if (accessor) return;
    // Vue and Svelte look for a property under the name in the template, or else write false as "false".
    for (const key of [property, name]) {
      Object.defineProperty(prototype, key, {
        configurable: true,
        get(this: Element) {
          return read(this, name, reader);
        },
        // A state has one too: React assigns to any property it finds, and would throw on a getter alone.
        set(this: Element, value: string | number | boolean | null | undefined) {
          if (kind === flag) this.toggleAttribute(name, Boolean(value));
          else if (kind !== 'output') setAttribute(this, name, value);
        },
      });
    }
  };

/**
 * Makes a field a view of its attribute, under the attribute's name too. On an accessor, which does that
 * itself, it only observes.
 */
export const attribute = (reader: Reader<unknown> = flag, attributeName?: string): FieldDecorator =>
  view(reader, reader, attributeName);

/** Makes a field a read-only view of a state attribute, which the element writes itself. */
export const output = (reader: Reader<unknown> = flag): FieldDecorator => view(reader, 'output');
