import type { ReactiveController } from '@lit/reactive-element';
import { rootOf, type Root } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';

interface Section extends BareElement {
  open: boolean;
  readonly name: string;
}

/** The open section of each name, in each document and shadow root. */
const openSections = new WeakMap<Root, Map<string, Section>>();

/** Keeps one open among those that share a name, by the rules of `<details>`. */
export class Accordion<T extends Section> implements ReactiveController {
  readonly #host: T;
  #release?: () => void;

  constructor(host: T) {
    this.#host = host;
    host.addController(this);
  }

  /** The other section that is open. */
  get rival(): T | undefined {
    const host = this.#host;
    const section = openSections.get(rootOf(host))?.get(host.name);
    // One that has moved or changed may have yet to hear of it.
    const counts = section?.open && section.name === host.name && rootOf(section) === rootOf(host);
    return counts && section !== host ? (section as T) : undefined;
  }

  hostConnected(): void {
    this.take(false);
  }

  hostDisconnected(): void {
    this.#release?.();
    this.#release = undefined;
  }

  /**
   * Takes the place of the open one, if the host is open.
   * @param prevails Whether it has just been opened. One that joins the group already open gives way.
   */
  take(prevails: boolean): void {
    const host = this.#host;
    const { name } = host;
    this.hostDisconnected();
    if (!host.open || !name || !host.isConnected) return;
    const { rival } = this;
    if (rival && !prevails) {
      host.open = false;
      return;
    }
    const root = rootOf(host);
    const byName = openSections.get(root) ?? openSections.set(root, new Map()).get(root)!;
    byName.set(name, host);
    this.#release = () => byName.get(name) === host && byName.delete(name);
    if (rival) rival.open = false;
  }
}
