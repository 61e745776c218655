// Translates between what apps write (names, URLs, links) and a router's local URLs.

import { contains } from '../../core/dom/tree.js';
import type { Router } from './contract.js';
import { localUrl, parseUrl, pathOf } from './history.js';
import { assignParams, buildUrl, trimPath } from './paths.js';
import { RouteTable, type Match } from './table.js';
import type { RouteLocation, RouteParamsInit } from './types.js';

const isOnPage = (url: URL | undefined, { pathname, search }: Location): boolean =>
  url?.pathname === pathname && url.search === search;

/** Whether a link names only a place in the page, and no page. */
export const isAnchor = (link: Element): boolean => /^\s*#(?!\/)/.test(link.getAttribute('href')!);

export class Addresses {
  readonly #router: Router;
  #table?: RouteTable;

  constructor(router: Router) {
    this.#router = router;
  }

  get table(): RouteTable {
    return (this.#table ??= new RouteTable(this.#router));
  }

  forget(): void {
    this.#table = undefined;
  }

  href(name: string, params?: RouteParamsInit | null): string {
    const entry = this.table.named(name);
    if (!entry) throw new Error(`No route is named "${name}".`);
    return this.#format(buildUrl(entry.path, params));
  }

  locationOf({ entry, params, url }: Match): RouteLocation {
    return { name: entry.name, params, url: this.#format(pathOf(url)) };
  }

  /** Where a name or a URL leads. Nothing for another site's URL; throws for an unknown name. */
  ofTarget(target: string, params: RouteParamsInit | null | undefined, from: URL): URL | undefined {
    const { table } = this;
    if (table.named(target) || !/[/:?#]|^\./.test(target))
      return this.#parse(this.href(target, params), from);
    let url = this.#parse(target, from);
    // A path may leave the base out.
    if (url && !`${url.pathname}/`.startsWith(`${table.base}/`))
      url = target[0] === '/' ? localUrl(table.base + pathOf(url)) : undefined;
    if (url) assignParams(url.searchParams, params);
    return url;
  }

  /** Where a link leads, unless it is none of this router's business. */
  ofLink(link: Element, from: URL): URL | undefined {
    const router = this.#router;
    const { mode } = router;
    const { location } = router.ownerDocument;
    const href = link.getAttribute('href')!.trim();
    if (mode === 'history') {
      const url = parseUrl(href, link.baseURI, location);
      return href[0] === '#' && isOnPage(url, location) ? undefined : url;
    }
    // Outside these routers, a path is a page of the site. An anchor would wipe out a route in the hash.
    const isInside = contains(router, link);
    const isOurs = mode === 'hash' ? isInside || /^#|#\//.test(href) : isInside && !isAnchor(link);
    // An empty fragment means the top too, but a URL's `hash` does not keep it.
    return isOurs ? this.#parse(href === '#' ? '#top' : href, from) : undefined;
  }

  /** The browser does best with an anchor on this page. */
  isForBrowser(link: Element, url: URL): boolean {
    const { mode, ownerDocument } = this.#router;
    return (
      mode === 'history' && link.getAttribute('href')!.includes('#') && isOnPage(url, ownerDocument.location)
    );
  }

  /** Whether a link's URL is the page that is shown. One without a query or a hash stands for any. */
  isCurrent(url: URL, shown: Match | undefined): boolean {
    if (!shown) return false;
    // The default route has two addresses.
    const paths = [url, shown.url].map(({ pathname }) => trimPath(pathname));
    const isSame =
      paths[0] === paths[1] ||
      (paths.includes(this.table.base) && this.table.find(url)?.entry.element === shown.entry.element);
    return (
      isSame && (!url.hash || url.hash === shown.url.hash) && (!url.search || url.search === shown.url.search)
    );
  }

  #format(path: string): string {
    return this.#router.mode === 'hash' ? `#${path}` : path;
  }

  #parse(address: string, from: URL): URL | undefined {
    const { mode, ownerDocument } = this.#router;
    const { location } = ownerDocument;
    const url = parseUrl(address, from, location);
    if (mode === 'history' || !url?.hash.startsWith('#/')) return url;
    // A route in the hash is ours only on this page.
    return address[0] === '#' || isOnPage(parseUrl(address, location.href, location), location)
      ? localUrl(url.hash.slice(1))
      : undefined;
  }
}
