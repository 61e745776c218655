import { css } from '@lit/reactive-element';
import { listen, nextTask, type Cleanup } from '../../core/dom/events.js';
import { attribute, flag, keyword, observe, output } from '../../core/element/attributes.js';
import { BareElement } from '../../core/element/element.js';
import * as hook from '../../core/element/hooks.js';
import type { HostAttributes } from '../../core/element/host-attributes.js';
import { partOf, type ShadowNode } from '../../core/element/shadow.js';
import { isPrimaryPress } from '../../core/input/drag.js';
import { trackHover } from '../../core/input/hover.js';
import { measureAxis, scrollAxisTo, type Axis, type AxisName } from './axis.js';
import { watchOverflow } from './overflow.js';
import { dragThumb, pageToward, passWheel, trackAt } from './tracks.js';

/** How long after the last movement it still counts as scrolling. WebKit has no `scrollend`. */
const SCROLL_REST = 200;

/**
 * Native scrolling, with scrollbars that the theme draws. Give it a height or a `max-height`.
 *
 * @tag bare-scroll
 * @slot - The content.
 * @csspart viewport - The node that scrolls.
 * @csspart content - Around the content.
 * @csspart scrollbar - Either track. It lies over the viewport, and shows while its axis overflows.
 * @csspart scrollbar-x - The horizontal track.
 * @csspart scrollbar-y - The vertical track.
 * @csspart thumb - Either thumb. It may have a minimum size.
 * @csspart thumb-x - The horizontal thumb.
 * @csspart thumb-y - The vertical thumb.
 * @csspart corner - Where the tracks meet.
 * @cssprop [--scrollbar-size=12px] - The thickness of the tracks. Set it on the element.
 * @cssprop --fraction - How far its axis has scrolled, from 0 to 1. Read it on a track or thumb.
 * @cssprop --visible - How much of the content shows on its axis, from 0 to 1. Read it on a track or thumb.
 * @fires {Event} scroll - The viewport has scrolled.
 */
export class BareScroll extends BareElement {
  static override [hook.shadow]: ShadowNode[] = [
    ['div', { part: 'viewport' }, ['div', { part: 'content' }, ['slot']]],
    ['div', { part: 'scrollbar scrollbar-x' }, ['div', { part: 'thumb thumb-x' }]],
    ['div', { part: 'scrollbar scrollbar-y' }, ['div', { part: 'thumb thumb-y' }]],
    ['div', { part: 'corner' }],
    // Its width depends on `direction`, so that a change of that is observed too.
    ['span'],
  ];

  static override styles = css`
    :host { display: flex; flex-direction: column; position: relative; min-width: 0; min-height: 0; }
    span { position: absolute; padding-left: 1px; padding-inline-start: 0; }
    [part=viewport] { position: relative; flex: auto; block-size: 100%; max-height: inherit; overflow: hidden auto; scrollbar-width: none; }
    :host([stick-to-end][at-bottom]) [part=viewport] { overflow-anchor: none; }
    [part=content] { display: flow-root; flex-shrink: 0; }
    [data-x] { overflow-x: auto; }
    [data-x] > * { box-sizing: border-box; width: fit-content; min-width: 100%; }
    [data-x]:not([data-y]) { overflow-y: hidden; }
    [part~=scrollbar], [part~=thumb], [part=corner] { position: absolute; writing-mode: horizontal-tb; }
    :host(:not([hovered])) :is([part~=scrollbar], [part=corner]) { pointer-events: none; }
    [part=corner] { inset-inline-end: 0; bottom: 0; width: var(--scrollbar-size, 12px); height: var(--scrollbar-size, 12px); }
    [part~=scrollbar-x] { inset-inline: 0; bottom: 0; height: var(--scrollbar-size, 12px); }
    [part~=scrollbar-y] { inset-inline-end: 0; inset-block: 0; width: var(--scrollbar-size, 12px); }
    :host([overflow-y]) [part~=scrollbar-x] { inset-inline-end: var(--scrollbar-size, 12px); }
    :host([overflow-x]) [part~=scrollbar-y] { bottom: var(--scrollbar-size, 12px); }
    [part~=thumb] { box-sizing: border-box; width: 100%; height: 100%; pointer-events: auto; }
    [part~=thumb-x] { touch-action: pan-y; width: calc(var(--visible) * 100%); left: calc(var(--left) * 100%); translate: calc(var(--left) * -100%); }
    [part~=thumb-y] { touch-action: pan-x; height: calc(var(--visible) * 100%); top: calc(var(--fraction) * 100%); translate: 0 calc(var(--fraction) * -100%); }
    :host(:not([overflow-x])) :is([part~=scrollbar-x], [part=corner]),
    :host(:not([overflow-y])) :is([part~=scrollbar-y], [part=corner]) { display: none; }
  `;

