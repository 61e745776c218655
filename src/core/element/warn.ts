const given = new WeakMap<Element, Set<string>>();

/** Tells the author, once for each element, that an attribute needs mending. */
export function warn(element: Element, attribute: string, cause: string): void {
  const value = element.getAttribute(attribute);
  const message = `<${element.localName} ${attribute}${value === null ? '' : `="${value}"`}>: ${cause}.`;
  const messages = given.get(element) ?? new Set();
  if (messages.has(message)) return;
  given.set(element, messages.add(message));
  console.warn(message);
}

/** What an app has given for a property that takes a function. Anything else is none, and is warned of. */
export function asFunction<F>(
  element: Element,
  property: string,
  given: F | null | undefined,
): F | undefined {
  if (typeof given === 'function') return given;
  if (given) warn(element, property, 'expected a function');
  return undefined;
}
