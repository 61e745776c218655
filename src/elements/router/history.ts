// The three modes, behind one interface. Every URL that passes through it is a local one.

import { all, listen, type Cleanup } from '../../core/dom/events.js';

// Stands in for the page's origin, which a file or a sandboxed frame does not have. Never requested.
const LOCAL = 'http://route.invalid';

/** Parses a path with its query and hash. A second slash at its start would later read as a host. */
export const localUrl = (path: string): URL => new URL(LOCAL + path.replace(/^[/\\]*/, '/'));

export const pathOf = (url: URL): string => url.pathname + url.search + url.hash;

/** Where an address leads within this site. Nothing if it leads elsewhere, or is not one. */
export function parseUrl(address: string, from: string | URL, page: Location): URL | undefined {
  if (!URL.canParse(address, from)) return undefined;
  const url = new URL(address, from);
  const isLocal = url.origin === LOCAL || (url.protocol === page.protocol && url.host === page.host);
  return isLocal ? localUrl(pathOf(url)) : undefined;
}

/**
 * Back and Forward move a history first and ask afterwards. So its present entry may not be the one
 * that is shown, until the router either commits it or reverts.
 */
export interface RouteHistory {
  /** The present entry's URL. */
  readonly url: URL;
  /** The scroll offsets of the entry that is shown. */
  offsets?: number[];
  /** Pending while a revert is under way. */
  readonly reverting?: Promise<void>;
  /** Calls `moved` after Back or Forward, and `leaving` for a last update of `offsets`. */
  start(moved: () => void, leaving: () => void): Cleanup | undefined;
  go(delta: number): void;
  /** Makes the URL the one that is shown, in a new entry or in the present one. */
  commit(url: URL, push: boolean): void;
  /** Returns to the entry that is shown. */
  revert(): void;
  /** Makes what a hash names the document's `:target`, and leaves the entry as it is. It may scroll and focus. */
  target?(hash: string): void;
}

export class MemoryHistory implements RouteHistory {
  readonly #entries: { url: URL; offsets?: number[] }[];
  #present = 0;
  #shown = 0;
  #moved?: () => void;

  constructor(url: URL) {
    this.#entries = [{ url }];
  }

  get url(): URL {
    return this.#entries[this.#present]!.url;
  }

  get offsets(): number[] | undefined {
    return this.#entries[this.#shown]!.offsets;
  }

  set offsets(offsets) {
    this.#entries[this.#shown]!.offsets = offsets;
  }

  start(moved: () => void, leaving: () => void): undefined {
    this.#moved = all(leaving, moved);
  }

  go(delta: number): void {
    if (!this.#entries[this.#present + delta]) return;
    this.#present += delta;
    this.#moved?.();
  }

  commit(url: URL, push: boolean): void {
    if (push) this.#entries.splice(++this.#present, Infinity, { url });
    this.#entries[(this.#shown = this.#present)]!.url = url;
  }

  revert(): void {
    this.#present = this.#shown;
  }
}

/** Names an entry's number in `history.state`, and the scroll offsets in `sessionStorage`. */
const KEY = 'bare-router';
// A go() that leads nowhere fires no event.
const REVERT_TIMEOUT = 2000;

type State = { [KEY]?: number } | null;

/** History and hash mode. Entries are numbered, since not every browser tells how far Back went. */
export class BrowserHistory implements RouteHistory {
  reverting?: Promise<void>;
  readonly #view: Window;
  readonly #history: History;
  readonly #inHash: boolean;
  #offsets: Record<number, number[] | undefined> = {};
  #shown = -1;
  #shownUrl = localUrl('/');
  #length = 0;
  #hasMoved = false;
  #isTargeting = false;
  /** Whether the `popstate` that `target()` causes may be still to come. */
  #isEchoDue = false;
  #stepBack?: (stops?: boolean) => void;

  constructor(view: Window, inHash: boolean) {
    this.#view = view;
    this.#history = view.history;
    this.#inHash = inHash;
  }

