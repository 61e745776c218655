import { ensureId } from '../dom/tree.js';
import { flag, observe } from '../element/attributes.js';
import type { BareElement, Constructor } from '../element/element.js';
import { findLabels, knownLabels } from './labels.js';

export declare class Labelable {
  /** The `<label>` elements that name it. */
  readonly labels: NodeListOf<HTMLLabelElement>;
  /** @internal */
  protected readonly internals: ElementInternals;
  /** @internal */
  protected get holdsChoices(): boolean;
}

/** Lets a `<label>` name an element. */
export function labelable<Base extends Constructor<BareElement>>(base: Base): Base & Constructor<Labelable> {
  abstract class LabelableElement extends base {
    // HTML lets labels point at a custom element only if it is form-associated.
    static formAssociated = true;

    static {
      observe(this, flag, 'id', 'aria-label');
    }

    #internals?: ElementInternals;
    /** True to begin with, since a clone has its original's `aria-labelledby` to drop. */
    #labelled = true;

    /** The `<label>` elements that name it. */
    get labels(): NodeListOf<HTMLLabelElement> {
      return this.internals.labels as NodeListOf<HTMLLabelElement>;
    }

    /** @internal */
    protected get internals(): ElementInternals {
      return (this.#internals ??= this.attachInternals());
    }

    /** @internal */
    protected get holdsChoices(): boolean {
      return false;
    }

    override connectedCallback(): void {
      super.connectedCallback();
      findLabels(this);
    }

    override attributeChangedCallback(name: string, previous: string | null, text: string | null): void {
      super.attributeChangedCallback(name, previous, text);
      // A morph that strips `aria-labelledby` takes the ids of the labels too.
      if (this.hasUpdated && (name === 'id' || (name === 'aria-labelledby' && text === null)))
        findLabels(this);
    }

    /** No observer watches for labels that arrive late, so this is when they are found. @internal */
    focusArrived(): void {
      findLabels(this);
    }

    /** @internal */
    protected override sync(): void {
      super.sync();
      const labels = knownLabels(this);
      if (!labels && !this.#labelled) return;
      this.#labelled = Boolean(labels);
      const usable = labels && !this.isAuthors('aria-label') ? labels : [];
      const wrapped = usable.some((label) => label.contains(this));
      // A label that wraps a select or a group would have the choices in its text.
      const asText = wrapped && this.holdsChoices;
      const textOf = (label: Element): string => label.textContent.replace(this.textContent, ' ');
      this.write('aria-label', asText && usable.map(textOf).join(' ').trim());
      // Playwright reads a wrapped slider's value into its own name, unless the slider lists itself.
      const listsItself = wrapped && this.hasAttribute('aria-valuemax');
      const ids = [...usable.map(({ id }) => id), ...(listsItself ? [ensureId(this)] : [])].join(' ');
      this.write('aria-labelledby', (!asText && ids) || null);
    }
  }
  return LabelableElement as Base as Base & Constructor<Labelable>;
}
