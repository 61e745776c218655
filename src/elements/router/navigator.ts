// Runs a router's navigations, one at a time: ask, guard, load, and then commit or revert.

import type { Signal } from '@lit-labs/signals';
import { all, emit, listen, type Cleanup } from '../../core/dom/events.js';
import * as hook from '../../core/element/hooks.js';
import { Addresses } from './addresses.js';
import { readOffsets } from './arrival.js';
import { routesChanged, type Router } from './contract.js';
import { BrowserHistory, localUrl, MemoryHistory, pathOf, type RouteHistory } from './history.js';
import { watchLinks } from './links.js';
import { compare, Stage, type Cause } from './stage.js';
import { routesOf, type Match } from './table.js';
import type { RouteLocation, RouteParamsInit } from './types.js';

const MAX_REDIRECTS = 20;

const notOurs = (target: string): Error => new Error(`${target} is not a URL of this app.`);

export class RouteNavigator {
  readonly addresses: Addresses;
  isLoading = false;
  readonly #router: Router;
  readonly #stage: Stage;
  readonly #current: Signal.State<RouteLocation | null>;
  #location: RouteLocation | null = null;
  #history!: RouteHistory;
  /** Outlives a move of the router. */
  #memory?: MemoryHistory;
  #pending?: AbortController;
  #mustReconcile = false;
  #markLinks?: () => void;
  #stop?: Cleanup;

  constructor(router: Router, current: Signal.State<RouteLocation | null>) {
    this.#router = router;
    this.#current = current;
    this.#stage = new Stage(router);
    this.addresses = new Addresses(router);
  }

