import type { ReactiveController } from '@lit/reactive-element';
import { observeRendered } from '../../core/dom/observe.js';
import { contains } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';
import { isLeaf } from './controls.js';

const options: MutationObserverInit = {
  childList: true,
  attributeFilter: 'disabled hidden inert class style slot tabindex href type contenteditable'.split(' '),
};

/** Updates a toolbar when its controls may have changed. Native ones do not report, as the kit's items do. */
export class ContentWatch implements ReactiveController {
  readonly #toolbar: BareElement;
  readonly #awaitedTags = new Set<string>();
  #observer?: MutationObserver;
  #records: MutationRecord[] = [];

  constructor(toolbar: BareElement) {
    this.#toolbar = toolbar;
    toolbar.addController(this);
    toolbar.addEventListener('slotchange', () => toolbar.requestUpdate());
  }

  /** Whether a node has been taken out since the last `restart()`, even if it is back. */
  hasRemoved(node: Node | undefined): boolean {
    return [...this.#records, ...(this.#observer?.takeRecords() ?? [])].some(({ removedNodes }) =>
      [...removedNodes].some((removed) => contains(removed, node)),
    );
  }

  /** Forgets the changes so far, the toolbar's own among them, and watches what is rendered in it now. */
  restart(): void {
    const toolbar = this.#toolbar;
    this.hostDisconnected();
    this.#observer ??= new MutationObserver((records) => {
      this.#records = this.#records.concat(records);
      toolbar.requestUpdate();
    });
    observeRendered(this.#observer, toolbar, options, (element) => {
      const tag = element.localName;
      if (tag.includes('-') && !this.#awaitedTags.has(tag) && !element.matches(':defined')) {
        this.#awaitedTags.add(tag);
        updateOnceDefined(tag, new WeakRef(toolbar));
      }
      return isLeaf(element);
    });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#records = [];
  }
}

/** The reference is weak, since the tag may never be defined. */
function updateOnceDefined(tag: string, toolbar: WeakRef<BareElement>): void {
  void customElements.whenDefined(tag).then(() => toolbar.deref()?.requestUpdate());
}
