// Runs the specs under Node's own runner, with nothing of the DOM global but `window` and `document`.

import { after, afterEach, describe, it } from 'node:test';
import { expect } from 'expect';

if (process.argv[2] === 'jsdom') {
  const { JSDOM } = await import('jsdom');
  globalThis.window = new JSDOM('', { url: 'http://localhost/' }).window;
} else {
  const { Window } = await import('happy-dom');
  globalThis.window = new Window({ url: 'http://localhost/' });
}
globalThis.document = window.document;
await import('bare-elements/testing');
// A second copy must change nothing.
await import(`${import.meta.resolve('bare-elements/testing')}?again`);

Object.assign(globalThis, { afterEach, describe, it, expect });
after(() => (window.happyDOM ?? window).close());
await import('./all.spec.js');