  static {
    observe(this, flag, 'aria-label', 'dir');
  }

  /** Which way it scrolls. */
  @attribute(keyword('vertical', 'horizontal', 'both')) declare orientation:
    'vertical' | 'horizontal' | 'both';
  /** Follows new content at the end, unless the user has scrolled away. */
  @attribute(flag) declare stickToEnd: boolean;

  /** The content is wider than the viewport. */
  @output() declare readonly overflowX: boolean;
  /** The content is taller than the viewport. */
  @output() declare readonly overflowY: boolean;
  /** It is moving, or was a moment ago. */
  @output() declare readonly scrolling: boolean;
  /** A thumb is being dragged. */
  @output() declare readonly dragging: boolean;
  /** A mouse or pen is over it. */
  @output() declare readonly hovered: boolean;
  /** It cannot scroll further up. */
  @output() declare readonly atTop: boolean;
  /** It cannot scroll further down. */
  @output() declare readonly atBottom: boolean;
  /** It cannot scroll further toward the start of the line. */
  @output() declare readonly atStart: boolean;
  /** It cannot scroll further toward the end of the line. */
  @output() declare readonly atEnd: boolean;

  readonly #hover = trackHover(this);
  readonly #observeAgain = nextTask(() => this.#observe());
  #axes?: Record<AxisName, Axis>;
  #observer?: ResizeObserver;
  #stopWatching?: Cleanup;
  #restTimer?: ReturnType<typeof setTimeout>;
  #endDrag?: Cleanup;
  #stuck = true;

  /** The node that scrolls: use its `scrollTop`, `scrollTo()` and so on. Null until it is connected. */
  get viewport(): HTMLElement | null {
    return partOf(this, 'viewport');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    // A move resets the scroll position, which is not the user scrolling away.
    this.#observer = this.#axes = undefined;
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    this.#observeAgain.cancel();
    this.#endDrag?.();
    this.#setScrolling(false);
  }

  /** Focuses the viewport, if it overflows. */
  override focus(options?: FocusOptions): void {
    this.viewport?.focus(options);
  }

  override [hook.attributeChanged](name: string): void {
    this.requestUpdate();
    super[hook.attributeChanged](name);
  }