  get url(): URL {
    const { pathname, search, hash } = this.#view.location;
    if (!this.#inHash) return localUrl(pathname + search + hash);
    // A hash that is no path is an anchor in the view.
    return /^#[^/]/.test(hash) ? new URL(hash, this.#shownUrl) : localUrl(hash.slice(1));
  }

  get offsets(): number[] | undefined {
    return this.#offsets[this.#shown];
  }

  set offsets(offsets) {
    this.#offsets[this.#shown] = offsets;
  }

  start(moved: () => void, leaving: () => void): Cleanup {
    const view = this.#view;
    const history = this.#history;
    const { scrollRestoration } = history;
    this.#withStorage((storage) => (this.#offsets = JSON.parse(storage.getItem(KEY) ?? '{}') as []));
    this.#shown = this.#present();
    // The browser would scroll before the view is there.
    history.scrollRestoration = 'manual';
    let wasClicked = false;
    const onClick = (): void => {
      wasClicked = true;
      leaving();
    };
    return all(
      // Firefox scrolls to an anchor before it tells of the new entry.
      listen(view, 'click', onClick, { capture: true }),
      listen(view, 'popstate', () => {
        if (this.#isEcho()) return;
        if (history.state || !wasClicked) leaving();
        wasClicked = false;
        this.#hasMoved = !this.#stepBack;
        (this.#stepBack ?? moved)();
      }),
      listen(view, 'pagehide', () => {
        leaving();
        this.#withStorage((storage) => storage.setItem(KEY, JSON.stringify(this.#offsets)));
      }),
      () => {
        this.#stepBack?.(true);
        history.scrollRestoration = scrollRestoration;
      },
    );
  }

  go(delta: number): void {
    this.#history.go(delta);
  }

  commit(url: URL, push: boolean): void {
    const history = this.#history;
    const { pathname, search, href } = this.#view.location;
    const address = new URL((this.#inHash ? `${pathname}${search}#` : '') + pathOf(url), href);
    let index = this.#present();
    if (push) {
      history.pushState({ [KEY]: ++index }, '', address);
      // A new entry is the last, which mends a count that the app's own entries have put off.
      if (index < history.length - 1) history.replaceState({ [KEY]: (index = history.length - 1) }, '');
    } else if (url.href !== this.url.href) history.replaceState(history.state, '', address);
    this.#length = history.length;
    this.#shown = index;
    this.#shownUrl = url;
    this.#hasMoved = false;
  }

  revert(): void {
    if (!this.#hasMoved) return;
    this.#hasMoved = false;
    this.reverting = new Promise((resolve) => {
      const isAstray = (): boolean => this.url.pathname !== this.#shownUrl.pathname;
      const finish = (repairs = true): void => {
        clearTimeout(timer);
        this.reverting = this.#stepBack = undefined;
        // The app's own entries can put the count off. The URL must still agree with the view.
        if (repairs && isAstray()) this.commit(this.#shownUrl, true);
        resolve();
      };
      const timer = setTimeout(finish, REVERT_TIMEOUT);
      this.#stepBack = (stops) => {
        if (stops) return finish(false);
        // From an entry without a number, it feels its way back to one that has one.
        const index = (this.#history.state as State)?.[KEY];
        const delta = index === undefined ? (isAstray() ? -1 : 0) : this.#shown - index;
        if (delta) this.go(delta);
        else finish();
      };
    });
    this.#stepBack!();
  }

  // Only a real navigation to a fragment sets `:target`. One to the present URL fires no `hashchange`.
  target(hash: string): void {
    if (this.reverting) return;
    const history = this.#history;
    const { location } = this.#view;
    const { href } = location;
    const state: unknown = history.state;
    const address = new URL(hash, href).href;
    if (address !== href) history.replaceState(state, '', address);
    this.#isTargeting = this.#isEchoDue = true;
    location.replace(address);
    this.#isTargeting = false;
    history.replaceState(state, '', href);
  }

  #isEcho(): boolean {
    const isDue = this.#isEchoDue;
    this.#isEchoDue = false;
    const isShown = (this.#history.state as State)?.[KEY] === this.#shown;
    return this.#isTargeting || (isDue && isShown && this.url.href === this.#shownUrl.href);
  }

  /** The present entry's number. An anchor's or the app's own has none yet, and is given the likeliest. */
  #present(): number {
    const history = this.#history;
    const { length } = history;
    const state = (history.state ?? {}) as NonNullable<State>;
    let index = state[KEY];
    if (index === undefined) {
      // A second click on an anchor replaces its entry.
      const step = this.#hasMoved && !(this.url.hash && this.url.href === this.#shownUrl.href) ? 1 : 0;
      // The length stops growing at the browser's limit, while the numbers go on.
      index = Math.max(this.#shown + step, length === this.#length ? 0 : length - 1);
      if (index !== this.#shown) delete this.#offsets[index];
      // The app's state is kept. Only a plain object has room for the number.
      if (state.constructor?.name === 'Object') history.replaceState({ ...state, [KEY]: index }, '');
    }
    this.#length = length;
    return index;
  }

  #withStorage(use: (storage: Storage) => void): void {
    try {
      use(this.#view.sessionStorage);
    } catch {
      // Where storage is blocked, only a reload loses the scroll position.
    }
  }
}
