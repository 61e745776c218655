type Originals = Map<PropertyKey, PropertyDescriptor | undefined>;

const key = Symbol.for('bare-elements.testing.originals');
const originalsOf = new WeakMap<object, Originals>();

/**
 * Undoes what another copy of this module did to an object and its prototypes. Jest gives each test file a new
 * window and new modules, but happy-dom's classes, and some of jsdom's, last from one file to the next.
 */
function restore(target: object | null): void {
  if (!target || originalsOf.has(target)) return;
  originalsOf.set(target, new Map());
  const stale = Object.getOwnPropertyDescriptor(target, key)?.value as Originals | undefined;
  for (const [name, descriptor] of stale ?? []) {
    if (descriptor) Reflect.defineProperty(target, name, descriptor);
    else Reflect.deleteProperty(target, name);
  }
  stale?.clear();
  restore(Reflect.getPrototypeOf(target));
}

function define(target: object, name: PropertyKey, descriptor: PropertyDescriptor): void {
  restore(target);
  const originals = originalsOf.get(target)!;
  if (!originals.has(name)) originals.set(name, Object.getOwnPropertyDescriptor(target, name));
  Object.defineProperty(target, key, { value: originals, configurable: true });
  Object.defineProperty(target, name, { ...descriptor, configurable: true });
}

/** Whether the DOM comes without a member. */
export function lacks(target: object, name: string): boolean {
  restore(target);
  return !(name in target);
}

/** Sets methods and accessors, over any that are there. */
export function replace<T extends object>(target: T, members: object & ThisType<T>): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    define(target, name, descriptor);
}

/** Adds those of the methods and accessors that are missing. */
export function fill<T extends object>(target: T, members: object & ThisType<T>): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    if (lacks(target, name)) define(target, name, descriptor);
}

type Method = (...args: never[]) => unknown;

/** Puts a function around a method. It gets the object, the original bound to that, and the arguments. */
export function wrap<T extends object, Name extends keyof T>(
  target: T,
  name: Name,
  around: (self: T, original: T[Name], ...args: Parameters<Extract<T[Name], Method>>) => unknown,
): void {
  restore(target);
  const original = target[name] as Method;
  function value(this: T, ...args: Parameters<Extract<T[Name], Method>>): unknown {
    return around(this, original.bind(this) as T[Name], ...args);
  }
  define(target, name, { value, writable: true });
}

function descriptorOf(target: object, name: PropertyKey): PropertyDescriptor {
  restore(target);
  return Object.getOwnPropertyDescriptor(target, name) ?? descriptorOf(Reflect.getPrototypeOf(target)!, name);
}

/** Passes what a getter returns through a function. */
export function wrapGetter<T extends object, Name extends keyof T>(
  target: T,
  name: Name,
  change: (self: T, value: T[Name]) => unknown,
): void {
  const original = descriptorOf(target, name);
  define(target, name, {
    ...original,
    get(this: T) {
      return change(this, original.get!.call(this) as T[Name]);
    },
  });
}

/** Calls a function whenever a property has been set. */
export function afterSetting<T extends object>(target: T, name: keyof T, react: (self: T) => void): void {
  const original = descriptorOf(target, name);
  define(target, name, {
    ...original,
    set(this: T, value: unknown) {
      original.set!.call(this, value);
      react(this);
    },
  });
}

/** Sets globals, also on the window where that is another object. */
export function expose(globals: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(globals)) {
    for (const scope of new Set([globalThis, window]))
      Object.defineProperty(scope, name, { value, writable: true, configurable: true });
  }
}

export function exposeMissing(globals: Record<string, unknown>): void {
  expose(Object.fromEntries(Object.entries(globals).filter(([name]) => !Reflect.get(globalThis, name))));
}
