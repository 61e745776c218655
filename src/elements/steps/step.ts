import { css } from '@lit/reactive-element';
import { Membership } from '../../core/collections/collection.js';
import { tidyText } from '../../core/dom/text.js';
import { attribute, output, positive, text } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { asFunction } from '../../core/element/warn.js';

/** The key of what the HUD calls to show a step. */
export const presentStep = Symbol();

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

/** A step's text, without its icon. */
export const wordsOf = (step: Element): string => tidyText([...step.childNodes].map(wordsIn).join(''));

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
  static override [hook.shadow]: ShadowNode[] = [
    ['div', { part: 'icon' }, ['slot', { name: 'icon' }]],
    ['div', { part: 'text' }, ['slot']],
  ];

  // Important, or any theme that sets `display` would show every step, and an empty icon.
  static override styles = css`
    :host { display: block; }
    :host(:not([active])), [hidden] { display: none !important; }
  `;

  /** The HUD's `value` at this step, and its key in saved progress. The default is its index. */
  @attribute(text('')) declare name: string;
  /** The event that completes it, or several with spaces between. Without one, it is acknowledged. */
  @attribute(text('')) declare on: string;
  /** A selector for where the event must come from. The default is anywhere. */
  @attribute(text('')) declare target: string;
  /** How many times the event must happen. */
  @attribute(positive(1)) declare count: number;
  /** A selector for the element beside which the HUD shows it. */
  @attribute(text('')) declare anchor: string;

  /** It is the step that the HUD shows. */
  @output() declare readonly active: boolean;
  /** It is done, and still shown for the HUD's `advance-delay`. */
  @output() declare readonly resolved: boolean;

  readonly [hook.membership]: Membership = new Membership(this);

  #when?: (event: Event) => unknown;
  #active = false;
  #resolved = false;

  /** An event counts only if this returns true for it. */
  get when(): ((event: Event) => unknown) | null | undefined {
    return this.#when;
  }

  set when(when: ((event: Event) => unknown) | null | undefined) {
    this.#when = asFunction(this, 'when', when);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.renderRoot.addEventListener('slotchange', this.#onContent);
  }

  [presentStep](active: boolean, resolved = false): void {
    this.#active = active;
    this.#resolved = resolved;
    this[hook.refresh]();
  }

  override [hook.attributeChanged](name: string): void {
    super[hook.attributeChanged](name);
    this[hook.membership].tell(name);
  }

  override [hook.derive](out: HostAttributes): void {
    out.write('active', this.#active);
    out.write('resolved', this.#resolved);
    partOf(this, 'icon')?.toggleAttribute('hidden', !this.querySelector(':scope > [slot=icon]'));
  }

  // While a page streams in, a step arrives before its text.
  readonly #onContent = (): void => {
    this[hook.refresh]();
    this[hook.membership].tell('content');
  };
}
