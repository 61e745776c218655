import { URLPattern } from 'urlpattern-polyfill/urlpattern';
import { exposeMissing, fill, wrap } from './patch.js';

/** Node has these too, but a DOM takes only its own. */
const domsOwn = ['Event', 'CustomEvent', 'EventTarget', 'DOMException', 'FormData', 'Blob', 'File'];

/** For a DOM that was set up by hand, with only `window` and `document` global: makes the rest global. */
export function shareGlobals(): void {
  if ((window as unknown) === globalThis) return;
  const names = new Set(Object.getOwnPropertyNames(window));
  for (const name of ['getComputedStyle', 'matchMedia', 'requestAnimationFrame', 'cancelAnimationFrame'])
    if (name in window) names.add(name);

  for (const name of names) {
    if (name.startsWith('_') || (name in globalThis && !domsOwn.includes(name))) continue;
    Object.defineProperty(globalThis, name, {
      configurable: true,
      get(): unknown {
        const value: unknown = Reflect.get(window, name);
        return typeof value === 'function' && /^[a-z]/.test(name) ? value.bind(window) : value;
      },
      set: (value: unknown) => Reflect.set(window, name, value),
    });
  }

  // `AbortController` stays Node's, for the sake of `fetch()`, and jsdom refuses its signals.
  wrap(EventTarget.prototype, 'addEventListener', (target = window, add, type, listener, options) => {
    if (typeof options !== 'object' || !options?.signal) return add(type, listener, options);
    const { signal, ...rest } = options;
    if (signal.aborted) return;
    add(type, listener, rest);
    signal.addEventListener('abort', () => target.removeEventListener(type, listener, rest));
  });
}

const FRAME = 16;

/** Jest's jsdom hides Node's own. An import would fail in a browser. */
function nodesTextDecoder(): unknown {
  const { process } = globalThis as {
    process?: { getBuiltinModule?(name: string): { TextDecoder: unknown } };
  };
  return process?.getBuiltinModule?.('node:util').TextDecoder;
}

function readBytes(blob: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error!);
    reader.readAsArrayBuffer(blob);
  });
}

export function fillGlobals(): void {
  fill(window.performance, { getEntriesByType: () => [] });
  fill(Blob.prototype, {
    arrayBuffer(): Promise<ArrayBuffer> {
      return readBytes(this);
    },
  });
  exposeMissing({
    URLPattern,
    TextDecoder: nodesTextDecoder(),
    requestAnimationFrame: (callback: FrameRequestCallback) =>
      window.setTimeout(() => callback(performance.now()), FRAME),
    cancelAnimationFrame: (id: number) => window.clearTimeout(id),
    matchMedia: (media: string) =>
      Object.assign(new EventTarget(), { media, matches: false, addListener() {}, removeListener() {} }),

    PointerEvent: class PointerEvent extends MouseEvent {
      constructor(type: string, init: PointerEventInit = {}) {
        super(type, init);
        const { pointerId = 0, pointerType = '', isPrimary = false } = init;
        Object.assign(this, { pointerId, pointerType, isPrimary });
      }
    },

    ToggleEvent: class ToggleEvent extends Event {
      constructor(type: string, init: ToggleEventInit = {}) {
        super(type, init);
        const { oldState = '', newState = '' } = init;
        Object.assign(this, { oldState, newState });
      }
    },
  });
}