  /** Starts listening, unless it already does. Gives the history while the router is on a page. */
  start(): RouteHistory | undefined {
    const router = this.#router;
    const { addresses } = this;
    const { defaultView, documentElement } = router.ownerDocument;
    if (!router.isConnected || !defaultView) return undefined;
    if (this.#stop) return this.#history;
    const root = localUrl(addresses.table.base);
    const inMemory = router.mode === 'memory';
    const history: RouteHistory = (this.#history = inMemory
      ? (this.#memory ??= new MemoryHistory(root))
      : new BrowserHistory(defaultView, router.mode === 'hash'));
    const stopHistory = history.start(
      () => void this.#go(history.url, 'traverse'),
      () => this.#saveOffsets(),
    );
    const links = watchLinks(router, inMemory ? router : documentElement, {
      urlOf: (link) => addresses.ofLink(link, this.#url),
      isForBrowser: (link, url) => addresses.isForBrowser(link, url),
      hasRoute: (url) => Boolean(addresses.table.find(url)),
      isCurrent: (url) => addresses.isCurrent(url, this.#stage.shown),
      follow: (url) => void this.#go(url, 'push'),
    });
    this.#markLinks = links.mark;
    this.#stop = all(links.stop, stopHistory);
    return history;
  }

  stop(): void {
    this.#pending?.abort();
    this.#finish();
    this.#memory?.revert();
    this.#stop?.();
    this.#stop = undefined;
  }

  /** Shows what the URL leads to among the routes as they are now. */
  reconcile(): void {
    this.#mustReconcile = Boolean(this.#pending);
    try {
      if (!this.#pending) void this.#go(this.start()!.url, 'load');
    } catch (error) {
      this.fail(error, '');
    }
  }

  navigate(target: string, params?: RouteParamsInit | null, replace?: boolean): Promise<boolean> | boolean {
    if (!this.start()) return false;
    const url = this.addresses.ofTarget(target, params, this.#url);
    if (url) return this.#go(url, replace ? 'replace' : 'push');
    this.fail(notOurs(target), target);
    return false;
  }

  fail(error: unknown, url: string): void {
    const init = { detail: { error, url }, bubbles: true, composed: true, cancelable: true };
    if (emit(this.#router, 'navigateerror', init)) console.error(error);
  }

  get #url(): URL {
    return this.#stage.shown?.url ?? this.#history.url;
  }

  #saveOffsets(): void {
    const { shown } = this.#stage;
    if (shown) this.#history.offsets = readOffsets(routesOf(shown).at(-1));
  }

  #setLoading(isLoading: boolean): void {
    this.isLoading = isLoading;
    this.#router[hook.refresh]();
  }

  #finish(): void {
    this.#pending = undefined;
    this.#setLoading(false);
    if (this.#mustReconcile) this.#router[routesChanged]();
  }

  async #go(url: URL, cause: Cause): Promise<boolean> {
    const history = this.#history;
    const earlier = this.#pending;
    const pending = (this.#pending = new AbortController());
    const { signal } = pending;
    earlier?.abort();
    let arrived = false;
    try {
      // The race lets go of a `load` that ignores its signal.
      const aborted = new Promise<boolean>((resolve) => listen(signal, 'abort', () => resolve(false)));
      arrived = await Promise.race([aborted, this.#travel(url, cause, signal, [])]);
    } catch (error) {
      if (!signal.aborted) this.fail(error, pathOf(url));
    }
    if (this.#pending !== pending) return arrived;

    // It was refused, or it failed.
    if (this.#stage.shown) {
      history.revert();
      if (history.reverting) {
        await history.reverting;
        // The way there and back has cost it its target.
        if (this.#url.hash) requestAnimationFrame(() => this.#stop && this.#stage.updateTarget(history));
      }
      if (this.#pending === pending) this.#finish();
      return false;
    }
    this.#finish();
    // With no view to stay on, try the present entry, and then the root.
    const { base, entries } = this.addresses.table;
    const next = cause === 'load' ? localUrl(base) : history.url;
    if (entries[0] && (cause !== 'load' || next.href !== url.href)) await this.#go(next, 'load');
    return false;
  }

  /** @param trail The URLs that have redirected so far. */
  async #travel(url: URL, cause: Cause, signal: AbortSignal, trail: string[]): Promise<boolean> {
    const router = this.#router;
    const { addresses } = this;
    const match = addresses.table.resolve(url);
    if (!match) return false;
    const to = addresses.locationOf(match);
    const from = this.#location;
    const { loading, swaps } = compare(this.#stage.shown, match);
    // Otherwise only the hash is new.
    const isNewPage = swaps || loading[0];
    const asks = isNewPage && from && cause !== 'load' && !trail[0];
    if (asks && !emit(router, 'beforenavigate', { detail: { to, from }, cancelable: true })) return false;

    const context = { ...to, from, signal };
    for (const route of isNewPage ? routesOf(match) : []) {
      const loads = loading.includes(route);
      if (!route.guard && !(loads && route.load)) continue;
      if (signal.aborted) return false;
      this.#setLoading(true);
      const verdict = await route.guard?.(context);
      if (signal.aborted || verdict === false) return false;
      const { name, params } =
        typeof verdict === 'string' || verdict instanceof URL
          ? { name: `${verdict}`, params: null }
          : ((verdict ?? {}) as { name?: string; params?: RouteParamsInit });
      if (name) {
        if (trail.push(to.url) > MAX_REDIRECTS)
          throw new Error(`Redirect loop: ${trail.slice(0, 6).join(' → ')} → …`);
        const next = addresses.ofTarget(name, params, url);
        if (!next) throw notOurs(name);
        await this.#travel(next, cause, signal, trail);
        return false;
      }
      if (loads) await route.load?.(context);
    }

    // Always a pause, so that a listener that navigates never interrupts a swap.
    if (cause !== 'load') await this.#history.reverting;
    const commit = (): boolean => !signal.aborted && this.#commit(match, to, cause, Boolean(trail[0]));
    const page = router.ownerDocument;
    const animates = router.transition && swaps && from && cause !== 'load' && !signal.aborted;
    if (
      !animates ||
      !page.startViewTransition ||
      !matchMedia('(prefers-reduced-motion: no-preference)').matches
    )
      return commit();
    let arrived = false;
    const transition = page.startViewTransition(() => (arrived = commit()));
    // It rejects when a later transition skips this one.
    transition.ready.catch(() => {});
    await transition.updateCallbackDone;
    return arrived;
  }

  #commit(match: Match, location: RouteLocation, cause: Cause, redirected: boolean): true {
    const history = this.#history;
    const isFresh = cause === 'push' || cause === 'replace';
    if (isFresh) this.#saveOffsets();
    // As in a browser, a link to the present URL adds no entry.
    history.commit(match.url, cause === 'push' && match.url.href !== history.url.href);
    if (isFresh || redirected) history.offsets = undefined;
    this.#finish();
    this.#stage.show(match, cause, history, () => {
      if (JSON.stringify(location) !== JSON.stringify(this.#location))
        this.#current.set((this.#location = location));
      return location;
    });
    if (this.#stop) this.#markLinks!();
    return true;
  }
}
