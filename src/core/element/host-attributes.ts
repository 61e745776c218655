import { setAttribute } from './attributes.js';

/** A clone or a saved page has a copy of our ARIA. This attribute tells it from the author's. */
const OWNED = 'data-bare-owned';

/** What many elements write unless the author has. One that writes more observes that itself, as an `output`. */
export const sharedAttributes = [
  'role',
  'tabindex',
  'aria-checked',
  'aria-disabled',
  'aria-label',
  'aria-labelledby',
  'aria-orientation',
  'aria-readonly',
  'aria-required',
  'aria-valuemax',
  'aria-valuemin',
  'aria-valuenow',
  'aria-valuetext',
];

const isShared = (name: string): boolean =>
  name === 'role' || name === 'tabindex' || name.startsWith('aria-');

export type AttributeValue = string | number | boolean | null | undefined;

/** Writes states and ARIA on an element, and leaves alone the ARIA that its author wrote. */
export class HostAttributes {
  /** False until the first connection: an element may not gain attributes while it is being created. */
  started = false;
  readonly #host: Element;
  readonly #written: Record<string, string | null> = {};
  /** Whether an attribute has changed hands since the last round of writes. */
  ownershipChanged = false;

  constructor(host: Element) {
    this.#host = host;
  }

  start(): void {
    const host = this.#host;
    this.started = true;
    for (const name of host.getAttribute(OWNED)?.split(' ') ?? [])
      this.#written[name] = host.getAttribute(name);
  }

  /** `false`, null and undefined remove the attribute. `true` is "true" for ARIA, and empty for a state. */
  write(name: string, value: AttributeValue): void {
    if (!this.started) return;
    const text =
      value === false || value == null ? null : value === true && !isShared(name) ? '' : `${value}`;
    const found = this.#host.getAttribute(name);
    if (found === text) {
      if (name in this.#written) this.#written[name] = text;
      return;
    }
    if (isShared(name)) {
      if (found !== null && found !== this.#written[name]) return;
      this.ownershipChanged ||= found === null || text === null;
    }
    this.#written[name] = text;
    setAttribute(this.#host, name, text);
  }

  /** Whether the attribute is there, and from someone else. */
  isAuthors(name: string): boolean {
    const found = this.#host.getAttribute(name);
    return found !== null && found !== this.#written[name];
  }

  /** Notes that an attribute has changed, and returns whether someone else changed it. */
  noteChange(name: string, text: string | null): boolean {
    const foreign = this.started && text !== this.#written[name];
    this.ownershipChanged ||= foreign;
    return foreign;
  }

  /** Ends a round of writes. */
  recordOwnership(): void {
    if (!this.ownershipChanged) return;
    this.ownershipChanged = false;
    const written = this.#written;
    const owned = Object.keys(written).filter(
      (name) => isShared(name) && written[name] && !this.isAuthors(name),
    );
    this.write(OWNED, owned.join(' ') || null);
  }
}
