import { css } from '@lit/reactive-element';
import { tidyText } from '../../core/collections/typeahead.js';
import { renderedParent } from '../../core/dom/tree.js';
import { attribute, positive, state, text } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import type { ShadowNode } from '../../core/element/shadow.js';

interface StepOwner extends Node {
  stepsChanged?(): void;
}

/** What a screen reader would read in a node, leaving the icon out. */
function wordsIn(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.nodeValue! : '';
  const element = node as Element & Partial<HTMLSlotElement & Pick<HTMLImageElement, 'alt'>>;
  const { display } = getComputedStyle(element);
  if (display === 'none' || element.matches('[slot=icon], [aria-hidden=true]')) return '';
  const children = element.assignedNodes?.({ flatten: true }) ?? (element.shadowRoot ?? element).childNodes;
  const words = element.ariaLabel || element.alt || [...children].map(wordsIn).join('');
  return /^(inline|contents)/.test(display) && element.localName !== 'br' ? words : ` ${words} `;
}

/**
 * One step of a `bare-step-hud`: what to do, and the event that shows it has been done.
 *
 * @tag bare-step
 * @slot - What to do.
 * @slot icon - A picture of it.
 * @csspart icon - Around the icon. It is hidden while there is none.
 * @csspart text - Around the text.
 */
export class BareStep extends BareElement {
  /** @internal */
  static override shadow: ShadowNode[] = [
    ['div', { part: 'icon' }, ['slot', { name: 'icon' }]],
    ['div', { part: 'text' }, ['slot']],
  ];

  // Important, or any theme that sets `display` would show every step, and an empty icon.
  static override styles = css`
    :host { display: block; }
    :host(:not([active])), [hidden] { display: none !important; }
  `;

  /** The HUD's `value` at this step, and its key in saved progress. The default is its index. */
  @attribute(text('')) name!: string;
  /** The event that completes it, or several with spaces between. Without one, it is acknowledged. */
  @attribute(text('')) on!: string;
  /** A selector for where the event must come from. The default is anywhere. */
  @attribute(text('')) target!: string;
  /** How many times the event must happen. */
  @attribute(positive(1)) count!: number;
  /** A selector for the element beside which the HUD shows it. */
  @attribute(text('')) anchor!: string;
  /** An event counts only if this returns true for it. */
  when?: ((event: Event) => unknown) | null;

  /** It is the step that the HUD shows. */
  @state() readonly active!: boolean;
  /** It is done, and still shown for the HUD's `advance-delay`. */
  @state() readonly resolved!: boolean;

  #owner?: StepOwner | null;
  #active = false;
  #resolved = false;

  override connectedCallback(): void {
    super.connectedCallback();
    this.renderRoot.addEventListener('slotchange', this.#onContent);
    let owner: StepOwner | null = renderedParent(this);
    while (owner && !owner.stepsChanged) owner = renderedParent(owner);
    this.#owner = owner;
    owner?.stepsChanged!();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#owner?.stepsChanged!();
    this.#owner = null;
  }

  /** The text without the icon. @internal */
  get spoken(): string {
    return tidyText([...this.childNodes].map(wordsIn).join(''));
  }

  /** @internal */
  present(active: boolean, resolved = false): void {
    this.#active = active;
    this.#resolved = resolved;
    this.refresh();
  }

  /** @internal */
  protected override attributeChanged(name: string): void {
    super.attributeChanged(name);
    this.#owner?.stepsChanged!();
  }

  /** @internal */
  protected override sync(): void {
    this.write('active', this.#active);
    this.write('resolved', this.#resolved);
    this.findPart('icon')?.toggleAttribute('hidden', !this.querySelector(':scope > [slot=icon]'));
  }

  // While a page streams in, a step arrives before its text.
  readonly #onContent = (): void => {
    this.refresh();
    this.#owner?.stepsChanged!();
  };
}
