import { css } from '@lit/reactive-element';
import { distanceAlong } from '../../core/collections/line.js';
import { byDefault, type Cleanup } from '../../core/dom/events.js';
import { deepActiveElement } from '../../core/dom/focus.js';
import { clamp, fractionsWithin, type Point } from '../../core/dom/geometry.js';
import { followTexts } from '../../core/dom/texts.js';
import { contains, isRightToLeft } from '../../core/dom/tree.js';
import {
  attribute,
  flag,
  keyword,
  number,
  output,
  positive,
  read,
  setAttribute,
  text,
} from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { warn } from '../../core/element/warn.js';
import { propose } from '../../core/forms/proposal.js';
import { deviceInUse } from '../../core/input/device.js';
import { capturePointer, followPointer, isPrimaryPress } from '../../core/input/drag.js';
import { Hover } from '../../core/input/hover.js';
import { isReserved } from '../../core/input/keys.js';
import type { Reason } from '../../core/input/reason.js';
import { moveBy, snap, type NumberRange } from '../slider/range.js';
import { splitterTexts } from './texts.js';

const MIDDLE = 50;
/** What an arrow moves by with Shift. */
const LARGE_STEP = 10;

const readValue = number(MIDDLE);
const readStep = positive(null);

/**
 * Two panes that share its room, with a handle between them that the user moves.
 *
 * @tag bare-splitter
 * @slot start - The first pane's content.
 * @slot end - The second pane's content.
 * @csspart start - The first pane, which scrolls.
 * @csspart handle - The separator, which takes the focus.
 * @csspart end - The second pane, which scrolls.
 * @fires {ValueChangeEvent<number>} valuechange - The user proposes a position. Cancel it to refuse.
 * @fires {Event} input - It has taken a new position from the user.
 * @fires {Event} change - The user has settled on a position.
 */
export class BareSplitter extends BareElement {
  static override [hook.shadow]: ShadowNode[] = [
    [
      'div',
      { id: 'frame' },
      ['div', { part: 'start', id: 'start' }, ['slot', { name: 'start' }]],
      ['div', { part: 'handle', role: 'separator', 'aria-controls': 'start' }],
      ['div', { part: 'end' }, ['slot', { name: 'end' }]],
    ],
  ];

  // In a drag the frame is covered, since not every browser keeps a captured pointer from an iframe.
  static override styles = css`
    :host { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); }
    #frame { display: grid; position: relative; height: 100%; }
    :host([dragging]) { -webkit-user-select: none; user-select: none; }
    :host([dragging]) #frame::after { content: ''; position: absolute; inset: 0; }
    [part] { position: relative; box-sizing: border-box; overflow: auto; }
    [part=handle] { z-index: 1; overflow: visible; touch-action: none; -webkit-user-select: none; user-select: none; }
    [aria-orientation=vertical] { width: 0.5em; }
    [aria-orientation=horizontal] { height: 0.5em; }
  `;

  /** The least that the first pane takes, as a percentage. Steps are counted from it. */
  @attribute(number(0)) declare min: number;
  /** The most that the first pane takes, as a percentage. */
  @attribute(number(100)) declare max: number;
  /** The distance between allowed positions. With `any`, the default, a drag is smooth and an arrow moves by 1. */
  @attribute(
    (text, ...rest) => (text?.trim().toLowerCase() === 'any' ? null : readStep(text, ...rest)) ?? 'any',
  )
  declare step: number | 'any';
  /** Horizontal panes are side by side, and vertical ones are stacked. */
  @attribute(keyword('horizontal', 'vertical')) declare orientation: 'horizontal' | 'vertical';
  /** The handle's name. Name it after the first pane. */
  @attribute(text('')) declare label: string;
  /** Only proposes positions, and leaves it to the app to set them. */
  @attribute(flag) declare controlled: boolean;
  /** The handle takes no input and no focus. The panes' content is not affected. */
  @attribute(flag) declare disabled: boolean;
  /** The handle takes no input, but is still focusable. */
  @attribute(flag) declare interactionDisabled: boolean;

  /** A mouse or pen is over the handle. */
  @output() declare readonly hovered: boolean;
  /** A pointer is dragging the handle, or a gamepad has taken hold of it. */
  @output() declare readonly dragging: boolean;

  readonly #hover = new Hover(this);
  #endDrag?: Cleanup;
  #isHeld = false;
  /** Where Enter returns to from `min`. */
  #beforeCollapse = MIDDLE;

  constructor() {
    super();
    followTexts(this);
    this.addEventListener('pointerdown', (event) => this.#onPointerDown(event));
    this.addEventListener('keydown', (event) => this.#onKeyDown(event), true);
  }

  /** The first pane's percentage of the room beside the handle, within `min` and `max`. By default, 50. */
  @attribute(readValue)
  get value(): number {
    return snap(this.#range, read(this, 'value', readValue));
  }

  set value(value: number | null | undefined) {
    setAttribute(this, 'value', value);
  }

  /** Focuses the handle. */
  override focus(options?: FocusOptions): void {
    this.#handle?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const type of ['pointerenter', 'pointerleave']) this.#handle!.addEventListener(type, this.#hover);
    this.#handle!.addEventListener('blur', this.#letGo);
  }

  override [hook.afterUpdate](): void {
    if (this.querySelector(':scope > :not([slot], script, style, template)'))
      warn(this, 'slot', 'a child shows only with slot="start" or slot="end"');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#endDrag?.();
    this.#letGo();
  }

  override [hook.derive](out: HostAttributes): void {
    const handle = this.#handle;
    if (!handle) return;
    const isInoperable = this.#isInoperable;
    if (isInoperable) this.#endDrag?.();
    this.#isHeld &&= !isInoperable;
    out.write('hovered', this.#hover.isOver && !isInoperable);
    out.write('dragging', this.#isHeld || Boolean(this.#endDrag));

    const { value } = this;
    const { min, max } = this.#range;
    const attributes = {
      tabindex: this.disabled ? null : 0,
      'aria-disabled': isInoperable || null,
      'aria-label': this.label || splitterTexts.splitterLabel,
      // That of the line itself, which runs across the panes.
      'aria-orientation': this.#isStacked ? 'horizontal' : 'vertical',
      'aria-valuemin': min,
      'aria-valuemax': max,
      'aria-valuenow': value,
    };
    for (const [name, given] of Object.entries(attributes)) setAttribute(handle, name, given);
    this.#layOut(value);
  }

  get #handle(): HTMLElement | null {
    return partOf(this, 'handle');
  }

  get #frame(): HTMLElement {
    return this.#handle!.parentElement!;
  }

  get #isStacked(): boolean {
    return this.orientation === 'vertical';
  }

  get #isInoperable(): boolean {
    return this.disabled || this.interactionDisabled;
  }

  get #range(): NumberRange {
    const { step } = this;
    const min = clamp(this.min, 0, 100);
    return { min, max: clamp(this.max, min, 100), step: step === 'any' ? null : step };
  }

