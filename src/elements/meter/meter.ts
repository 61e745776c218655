import { css } from '@lit/reactive-element';
import {
  attribute,
  flag,
  keyword,
  number,
  observe,
  output,
  read,
  setAttribute,
  text,
} from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import type { ShadowNode } from '../../core/element/shadow.js';
import { Labelling, labellingAttributes } from '../../core/forms/labels.js';
import { fractionOf, levelOf, readingOf, type Reading } from './reading.js';

const asNumber = number(null);

/**
 * Shows a measure within a known range, such as health or the use of a disk, by the rules of `<meter>`.
 *
 * @tag bare-meter
 * @slot - A figure, centred over the bar.
 * @csspart track - The whole range.
 * @csspart fill - The range up to the value.
 * @cssprop --fraction - Where the value lies in the range, from 0 to 1. Read it on any part.
 */
export class BareMeter extends BareElement {
  // HTML lets labels point at a custom element only if it is form-associated.
  static formAssociated = true;

  static override [hook.shadow]: ShadowNode[] = [
    ['div', { part: 'track' }, ['div', { part: 'fill' }]],
    ['slot'],
  ];

  static override styles = css`
    :host { display: inline-block; position: relative; width: 5em; height: 1em; }
    slot { display: flex; position: absolute; inset: 0; align-items: center; justify-content: center; white-space: nowrap; }
    div { box-sizing: border-box; height: 100%; }
    [part=fill] { width: calc(var(--fraction) * 100%); }
  `;

  static {
    observe(this, flag, ...labellingAttributes);
  }

  /** What is spoken in place of the number. */
  @attribute(text('')) declare valueText: string;

  /** `good` in the region of `optimum`, `fair` in the one beside that, and `poor` beyond. */
  @output(keyword('good', 'fair', 'poor')) declare readonly level: 'good' | 'fair' | 'poor';

  override readonly [hook.labelling]: Labelling = new Labelling(this);

  /** The measure, from `min` to `max`. Without one it is 0. */
  @attribute(asNumber)
  get value(): number {
    return this.#reading.value;
  }

  set value(value: number | null | undefined) {
    setAttribute(this, 'value', value);
  }

  /** The start of the range, by default 0. */
  @attribute(asNumber)
  get min(): number {
    return this.#reading.min;
  }

  set min(min: number | null | undefined) {
    setAttribute(this, 'min', min);
  }

  /** The end of the range, by default 100. It is never below `min`. */
  @attribute(asNumber)
  get max(): number {
    return this.#reading.max;
  }

  set max(max: number | null | undefined) {
    setAttribute(this, 'max', max);
  }

  /** Where the low region ends, by default at `min`. */
  @attribute(asNumber)
  get low(): number {
    return this.#reading.low;
  }

  set low(low: number | null | undefined) {
    setAttribute(this, 'low', low);
  }

  /** Where the high region starts, by default at `max`. */
  @attribute(asNumber)
  get high(): number {
    return this.#reading.high;
  }

  set high(high: number | null | undefined) {
    setAttribute(this, 'high', high);
  }

  /** The best value, which makes its region the good one. By default it is halfway. */
  @attribute(asNumber)
  get optimum(): number {
    return this.#reading.optimum;
  }

  set optimum(optimum: number | null | undefined) {
    setAttribute(this, 'optimum', optimum);
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeListOf<HTMLLabelElement> {
    return this.attachInternals().labels as NodeListOf<HTMLLabelElement>;
  }

  override [hook.derive](out: HostAttributes): void {
    const reading = this.#reading;
    out.write('role', 'meter');
    out.write('aria-valuemin', reading.min);
    out.write('aria-valuemax', reading.max);
    out.write('aria-valuenow', reading.value);
    out.write('aria-valuetext', this.valueText || null);
    this[hook.labelling].derive(out);
    out.write('level', levelOf(reading));
    // The slot is beside the track, which a theme may clip.
    for (const node of this.shadowRoot?.children ?? [])
      (node as HTMLElement).style.setProperty('--fraction', `${fractionOf(reading)}`);
  }

  get #reading(): Reading {
    return readingOf((name) => read(this, name, asNumber));
  }
}