  override [hook.derive](out: HostAttributes): void {
    const { x, y } = this.#axes ?? {};
    out.write('role', this.matches('[aria-label], [aria-labelledby]') && 'region');
    out.write('hovered', this.#hover.isOver);
    out.write('scrolling', this.#restTimer !== undefined);
    out.write('dragging', Boolean(this.#endDrag));
    out.write('overflow-x', x?.overflows);
    out.write('overflow-y', y?.overflows);
    out.write('at-start', x?.atStart);
    out.write('at-end', x?.atEnd);
    out.write('at-top', y?.atStart);
    out.write('at-bottom', y?.atEnd);
    this.viewport?.toggleAttribute('data-x', this.orientation !== 'vertical');
    this.viewport?.toggleAttribute('data-y', this.orientation !== 'horizontal');
  }

  override [hook.afterUpdate](isFirst: boolean): void {
    if (isFirst) this.#listenToParts();
    this.#observe();
  }

  #listenToParts(): void {
    const viewport = partOf(this, 'viewport');
    listen(viewport, 'scroll', () => this.#onScroll());
    listen<MouseEvent>(viewport, 'click', (event) => this.#onTap(event), { capture: true });
    for (const name of ['x', 'y'] as const) {
      const track = partOf(this, `scrollbar-${name}`);
      listen<PointerEvent>(track, 'pointerdown', (event) => this.#onPress(name, event));
      listen<WheelEvent>(track, 'wheel', (event) => passWheel(viewport, event));
    }
  }

  // Observing reports once to begin with, after layout, so that nothing here has to force one.
  #observe(): void {
    if (!this.isConnected) return;
    this.#observer?.disconnect();
    this.#observer = new ResizeObserver(() => this.#onResize());
    const viewport = partOf(this, 'viewport');
    for (const node of [viewport, partOf(this, 'content'), this.shadowRoot!.querySelector('span')!])
      this.#observer.observe(node, { box: 'border-box' });
    this.#stopWatching ??= watchOverflow(this, viewport, () => this.#observe());
  }

  get #mainAxis(): AxisName {
    return this.orientation === 'horizontal' ? 'x' : 'y';
  }

  #measure(): Record<AxisName, Axis> {
    const viewport = partOf(this, 'viewport');
    const before = this.#axes?.[this.#mainAxis].position ?? -Infinity;
    const axes = {
      x: measureAxis(viewport, 'x', this.orientation !== 'vertical'),
      y: measureAxis(viewport, 'y', this.orientation !== 'horizontal'),
    };
    // New content takes it off the end too, so only moving back counts as scrolling away.
    const main = axes[this.#mainAxis];
    this.#stuck = main.atEnd || (this.#stuck && this.stickToEnd && main.position >= before);

    const left = axes.x.sign < 0 ? 1 - axes.x.fraction : axes.x.fraction;
    partOf(this, 'scrollbar-x').style.setProperty('--left', `${left}`);
    for (const name of ['x', 'y'] as const) {
      const { style } = partOf(this, `scrollbar-${name}`);
      style.setProperty('--fraction', `${axes[name].fraction}`);
      style.setProperty('--visible', `${axes[name].visible}`);
    }
    if (axes.x.overflows || axes.y.overflows) viewport.tabIndex = 0;
    else viewport.removeAttribute('tabindex');
    this.#axes = axes;
    this[hook.refresh]();
    return axes;
  }

  #onResize(): void {
    const states = this.getAttributeNames().join();
    const main = this.#measure()[this.#mainAxis];
    if (this.stickToEnd && this.#stuck) {
      scrollAxisTo(partOf(this, 'viewport'), main, main.maxOffset, 'instant');
      this.#measure();
    }
    if (this.getAttributeNames().join() === states) return;
    // A theme may lay it out by its states, and so resize what is being observed.
    this.#observer!.disconnect();
    this.#observeAgain.start();
  }

  #onScroll(): void {
    this.#setScrolling(true);
    this.#measure();
    this.dispatchEvent(new Event('scroll'));
  }

  #setScrolling(scrolling: boolean): void {
    clearTimeout(this.#restTimer);
    this.#restTimer = scrolling ? setTimeout(() => this.#setScrolling(false), SCROLL_REST) : undefined;
    this[hook.refresh]();
  }

  // A finger goes through the tracks, so that a swipe there scrolls. A tap still turns a page.
  #onTap(click: MouseEvent): void {
    const name = click.detail > 0 && !this.#hover.isOver && trackAt(this, click);
    if (!name) return;
    click.preventDefault();
    click.stopPropagation();
    pageToward(this, this.#measure()[name], click);
  }

  #onPress(name: AxisName, down: PointerEvent): void {
    if (!isPrimaryPress(down)) return;
    // Like a native scrollbar, it takes no focus and selects no text.
    down.preventDefault();
    const axis = this.#measure()[name];
    if (down.target === down.currentTarget) return pageToward(this, axis, down);
    this.#endDrag?.();
    this.#endDrag = dragThumb(
      this,
      () => this.#axes![name],
      down,
      () => {
        this.#endDrag = undefined;
        this[hook.refresh]();
      },
    );
    this[hook.refresh]();
  }
}
