import { flag, observe } from './attributes.js';
import type { BareElement } from './element.js';
import { findLabels, labelledBy } from './labels.js';

export declare class Labelable {
  /** The `<label>` elements that name it. */
  readonly labels: NodeListOf<HTMLLabelElement>;
  /** @internal */
  protected readonly internals: ElementInternals;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript requires this shape of a mixin.
type Constructor<T> = new (...args: any[]) => T;

/** Lets a `<label>` name an element. */
export function labelable<Base extends Constructor<BareElement>>(base: Base): Base & Constructor<Labelable> {
  class LabelableElement extends base {
    // HTML lets labels point at a custom element only if it is form-associated.
    static formAssociated = true;

    static {
      observe(this, flag, 'id', 'aria-label');
    }

    #internals?: ElementInternals;

    /** The `<label>` elements that name it. */
    get labels(): NodeListOf<HTMLLabelElement> {
      return this.internals.labels as NodeListOf<HTMLLabelElement>;
    }

    /** @internal */
    protected get internals(): ElementInternals {
      return (this.#internals ??= this.attachInternals());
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
      this.write('aria-labelledby', labelledBy(this));
    }
  }
  return LabelableElement as Base as Base & Constructor<Labelable>;
}
