// Tells each element's `addEventListener` and `removeEventListener` of its events, in the declarations.

import { appendFileSync } from 'node:fs';
import { posix } from 'node:path';
import { eventType, oneLine } from './members.js';

const OPTIONS = { addEventListener: 'AddEventListenerOptions', removeEventListener: 'EventListenerOptions' };

/** These hide the inherited overloads, so they end with the very same two, as a union of elements needs. */
function overloads(name, method) {
  const signature = (generic, type, listener) =>
    `    ${method}${generic}(type: ${type}, listener: ${listener}, options?: boolean | ${OPTIONS[method]}): void;`;
  const from = (map, host) =>
    signature(`<K extends keyof ${map}>`, 'K', `(this: ${host}, event: ${map}[K]) => any`);
  return [
    from(`${name}Events`, name),
    from('HTMLElementEventMap', 'HTMLElement'),
    signature('', 'string', 'EventListenerOrEventListenerObject'),
  ];
}

function declarations({ name, events }, entry) {
  return [
    // An app's own declarations can spell out an alias that is not exported, but not an interface.
    `type ${name}Events = {`,
    ...events.flatMap((event) => [
      `    /** ${oneLine(event.description)} */`,
      `    '${event.name}': ${eventType(event, `import('${entry}')`)};`,
    ]),
    '};',
    `export interface ${name} {`,
    ...Object.keys(OPTIONS).flatMap((method) => overloads(name, method)),
    '}',
    // Without this, a declaration file exports everything in it.
    'export {};\n',
  ].join('\n');
}

/** The interface merges with the class, so it holds through every entry and in an app's subclass. */
export function writeListeners(modules) {
  for (const { path, declarations: elements } of modules) {
    const entry = posix.relative(posix.dirname(path), 'dist/classes.js');
    for (const { name, events: all = [] } of elements) {
      // A plain `Event` adds nothing, and would hide what the platform knows of `input`.
      const events = all.filter(({ type }) => type && type.text !== 'Event');
      if (events.length > 0)
        appendFileSync(path.replace(/\.js$/, '.d.ts'), declarations({ name, events }, entry));
    }
  }
}
