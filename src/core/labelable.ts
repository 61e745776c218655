import { flag, observe } from './attributes.js';
import { BareElement } from './element.js';
import { findLabels, labelledBy } from './labels.js';

/** An element that a `<label>` can name. */
export class Labelable extends BareElement {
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
    if (this.hasUpdated && (name === 'id' || (name === 'aria-labelledby' && text === null))) findLabels(this);
  }

  /** @internal */
  protected override sync(): void {
    this.write('aria-labelledby', labelledBy(this));
  }
}
