// Reads the routes in a router, and finds the ones that a URL shows.

import { warn } from '../../core/element/warn.js';
import { isRouter, ownRouter, type Router } from './contract.js';
import { localUrl } from './history.js';
import { compile, escapePattern, goesBeyondPath, joinPaths, trimPath, type Matcher } from './paths.js';
import { BareRoute } from './route.js';
import type { RouteParams } from './types.js';

export interface Entry {
  /** Not a `BareRoute` yet while it waits in its parent's template. */
  element: Element;
  name: string;
  /** The whole pattern, from the base on. */
  path: string;
  match?: Matcher;
  /** For a fallback: matches all that is below its parent. */
  catches?: Matcher;
  /** The routes around it, outermost first, and then itself. */
  chain: Entry[];
}

/** What a URL shows. */
export interface Match {
  entry: Entry;
  params: RouteParams;
  url: URL;
}

export class RouteTable {
  readonly entries: Entry[] = [];
  readonly base: string;
  readonly #router: Router;

  constructor(router: Router) {
    if (!globalThis.URLPattern)
      throw new Error('This browser has no URLPattern. Load urlpattern-polyfill first.');
    this.#router = router;
    this.base = router.mode === 'hash' ? '' : trimPath(localUrl(`/${router.base}`).pathname);
    this.#read(router);
    this.#warnOfTwins();
  }

  named(name: string): Entry | undefined {
    return this.entries.find((entry) => name && entry.name === name);
  }

  /** The route that a URL leads to by its path. The root always has one, if there are routes. */
  find(url: URL): Match | undefined {
    return (
      this.#best(url, 'match') ?? (trimPath(url.pathname) === this.base ? this.#default(url) : undefined)
    );
  }

  /** The route that a URL shows, whether or not a path matches it. */
  resolve(url: URL): Match | undefined {
    const found = this.find(url) ?? this.#best(url, 'catches') ?? this.#default(url);
    return found && { ...found, params: { ...Object.fromEntries(url.searchParams), ...found.params } };
  }

  // The path that leaves least to its params wins. After that the first does, or its child.
  #best(url: URL, test: 'match' | 'catches'): Match | undefined {
    const { pathname } = url;
    let best: Match | undefined;
    let least = Infinity;
    for (const entry of this.entries) {
      const params = entry[test]?.(pathname);
      if (!params) continue;
      const loose = Object.values(params).join('').length;
      if (loose > least || (loose === least && !entry.chain.includes(best!.entry))) continue;
      least = loose;
      // What a fallback's wildcard caught is no param.
      if (test === 'catches') delete params[0];
      best = { entry, params, url };
    }
    return best;
  }

  #default(url: URL): Match | undefined {
    const { defaultRoute } = this.#router;
    let entry = this.named(defaultRoute);
    if (defaultRoute && !entry && this.entries[0])
      warn(this.#router, 'default-route', 'no route has this name');
    entry ??= this.entries.find(({ catches }) => !catches) ?? this.entries[0];
    for (const child of this.entries)
      if (child.chain.at(-2) === entry && child.path === entry!.path && child.match) entry = child;
    return entry && { entry, params: {}, url };
  }

  #read(node: ParentNode, parent?: Entry): void {
    for (let child = node.firstElementChild; child; child = child.nextElementSibling) {
      // Nothing in a template is upgraded, so there its tag tells a route or a router.
      const { localName } = child;
      if (child instanceof BareRoute || localName === parent?.element.localName) this.#add(child, parent);
      else if (localName === 'template' && node === parent?.element)
        this.#read((child as HTMLTemplateElement).content, parent);
      else if (localName !== this.#router.localName && !isRouter(child)) this.#read(child, parent);
    }
  }

  #add(element: Element, parent?: Entry): void {
    if (element instanceof BareRoute) element[ownRouter] = this.#router;
    const name = element.getAttribute('name') ?? '';
    const ownPath = element.getAttribute('path') ?? name;
    const isFallback = element.hasAttribute('fallback');
    const { base } = this;
    const root = escapePattern(base);
    const above = parent?.path ?? root;
    // The base is plain text, also where a path spells it out.
    const pattern = ownPath.startsWith(`${base}/`) ? root + ownPath.slice(base.length) : ownPath;
    const entry: Entry = { element, name, path: joinPaths(above, pattern), chain: [] };
    entry.chain = [...(parent?.chain ?? []), entry];
    try {
      if (isFallback) entry.catches = compile(parent ? `${above}/*` : '*');
      if (ownPath || !isFallback) entry.match = compile(entry.path);
    } catch {
      return warn(element, 'path', 'expected a URLPattern pathname, such as /products/:id');
    }
    if (goesBeyondPath(ownPath)) warn(element, 'path', 'expected a path alone, with no "#" or query');
    this.entries.push(entry);
    this.#read(element, entry);
  }

  // Of two routes side by side with one path, the second is reached only through its children.
  #warnOfTwins(): void {
    const firsts = new Map<string, Entry>();
    this.entries.forEach((entry, index) => {
      const { element, path, chain } = entry;
      if (!entry.match || entry.catches || !element.isConnected) return;
      const first = firsts.get(path);
      if (!first || first.chain.at(-2) !== chain.at(-2)) firsts.set(path, entry);
      else if (!this.entries[index + 1]?.chain.includes(entry))
        warn(element, 'path', 'an earlier route has the same path');
    });
  }
}

/** The routes of a match that are on the page, outermost first. */
export const routesOf = (match?: Match): BareRoute[] =>
  (match?.entry.chain ?? []).map(({ element }) => element).filter((element) => element instanceof BareRoute);

/** How many routes, from the outermost, keep their view from one match to the next. */
export function keptDepth(from: Match | undefined, to: Match): number {
  const { chain } = to.entry;
  const depth = chain.findIndex(
    ({ element, path }, index) =>
      element !== from?.entry.chain[index]?.element ||
      path.match(/(?<=(?<!\\):)[$\p{IDC}]+/gu)?.some((name) => from.params[name] !== to.params[name]) ||
      (element === from.entry.element &&
        element === to.entry.element &&
        trimPath(from.url.pathname) !== trimPath(to.url.pathname)),
  );
  return depth < 0 ? chain.length : depth;
}