  // Nothing is measured, so it is right when first shown. A custom property would restyle all that the panes hold.
  #layOut(value: number): void {
    const tracks = `minmax(0, ${value}fr) auto minmax(0, ${100 - value}fr)`;
    const across = 'minmax(0, 1fr)';
    this.#frame.style.gridTemplate = this.#isStacked ? `${tracks} / ${across}` : `${across} / ${tracks}`;
    this.#showPane(partOf(this, 'start'), value > 0);
    this.#showPane(partOf(this, 'end'), value < 100);
  }

  /** What is in a pane without room must not be a tab stop. */
  #showPane(pane: HTMLElement, hasRoom: boolean): void {
    if (!hasRoom && contains(pane, deepActiveElement(this.ownerDocument))) this.focus();
    pane.style.visibility = hasRoom ? '' : 'hidden';
  }

  #propose(value: number, reason: Reason, final = true): void {
    propose(this, { value, previous: this.value, reason, final }, () => (this.value = value));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.composedPath()[0] !== this.#handle || isReserved(event)) return;
    if (deviceInUse(this.ownerDocument) === 'gamepad') {
      // At once, or a dialog around it would take B first.
      this.#holdBy(event);
      if (!this.#isHeld) return;
    }
    byDefault(event, () => {
      const value = this.#isInoperable ? undefined : this.#valueAfter(event);
      if (value === undefined) return;
      event.preventDefault();
      if (value === this.value) return;
      if (value === this.#range.min) this.#beforeCollapse = this.value;
      this.#propose(value, 'keyboard');
    });
  }

  /** A pad has no Tab, so its arrows must get past the handle to the other pane. A takes hold, and A or B lets go. */
  #holdBy(event: KeyboardEvent): void {
    if (event.defaultPrevented || this.#isInoperable) return;
    if (event.key !== ' ' && !(event.key === 'Escape' && this.#isHeld)) return;
    event.preventDefault();
    this.#isHeld = !this.#isHeld;
    this[hook.refresh]();
  }

  readonly #letGo = (): void => {
    this.#isHeld = false;
    this[hook.refresh]();
  };

  /** Undefined for a key that it does not use. */
  #valueAfter({ key, shiftKey }: KeyboardEvent): number | undefined {
    const { value, orientation } = this;
    const range = this.#range;
    if (key === 'Enter') return value > range.min ? range.min : snap(range, this.#beforeCollapse);
    const distance = distanceAlong({ orientation, ends: true }, key, this);
    return distance
      ? moveBy(range, value, distance * (shiftKey ? LARGE_STEP : (range.step ?? 1)))
      : undefined;
  }

  #onPointerDown(down: PointerEvent): void {
    const handle = this.#handle!;
    if (down.composedPath()[0] !== handle || !isPrimaryPress(down) || this.#isInoperable) return;
    this.#endDrag?.();
    this.#isHeld = false;
    // A touch that drags gives no focus by itself. A mouse does, and without the focus ring.
    if (down.pointerType !== 'mouse') this.focus({ preventScroll: true });
    capturePointer(handle, down);
    const start = this.value;
    // The handle keeps the distance at which it was grabbed, so that it does not jump.
    const grabOffset = this.#percentageAt(down) - start;
    let proposed: number | undefined;
    this.#endDrag = followPointer(handle, down, {
      onMove: (event) => {
        const value = snap(this.#range, Number((this.#percentageAt(event) - grabOffset).toFixed(2)));
        if (isNaN(value) || value === (proposed ?? start)) return;
        this.#propose((proposed = value), 'pointer', false);
      },
      onEnd: () => {
        this.#endDrag = undefined;
        this[hook.refresh]();
        if (proposed === undefined) return;
        if (start > this.#range.min) this.#beforeCollapse = start;
        this.#propose(proposed, 'pointer');
      },
    });
    this[hook.refresh]();
  }

  /** How far a point is from the start, as a percentage of the panes' room. NaN while it is hidden. */
  #percentageAt(point: Point): number {
    const [x, y] = fractionsWithin(this.#frame, point);
    const fraction = this.#isStacked ? y : isRightToLeft(this) ? 1 - x : x;
    // The tracks, since a pane's box may be larger than its share.
    const style = getComputedStyle(this.#frame);
    const tracks = this.#isStacked ? style.gridTemplateRows : style.gridTemplateColumns;
    const [start = NaN, handle = NaN, end = NaN] = tracks.split(' ').map(parseFloat);
    return (100 * fraction * (start + handle + end)) / (start + end);
  }
}
