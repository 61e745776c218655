// What the user's keyboard prints on its keys. Only some browsers tell; in the others, each key tells when it is pressed.

import { all, type Cleanup } from '../core/dom/events.js';
import { listenShared } from '../core/dom/shared-listeners.js';
import { isReserved } from '../core/input/keys.js';

type LayoutMap = Pick<ReadonlyMap<string, string>, 'get'>;

/** The keys whose meaning depends on the layout. */
const writing =
  /^(Key|Digit|Intl|Bracket|Back(quote|slash)$|(Minus|Equal|Semicolon|Quote|Comma|Period|Slash)$)/;

let told: LayoutMap | undefined;
const learnt = new Map<string, string>();
const watchers = new Set<() => void>();

const tellWatchers = (): void => watchers.forEach((changed) => changed());

/** The character that a key writes, if that is known. */
export const characterOf = (code: string): string | undefined =>
  writing.test(code) ? told?.get(code) || learnt.get(code) : undefined;

async function askBrowser(): Promise<void> {
  try {
    told = await (
      navigator as { keyboard?: { getLayoutMap(): Promise<LayoutMap> } }
    ).keyboard?.getLayoutMap();
  } catch {
    // A frame needs a permission for it.
    return;
  }
  if (told) tellWatchers();
}

function learn(event: KeyboardEvent): void {
  const { code, key = '' } = event;
  const isPlain =
    event.isTrusted && !event.shiftKey && !isReserved(event) && !event.getModifierState?.('AltGraph');
  if (!isPlain || !writing.test(code) || !/^\S$/u.test(key) || learnt.get(code) === key) return;
  learnt.set(code, key);
  // No event tells of a change of layout, but a key that disagrees with the map does.
  if (told && told.get(code) !== key) void askBrowser();
  tellWatchers();
}

/** Calls `changed` when more is known of the layout. */
export function watchLayout(view: Window, changed: () => void): Cleanup {
  if (watchers.size === 0) void askBrowser();
  watchers.add(changed);
  return all(
    // On the window, where a key binding stops the key that it captures. Only the first call for a key does any work.
    listenShared<KeyboardEvent>(view, 'keydown', (event) => learn(event)),
    () => watchers.delete(changed),
  );
}
