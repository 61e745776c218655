import { css } from '@lit/reactive-element';
import { clamp } from '../../core/dom/geometry.js';
import {
  attribute,
  keyword,
  number,
  positive,
  read,
  setAttribute,
  state,
  text,
} from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { labelable } from '../../core/forms/labelable.js';

const readValue = number(null);

/**
 * Shows how far a task has come, as a bar or a ring. An indeterminate ring is a spinner.
 *
 * @tag bare-progress
 * @csspart track - The whole bar or ring.
 * @csspart fill - What is done. In a ring it covers the track, masked to the sector that is done.
 * @cssprop --fraction - How much is done, from 0 to 1; 0 while indeterminate. Read it on any part.
 */
export class BareProgress extends labelable(BareElement) {
  /** @internal */
  static override shadow: ShadowNode[] = [['div', { part: 'track' }, ['div', { part: 'fill' }]]];

  static override styles = css`
    :host { display: inline-block; width: 10em; height: 1em; }
    :host([shape~=ring i]) { width: 1em; }
    [part=track] { position: relative; box-sizing: border-box; height: 100%; }
    [part=fill] { box-sizing: border-box; width: calc(var(--fraction) * 100%); height: 100%; }
    :host([shape~=ring i]) [part=fill] { width: 100%; mask-image: conic-gradient(#000 calc(var(--fraction) * 1turn), #0000 0); }
  `;

  /** The value at which it is complete. */
  @attribute(positive(100)) max!: number;
  /** Whether it is drawn as a bar or a ring. */
  @attribute(keyword('bar', 'ring')) shape!: 'bar' | 'ring';
  /** What is spoken in place of the number. */
  @attribute(text('')) valueText!: string;

  /** It has no value. */
  @state() readonly indeterminate!: boolean;
  /** The value has reached `max`. */
  @state() readonly complete!: boolean;

  /** From 0 to `max`. Without a value it is indeterminate, and reads 0 as in HTML. */
  @attribute()
  get value(): number {
    return clamp(read(this, 'value', readValue) ?? 0, 0, this.max);
  }

  set value(value: number | null | undefined) {
    setAttribute(this, 'value', value);
  }

  /** The value as a fraction of `max`, or -1 while indeterminate. */
  get position(): number {
    return read(this, 'value', readValue) === null ? -1 : this.value / this.max;
  }

  get #track(): HTMLElement | undefined {
    return this.renderRoot?.firstChild as HTMLElement | undefined;
  }

  /** @internal */
  protected override sync(): void {
    const { position } = this;
    this.write('role', 'progressbar');
    super.sync();
    this.write('aria-valuemin', 0);
    this.write('aria-valuemax', this.max);
    this.write('aria-valuenow', position >= 0 && this.value);
    this.write('aria-valuetext', this.valueText || null);
    this.write('indeterminate', position < 0);
    this.write('complete', position === 1);
    this.#track?.style.setProperty('--fraction', `${Math.max(position, 0)}`);
  }
}
