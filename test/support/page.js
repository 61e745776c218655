// Mounting, waiting and watching. Importing this cleans up after each test, and fails a test that
// leaves an uncaught error or a warning that it did not expect.

import { expect } from 'chai';
import { releaseInput } from './input.js';

const mounted = [];
const errors = [];
const warnings = [];

addEventListener('unhandledrejection', (event) => errors.push(event.reason));
console.warn = (...parts) => warnings.push(parts.join(' '));

/** The warnings given since the last call. */
export const takeWarnings = () => warnings.splice(0);

/** Waits for warnings that a later task gives, and takes them. */
export const nextWarnings = () => until(() => warnings.length > 0).then(takeWarnings);

before(releaseInput);

afterEach(async () => {
  for (const node of mounted.splice(0)) node.remove();
  await releaseInput();
  scrollTo(0, 0);
  const unexpected = [...errors.splice(0), ...takeWarnings()];
  if (unexpected.length > 0) throw new Error(`Unexpected in the console: ${unexpected.join('\n')}`);
});

/** Resolves after the renders and other microtasks that are pending, and the tasks already queued. */
export const settled = () => new Promise((resolve) => setTimeout(resolve));

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Waits until the function returns something truthy, and returns that. */
export async function until(condition, timeout = 10_000) {
  const deadline = performance.now() + timeout;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) expect.fail(`Never became true: ${condition}`);
    await nextFrame();
  }
}

/** Adds a node to the page for the length of the test. */
export function attach(node, parent = document.body) {
  mounted.push(node);
  parent.append(node);
  return node;
}

/** Puts markup on the page. Returns `root`, which holds it, and each element that has an id. */
export async function mount(markup) {
  const root = attach(document.createElement('div'));
  root.style.margin = '20px';
  root.innerHTML = markup;
  const byId = Object.fromEntries([...root.querySelectorAll('[id]')].map((element) => [element.id, element]));
  await settled();
  return { root, ...byId };
}

/** Loads a theme for the tests of a `describe`. */
export function useTheme(name = 'clean') {
  const link = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: `/themes/${name}.css`,
  });
  before(
    () => new Promise((onload, onerror) => document.head.append(Object.assign(link, { onload, onerror }))),
  );
  after(() => link.remove());
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);

/** A live list of what `describe` makes of each event of the space-separated types. */
export function record(target, types, describe = (event) => event.type) {
  const seen = [];
  const listener = (event) => seen.push(describe(event));
  for (const type of types.split(' ')) target.addEventListener(type, listener);
  mounted.push({
    remove: () => types.split(' ').forEach((type) => target.removeEventListener(type, listener)),
  });
  return seen;
}

/** The focused element, looking into shadow roots. */
export function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Fails unless both are the same node. Chai would hang on printing a node. */
export function expectSame(actual, expected) {
  const describe = (node) => node?.cloneNode?.().outerHTML ?? String(node);
  expect(actual === expected, `${describe(actual)} should be ${describe(expected)}`).to.equal(true);
}

export const expectFocus = (element) => expectSame(focused(), element);

export const entries = (form) => [...new FormData(form)].map(([name, value]) => `${name}=${value}`);
