// Takes over the links to a router's routes, and marks those to the current page.

import { byDefault, listen, type Cleanup } from '../../core/dom/events.js';
import { renderedParent } from '../../core/dom/tree.js';
import { setAttribute } from '../../core/element/attributes.js';
import { isAnchor } from './addresses.js';

const isLink = (node: EventTarget): node is Element =>
  ['a', 'area'].includes((node as Element).localName) && (node as Element).hasAttribute('href');

export interface LinkHandler {
  /** Where a link leads, as this router reads it. */
  urlOf(link: Element): URL | undefined;
  /** Whether a click on it is left to the browser, although it leads to a route. */
  isForBrowser(link: Element, url: URL): boolean;
  hasRoute(url: URL): boolean;
  isCurrent(url: URL): boolean;
  follow(url: URL): void;
}

const handlers = new Map<Node, LinkHandler & { mark(): void }>();

const awaitedTags = new Set<string>();

/** An upgrade may bring a shadow root with links. No router is captured, since the tag may never be defined. */
function markOnceDefined(tag: string): void {
  if (awaitedTags.has(tag)) return;
  awaitedTags.add(tag);
  void customElements.whenDefined(tag).then(() => handlers.forEach((handler) => handler.mark()));
}

/** The innermost router around a link that has a route for it, or else any other that has. */
function ownerOf(link: Element): Node | undefined {
  const candidates: Node[] = [];
  for (let node: Node | null = link; node; node = renderedParent(node)) candidates.push(node);
  return [...candidates, ...handlers.keys()].find((node) => {
    const handler = handlers.get(node);
    const url = node.ownerDocument === link.ownerDocument && handler?.urlOf(link);
    return url && handler!.hasRoute(url);
  });
}

function opensHere(event: MouseEvent, link: Element): boolean {
  const target = (
    link.hasAttribute('target') ? link : link.ownerDocument.querySelector('base[target]')
  )?.getAttribute('target');
  return (
    !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) &&
    /^(_self)?$/i.test(target ?? '') &&
    !link.matches('[download],[rel~=external],:read-write')
  );
}

/** Watches the links in and below `scope`, also in open shadow roots. Call `mark` after a navigation. */
export function watchLinks(
  router: Element,
  scope: Element,
  handler: LinkHandler,
): { mark: () => void; stop: Cleanup } {
  const marked = new WeakSet<Element>();
  const observed = new WeakSet<Node>();

  function markLink(link: Element): void {
    const url = handler.urlOf(link);
    const value = link.getAttribute('aria-current');
    const isCurrent = url && !isAnchor(link) && handler.isCurrent(url);
    // Any value but "page" is the author's.
    if (value !== (isCurrent ? null : 'page')) return;
    const owner = ownerOf(link);
    if (owner === router ? marked.add(link) : !isCurrent && marked.delete(link))
      setAttribute(link, 'aria-current', isCurrent ? 'page' : null);
  }

  // All of it is walked after each navigation, since a new shadow root tells nobody.
  function visit(node: Element | ShadowRoot, isRoot?: boolean): void {
    if (isRoot && !observed.has(node)) {
      observed.add(node);
      observer.observe(node, { subtree: true, childList: true, attributeFilter: ['href', 'aria-current'] });
    }
    if (isLink(node)) markLink(node);
    const { shadowRoot, localName } = node as Element;
    if (shadowRoot) visit(shadowRoot, true);
    else if (localName?.includes('-') && !(node as Element).matches(':defined')) markOnceDefined(localName);
    for (let child = node.firstElementChild; child; child = child.nextElementSibling) visit(child);
  }

  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes, attributeName } of records) {
      for (const node of (attributeName ? [target] : addedNodes) as Iterable<Element>)
        if (node.isConnected && node.localName) visit(node);
    }
  });

  // It captures, to hear clicks that are stopped on their way, and acts once nobody has cancelled.
  const stopListening = listen<MouseEvent>(
    scope,
    'click',
    (event) => {
      const link = event.composedPath().find(isLink);
      if (!link || !opensHere(event, link) || ownerOf(link) !== router) return;
      const url = handler.urlOf(link)!;
      if (handler.isForBrowser(link, url)) return;
      byDefault(event, () => {
        event.preventDefault();
        handler.follow(url);
      });
    },
    { capture: true },
  );

  function mark(): void {
    observer.takeRecords();
    visit(scope, true);
  }

  handlers.set(router, { ...handler, mark });
  return {
    mark,
    stop() {
      handlers.delete(router);
      observer.disconnect();
      stopListening();
    },
  };
}
