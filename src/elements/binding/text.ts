import type { Cleanup } from '../../core/dom/events.js';
import { attribute, observe, text } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { asText, binding, fillTemplate } from './lookup.js';

/** A morph strips this as it replaces the text, which is how it is noticed. */
const MARK = 'data-bare-text';

/**
 * Shows values from the scopes around it, always as plain text.
 *
 * @tag bare-text
 * @slot - What shows until there are values. The text replaces it.
 */
export class BareText extends BareElement {
  static {
    observe(this, 'output', MARK);
  }

  /** The text, with `$[key]` for each value. */
  @attribute(text('')) declare template: string;

  #text?: string;
  #stop?: Cleanup;

  override connectedCallback(): void {
    super.connectedCallback();
    this.renderRoot.addEventListener('slotchange', this.#show);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
  }

  override [hook.attributeChanged](): void {
    this.requestUpdate();
  }

  override [hook.derive](out: HostAttributes): void {
    out.write(MARK, true);
  }

  override [hook.afterUpdate](): void {
    this.#stop?.();
    if (!this.isConnected) return;
    this.#stop = binding(this, 'template', () => {
      const [value, complete] = fillTemplate(this, 'template');
      const keepsContent =
        this.#text === undefined && this.textContent.trim() && !(complete && this.template);
      if (!keepsContent) this.#text = asText(value);
      this.#show();
    });
  }

  // In the light DOM, where `textContent`, labels and testing tools find it.
  readonly #show = (): void => {
    if (this.#text !== undefined && this.#text !== this.textContent) this.textContent = this.#text;
  };
}
