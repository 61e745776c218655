// Browsers name a form-associated element from its <label>, but testing tools and axe do not.
// So the labels are also listed in `aria-labelledby`.

import { ensureId } from '../dom/ids.js';
import { renderedText } from '../dom/text.js';
import { rootOf, type Root } from '../dom/tree.js';
import { BareElement } from '../element/element.js';
import * as hook from '../element/hooks.js';
import type { HostAttributes } from '../element/host-attributes.js';

/** The attributes of its host that `Labelling` depends on. */
export const labellingAttributes = ['id', 'aria-label'];

const waiting = new Set<Labelling>();

/** Lets a `<label>` name a form-associated element. */
export class Labelling {
  readonly #host: BareElement;
  #labels?: HTMLLabelElement[];
  /** The host's id when the labels were last looked for. */
  #id?: string;
  /** Whether a label names it. Unknown to begin with, since a clone has its original's name to drop. */
  #isNamed?: boolean;
  #isListed?: boolean;

  constructor(host: BareElement) {
    this.#host = host;
  }

  /**
   * Looks for the labels in a microtask, together with those of the other controls that ask. No observer
   * watches for late ones, so a control asks when it is connected and when it gets the focus.
   */
  findLabels(): void {
    const page = this.#host.ownerDocument;
    this.#id = this.#host.id;
    if (waiting.size === 0) {
      if (page.readyState !== 'loading') queueMicrotask(Labelling.#link);
      else page.addEventListener('readystatechange', Labelling.#link, { once: true });
    }
    waiting.add(this);
  }

  derive(out: HostAttributes): void {
    const host = this.#host;
    // A morph that strips `aria-labelledby` takes the ids of the labels too.
    const wasStripped = this.#isListed && !host.hasAttribute('aria-labelledby');
    if (host.hasUpdated && (wasStripped || host.id !== this.#id)) this.findLabels();
    if (!this.#labels && this.#isNamed === false) return;
    if (out.started) this.#isNamed = Boolean(this.#labels);

    const labels = (!out.isAuthors('aria-label') && this.#labels) || [];
    const wrapped = labels.some((label) => label.contains(host));
    // Playwright reads a wrapped slider's value into its own name, unless the slider lists itself.
    const listsItself = wrapped && host.hasAttribute('aria-valuemax');
    // The name would have a container's items in it, or a slider's marks.
    const asText = (wrapped && hook.collection in host) || (listsItself && renderedText(host) !== '');
    const textOf = (label: Element): string => renderedText(label, (node) => node === host);
    out.write('aria-label', asText && labels.map(textOf).join(' '));
    const ids = [...labels.map(({ id }) => id), ...(listsItself ? [ensureId(host)] : [])].join(' ');
    this.#isListed = !asText && ids !== '';
    out.write('aria-labelledby', this.#isListed && ids);
  }

  // One pass over each root: every read of `labels` walks the whole tree, which is quadratic in a long form.
  static #link(this: void): void {
    const roots = new Set<Root>();
    const found = new Map<Labelling, HTMLLabelElement[]>();
    for (const one of waiting) if (one.#host.isConnected) roots.add(rootOf(one.#host));
    for (const root of roots) {
      for (const label of root.querySelectorAll('label')) {
        const one = labellingOf(label.control);
        if (!one) continue;
        const { id } = label;
        // Even one that did not ask: its label may be new, or have lost its id to a clone.
        if (ensureId(label) !== id || !one.#labels?.includes(label)) waiting.add(one);
        found.set(one, [...(found.get(one) ?? []), label]);
      }
    }
    for (const one of waiting) {
      const had = one.#labels;
      one.#labels = found.get(one);
      if (had ?? one.#labels) one.#host[hook.refresh]();
      waiting.delete(one);
    }
  }
}

/** Undefined for anything but the controls of this copy of the kit. */
export const labellingOf = (control: unknown): Labelling | undefined =>
  control instanceof BareElement ? (control[hook.labelling] as Labelling | undefined) : undefined;
