// The texts that the kit speaks or shows by itself. Each family keeps its own English, so that an app ships
// only that of its elements. The app's are on the global object, where every copy of the package finds them.

import type { ReactiveElement } from '@lit/reactive-element';

/** A function returns undefined to leave a case to the English. */
export type GivenText = string | ((...values: unknown[]) => string | undefined);

export const givenTexts = (): Record<string, GivenText | undefined> =>
  ((globalThis as Record<symbol, Record<string, GivenText>>)[Symbol.for('bare-elements.texts')] ??= {});

/** The connected elements that show texts. */
export const speakers = (): Set<ReactiveElement> =>
  ((globalThis as Record<symbol, Set<ReactiveElement>>)[Symbol.for('bare-elements.speakers')] ??= new Set());

/** A family's texts as they stand at each reading: the app's where it has given one, and else these. */
export const replaceable = <Texts extends object>(english: Texts): Readonly<Texts> =>
  new Proxy(english, {
    get(_, key: string) {
      const own = english[key as keyof Texts] as GivenText;
      const given = givenTexts()[key];
      return typeof given === 'function' && typeof own === 'function'
        ? (...values: unknown[]) => given(...values) ?? own(...values)
        : (given ?? own);
    },
  });

/** Updates an element that shows texts when the app replaces them. */
export function followTexts(host: ReactiveElement): void {
  host.addController({
    hostConnected() {
      speakers().add(host);
      if (host.hasUpdated) host.requestUpdate();
    },
    hostDisconnected: () => speakers().delete(host),
  });
}
