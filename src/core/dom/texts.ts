// The texts that the kit speaks or shows by itself. Each family keeps its own English, so that an app ships
// only that of its elements.

import type { ReactiveElement } from '@lit/reactive-element';

const replaced: Record<string, unknown> = {};
const speakers = new Set<ReactiveElement>();

export function replaceTexts(texts: object): void {
  Object.assign(replaced, texts);
  for (const speaker of speakers) speaker.requestUpdate();
}

/** A family's texts as they stand at each reading: the app's where it has given one, and else these. */
export const replaceable = <Texts extends object>(english: Texts): Readonly<Texts> =>
  new Proxy(english, {
    get(_, key: string) {
      const own = english[key as keyof Texts];
      const given = replaced[key] ?? own;
      // A language without plurals or word order to mind may give plain text for a function.
      return typeof own === 'function' && typeof given !== 'function' ? () => given : given;
    },
  });

/** Updates an element that shows texts when the app replaces them. */
export function followTexts(host: ReactiveElement): void {
  host.addController({
    hostConnected() {
      speakers.add(host);
      if (host.hasUpdated) host.requestUpdate();
    },
    hostDisconnected: () => speakers.delete(host),
  });
}
