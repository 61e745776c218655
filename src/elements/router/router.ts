import { css } from '@lit/reactive-element';
import { all, type Cleanup } from '../../core/dom/events.js';
import { listenShared } from '../../core/dom/shared-listeners.js';
import { attribute, flag, keyword, output, text } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { receiveCommands } from '../../core/input/commands.js';
import { SharedState } from '../../store/shared-state.js';
import { routesChanged, type Router } from './contract.js';
import { RouteNavigator } from './navigator.js';
import type { RouteLocation, RouteParamsInit } from './types.js';

/** Whether `DOMContentLoaded` is still to come. `readyState` alone does not tell. */
function isStarting(page: Document): boolean {
  const [timing] = page.defaultView!.performance.getEntriesByType(
    'navigation',
  ) as PerformanceNavigationTiming[];
  return (
    page.readyState === 'loading' ||
    (page.readyState !== 'complete' && timing?.domContentLoadedEventStart === 0)
  );
}

/**
 * Shows the route that the URL names, and takes over the links to its routes. In memory mode it
 * switches between screens and leaves the URL alone.
 *
 * @tag bare-router
 * @slot - The routes, and anything around them.
 * @fires {BeforeNavigateEvent} beforenavigate - A navigation begins, Back and Forward included. Cancel it to stay.
 * @fires {RouteEvent} pageload - From a route: its view is on the page, or its query has changed.
 * @fires {RouteEvent} pageunload - From a route: ends each `pageload`.
 * @fires {NavigateErrorEvent} navigateerror - A navigation has failed. It bubbles. Cancel it to keep the error out of the console.
 */
export class BareRouter extends BareElement implements Router {
  static override styles = css`:host { display: block; }`;

  /** Where the route is kept: in the URL's path, in its hash, or in memory. */
  @attribute(keyword('history', 'hash', 'memory')) declare mode: 'history' | 'hash' | 'memory';
  /** The path that all routes are below, such as `/shop`. Hash mode needs none. */
  @attribute(text('')) declare base: string;
  /** The name of the route for the root URL. Without it, that is the first route. */
  @attribute(text('')) declare defaultRoute: string;
  /** Swaps views in a view transition, unless the user prefers reduced motion. */
  @attribute(flag) declare transition: boolean;

  /** A navigation is waiting for a `guard` or a `load`. */
  @output() declare readonly loading: boolean;

  readonly #current = new SharedState<RouteLocation | null>(null);
  readonly #navigator = new RouteNavigator(this, this.#current);
  #stopListening?: Cleanup;
  #isScheduled = false;

  /** The route that is shown, or null before the first. It is tracked as a signal. */
  get current(): RouteLocation | null {
    return this.#current.get();
  }

  /**
   * Goes to a route by its name, or to a URL, and resolves to whether it arrived there. It rejects for
   * an unknown name or a missing param.
   */
  async navigate(
    to: string | URL,
    params?: RouteParamsInit | null,
    options?: { replace?: boolean },
  ): Promise<boolean> {
    return this.#navigator.navigate(`${to}`, params, options?.replace);
  }

  /** The address of a named route, for a link. Params that its path does not use go into the query. */
  href(name: string, params?: RouteParamsInit | null): string {
    return this.#navigator.addresses.href(name, params);
  }

  /** Goes back one entry, if there is one. */
  back(): void {
    this.#navigator.start()?.go(-1);
  }

  /** Goes forward one entry, if there is one. */
  forward(): void {
    this.#navigator.start()?.go(1);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopListening = all(
      receiveCommands(this, (command, source) => {
        const to = source?.getAttribute('value') ?? '';
        if (command === '--back') this.back();
        if (command === '--navigate') this.navigate(to).catch((error) => this.#navigator.fail(error, to));
      }),
      listenShared(this.ownerDocument, 'DOMContentLoaded readystatechange', () => this[routesChanged]()),
    );
    this[routesChanged]();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.();
    this.#navigator.stop();
  }

  [routesChanged](): void {
    this.#navigator.addresses.forget();
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      // Until the page's scripts have run, a route may be half parsed, or lack its guard.
      if (!this.isConnected || !this.ownerDocument.defaultView || isStarting(this.ownerDocument)) return;
      this.#navigator.reconcile();
    });
  }

  override [hook.attributeChanged](name: string): void {
    super[hook.attributeChanged](name);
    if (name === 'mode') this.#navigator.stop();
    this[routesChanged]();
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('loading', this.#navigator.isLoading);
  }
}
