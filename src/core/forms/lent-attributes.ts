import { setAttribute } from '../element/attributes.js';

/** A clone or a saved page has a copy of what was lent. This attribute tells it from the author's. */
const LENT = 'data-bare-lent';

/** `true` is an empty attribute. `false`, null and undefined are none. */
export type Loans = Record<string, string | boolean | null | undefined>;

/** Puts attributes on a node of the app's, where the app has not set them, and takes them back. */
export class LentAttributes {
  readonly #node: Element;
  readonly #lent = new Map<string, string | null>();

  constructor(node: Element) {
    this.#node = node;
    for (const name of node.getAttribute(LENT)?.split(' ') ?? [])
      this.#lent.set(name, node.getAttribute(name));
  }

  /** Makes these the loans, and takes back any other. It writes only what differs. */
  lend(loans: Loans): void {
    const node = this.#node;
    const lent = this.#lent;
    for (const name of new Set([...lent.keys(), ...Object.keys(loans)])) {
      const loan = loans[name];
      const text = loan === true ? '' : loan || null;
      const found = node.getAttribute(name);
      const isAuthors = found !== null && found !== lent.get(name);
      if (isAuthors || text === null) lent.delete(name);
      else lent.set(name, text);
      if (!isAuthors && found !== text) setAttribute(node, name, text);
    }
    const names = [...lent.keys()].join(' ') || null;
    if (node.getAttribute(LENT) !== names) setAttribute(node, LENT, names);
  }
}
