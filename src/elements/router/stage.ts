// Puts a match on the page: swaps the views, and then sees to the title, focus and scroll.

import { Announcer } from '../../core/dom/announce.js';
import { deepActiveElement } from '../../core/dom/focus.js';
import { closest } from '../../core/dom/tree.js';
import { focusView, inPlace, moveFocus, restoreOffsets, scrollToStart } from './arrival.js';
import { present, reportLoad, type Router } from './contract.js';
import { anchorOf, isTop, reveal } from './fragment.js';
import type { RouteHistory } from './history.js';
import { BareRoute } from './route.js';
import { keptDepth, routesOf, type Match } from './table.js';
import type { RouteLocation } from './types.js';

/** `load` is no step that anyone took: the first view, or a new one after the routes have changed. */
export type Cause = 'push' | 'replace' | 'traverse' | 'load';

/** What a navigation changes. */
export interface Change {
  /** The routes that get `pageunload`, innermost first. */
  unloading: BareRoute[];
  /** The routes that get `load` and `pageload`, outermost first. */
  loading: BareRoute[];
  /** How many routes keep their view. */
  depth: number;
  /** Whether any view comes or goes. */
  swaps: boolean;
}

export function compare(from: Match | undefined, to: Match): Change {
  const depth = keptDepth(from, to);
  const swaps = Boolean(from?.entry.chain[depth] ?? to.entry.chain[depth]);
  // A new query reloads the innermost route in place, so that a search field keeps its text and focus.
  const start = !swaps && from!.url.search !== to.url.search ? depth - 1 : depth;
  return {
    unloading: routesOf(from).slice(start).reverse(),
    loading: routesOf(to).slice(start),
    depth,
    swaps,
  };
}

export class Stage {
  shown?: Match;
  readonly #router: Router;
  readonly #announcer: Announcer;
  /** Speaks the title of the view that is shown, if that is still due. */
  #announce?: () => void;
  #routeTitle?: string;
  #documentTitle?: string;

  constructor(router: Router) {
    this.#router = router;
    this.#announcer = new Announcer(router);
  }

  /** @param arrive Called between the old views and the new ones. */
  show(to: Match, cause: Cause, history: RouteHistory, arrive: () => RouteLocation): void {
    const { offsets } = history;
    const router = this.#router;
    const page = router.ownerDocument;
    const from = this.shown;
    const { unloading, loading, depth, swaps } = compare(from, to);
    const focused = deepActiveElement(page);

    if (swaps) this.#announce?.();
    for (const route of unloading) route[reportLoad]();
    if (swaps) for (const route of unloading) route[present](false);
    this.shown = to;
    const location = arrive();
    const routeTitle = this.#setTitle(to, swaps);
    const { title } = page;
    // A route from its parent's old template has gone with it. Its successor reports itself.
    const entering = loading.filter((route) => route.isConnected);
    for (const route of entering) route[present](true);
    for (const route of entering) route[reportLoad](location);

    const routes = routesOf(to).filter((route) => route.isConnected);
    const view = routes[depth] ?? routes.at(-1);
    const isStep = from && cause !== 'load';
    if (!view) return;
    if (swaps && isStep) {
      focusView(view, focused);
      this.#announce = () => {
        this.#announce = undefined;
        const heading = view.querySelector<HTMLElement>('h1,h2,h3');
        // A title that a `pageload` listener has set comes first.
        this.#announcer.say((page.title === title && (routeTitle ?? heading?.innerText)) || page.title);
      };
      // By then, bindings and components have filled the heading in.
      requestAnimationFrame(() => this.#announce?.());
    }

    const { hash } = to.url;
    const isShown = (): boolean => router.isConnected && this.shown!.url.href === to.url.href;
    // Returns false if what it should scroll to is not there yet.
    const scroll = (): boolean => {
      const anchor = anchorOf(router, to.url);
      if (anchor) reveal(anchor);
      if (anchor && cause !== 'traverse') this.updateTarget(history);
      if (offsets) return restoreOffsets(routes.at(-1), offsets) && Boolean(anchor ?? !hash);
      if (!anchor && isTop(to.url)) {
        scrollToStart(routes[0]!, router.mode !== 'memory');
        return true;
      }
      anchor?.scrollIntoView();
      if (anchor && isStep && cause !== 'traverse') moveFocus(anchor);
      if (!anchor && swaps && isStep) scrollToStart(view, router.mode !== 'memory' && !depth);
      return Boolean(anchor ?? !hash);
    };
    const isNewAnchor = hash && hash !== from?.url.hash;
    const isNewPlace = swaps || cause === 'traverse' || (isStep && (!loading[0] || isNewAnchor));
    // Components in the view render a moment later, and still before the frame.
    if (isNewPlace && !scroll()) requestAnimationFrame(() => isShown() && scroll());
    if (!hash && !from?.url.hash) return;
    // On Back and Forward the browser chooses a target too, and may not have done so yet.
    if (cause === 'traverse') requestAnimationFrame(() => router.isConnected && this.updateTarget(history));
    else this.updateTarget(history);
  }

  /** Makes `:target` agree with the URL that is shown. */
  updateTarget(history: RouteHistory): void {
    if (!history.target) return;
    const router = this.#router;
    const page = router.ownerDocument;
    const { url } = this.shown!;
    const anchor = anchorOf(router, url);
    // A browser looks for no target in a shadow root.
    const wanted = anchor && page.contains(anchor) ? anchor : null;
    if (page.querySelector(':target') === wanted) return;
    // A fragment that names nothing clears it.
    inPlace(wanted ?? router, () => history.target!(wanted ? url.hash : '#/'));
  }

  #setTitle({ entry }: Match, swaps: boolean): string | undefined {
    const page = this.#router.ownerDocument;
    const title =
      entry.chain.map(({ element }) => element.getAttribute('page-title')).findLast(Boolean) ?? undefined;
    // A router inside another's route is not the page.
    if ((title !== this.#routeTitle || (swaps && title)) && !closest(this.#router, BareRoute)) {
      if (!this.#routeTitle) this.#documentTitle = page.title;
      page.title = title ?? this.#documentTitle!;
    }
    return (this.#routeTitle = title);
  }
}
