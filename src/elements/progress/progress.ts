import { css } from '@lit/reactive-element';
import { clamp } from '../../core/dom/geometry.js';
import {
  attribute,
  flag,
  keyword,
  number,
  observe,
  output,
  positive,
  read,
  setAttribute,
  text,
} from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { Labelling, labellingAttributes } from '../../core/forms/labels.js';

const readValue = number(null);

/**
 * Shows how far a task has come, as a bar or a ring. An indeterminate ring is a spinner.
 *
 * @tag bare-progress
 * @slot - A figure, centred over the bar or inside the ring.
 * @csspart track - The whole bar or ring.
 * @csspart fill - What is done. In a ring it covers the track, masked to the sector that is done.
 * @cssprop --fraction - How much is done, from 0 to 1; 0 while indeterminate. Read it on any part.
 */
export class BareProgress extends BareElement {
  // HTML lets labels point at a custom element only if it is form-associated.
  static formAssociated = true;

  static override [hook.shadow]: ShadowNode[] = [
    ['div', { part: 'track' }, ['div', { part: 'fill' }]],
    ['slot'],
  ];

  static override styles = css`
    :host { display: inline-block; position: relative; width: 10em; height: 1em; }
    slot { display: flex; position: absolute; inset: 0; align-items: center; justify-content: center; white-space: nowrap; }
    :host([shape~=ring i]) { width: 1em; }
    [part=track] { position: relative; box-sizing: border-box; height: 100%; }
    [part=fill] { box-sizing: border-box; width: calc(var(--fraction) * 100%); height: 100%; }
    :host([shape~=ring i]) [part=fill] { width: 100%; mask-image: conic-gradient(#000 calc(var(--fraction) * 1turn), #0000 0); }
  `;

  static {
    observe(this, flag, ...labellingAttributes);
  }

  /** The value at which it is complete. */
  @attribute(positive(100)) declare max: number;
  /** Whether it is drawn as a bar or a ring. */
  @attribute(keyword('bar', 'ring')) declare shape: 'bar' | 'ring';
  /** What is spoken in place of the number. */
  @attribute(text('')) declare valueText: string;

  /** It has no value. */
  @output() declare readonly indeterminate: boolean;
  /** The value has reached `max`. */
  @output() declare readonly complete: boolean;

  override readonly [hook.labelling]: Labelling = new Labelling(this);

  /** The `<label>` elements that name it. */
  get labels(): NodeListOf<HTMLLabelElement> {
    return this.attachInternals().labels as NodeListOf<HTMLLabelElement>;
  }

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

  override [hook.derive](out: HostAttributes): void {
    const { position } = this;
    out.write('role', 'progressbar');
    this[hook.labelling].derive(out);
    out.write('aria-valuemin', 0);
    // Without a value, Firefox reports the middle of the range.
    out.write('aria-valuemax', position < 0 ? 0 : this.max);
    out.write('aria-valuenow', position >= 0 && this.value);
    out.write('aria-valuetext', this.valueText || null);
    out.write('indeterminate', position < 0);
    out.write('complete', position === 1);
    // The slot is beside the track, which a theme may clip or mask.
    for (const node of this.shadowRoot?.children ?? [])
      (node as HTMLElement).style.setProperty('--fraction', `${Math.max(position, 0)}`);
  }
}
