// Carrying by mouse, pen and touch.

import type { Announcer } from '../../core/dom/announce.js';
import { all, listen, type Cleanup } from '../../core/dom/events.js';
import type { Point } from '../../core/dom/geometry.js';
import { closestWhere } from '../../core/dom/tree.js';
import { capturePointer, followPointer, type Drag } from '../../core/input/drag.js';
import { BareOption } from '../select/option.js';
import { carrier, type Grip } from './carrier.js';
import { areGrouped, cellOf, currentCell, type Cell } from './cells.js';
import { scrollNearEdge } from './edge-scroll.js';
import { takeKeys } from './key-grip.js';
import { raiseContent, type Preview } from './preview.js';

const LONG_PRESS = 300;
/** How far a press may stray and still be a click or a long press, and how wide a gap between cells may be. */
const SLOP = 8;
/** A frame that took longer scrolls no further. */
const LONGEST_FRAME = 50;

function elementAt(page: Document, { clientX, clientY }: Point): Element | null {
  let element = page.elementFromPoint(clientX, clientY);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(clientX, clientY)) && inner !== element;)
    element = inner;
  return element;
}

function isNear({ option }: Cell, { clientX, clientY }: Point): boolean {
  const { left, right, top, bottom } = option.getBoundingClientRect();
  return Math.max(left - clientX, clientX - right, top - clientY, clientY - bottom) <= SLOP;
}

const cancelEvent = (event: Event): void => {
  if (event.cancelable) event.preventDefault();
  event.stopPropagation();
};

/** A press on a cell, which becomes a carry when it moves or, for a finger, when it lasts. */
export class PointerGrip implements Grip, Drag {
  readonly reason = 'pointer';
  readonly #cell: Cell;
  readonly #down: PointerEvent;
  readonly #announcer: Announcer;
  readonly #grip: { x: number; y: number };
  readonly #stop: Cleanup;
  #point: Point;
  #hasLifted = false;
  #preview?: Preview;

  constructor(cell: Cell, down: PointerEvent, announcer: Announcer) {
    const { x, y } = cell.option.getBoundingClientRect();
    const isTouch = down.pointerType === 'touch';
    const timer = isTouch ? setTimeout(() => this.#lift(), LONG_PRESS) : undefined;
    this.#cell = cell;
    this.#point = this.#down = down;
    this.#announcer = announcer;
    this.#grip = { x: down.clientX - x, y: down.clientY - y };
    this.#stop = all(
      () => clearTimeout(timer),
      followPointer(cell.inventory, down, this),
      // The browser would drag a picture in the cell, or offer to save it.
      listen(cell.inventory, isTouch ? 'dragstart contextmenu' : 'dragstart', cancelEvent),
      // On the touched node itself, which gets these even after a render has removed it.
      listen(down.composedPath()[0]!, 'touchmove', (event) => this.#hasLifted && cancelEvent(event), {
        passive: false,
      }),
    );
  }

  onMove(event: PointerEvent): void {
    const down = this.#down;
    this.#point = event;
    if (this.#hasLifted) return this.#aim();
    if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) <= SLOP) return;
    // A finger that moves at once means to scroll.
    if (down.pointerType === 'touch') this.#stop();
    else this.#lift();
  }

  onEnd(release?: PointerEvent): void {
    this.#stop();
    if (release && this.#hasLifted) {
      const view = this.#cell.option.ownerDocument.defaultView!;
      setTimeout(listen(view, 'click', cancelEvent, { capture: true }));
      this.onMove(release);
      if (this.#preview) carrier.carry.drop();
    }
    if (this.#preview) carrier.carry.cancel();
  }

  hold(from: Cell): Cleanup {
    const view = from.option.ownerDocument.defaultView!;
    const preview = (this.#preview = raiseContent(from.option, this.#grip));
    let last = view.performance.now();
    // Each frame, since cells also move under a pointer that rests.
    const onFrame = (now: number): void => {
      frame = view.requestAnimationFrame(onFrame);
      const elapsed = Math.min(Math.max(now - last, 1), LONGEST_FRAME);
      last = now;
      const near = [elementAt(view.document, this.#point), (carrier.carry.load?.over ?? from).option];
      near.some((element) => element && scrollNearEdge(element, this.#point, elapsed));
      this.#aim();
    };
    let frame = view.requestAnimationFrame(onFrame);
    preview.moveTo(this.#point);
    capturePointer(from.option, this.#down);
    return all(takeKeys(from), preview.remove, () => {
      view.cancelAnimationFrame(frame);
      this.#preview = undefined;
    });
  }

  #lift(): void {
    const cell = currentCell(this.#cell);
    if (!cell) return this.#stop();
    this.#hasLifted = true;
    carrier.lift(cell, this, this.#announcer);
    this.#aim();
  }

  #aim(): void {
    if (!this.#preview) return;
    const { carry } = carrier;
    const { from, over } = carry.load!;
    const point = this.#point;
    this.#preview.moveTo(point);
    const hit = elementAt(from.option.ownerDocument, point);
    const cell = cellOf(closestWhere<BareOption>(hit, (node) => node instanceof BareOption));
    if (!cell && over && isNear(over, point)) return;
    const target =
      cell && cell !== from && areGrouped(from.inventory, cell.inventory) ? currentCell(cell) : undefined;
    if (target === over) return;
    carry.carryTo(target);
    if (target) carrier.sayTarget();
  }
}
