import { all, listen, type Cleanup } from '../core/dom/events.js';
import { closestWhere, isElement, isRightToLeft } from '../core/dom/tree.js';
import { followPointer, isPrimaryPress } from '../core/input/drag.js';

export type Edge = 'start' | 'end' | 'top' | 'bottom';

/** How far a finger goes before its direction counts. It is less than a browser waits before it scrolls. */
const SLOP = 6;
const DISTANCE = 96;
/** A swipe that is over within this time need go only half as far. */
const FLICK_TIME = 250;

export interface Swipe {
  /** Whether the box may leave toward this edge. */
  leadsTo(edge: Edge): boolean;
  /** Gives the box these declarations. They are empty once the finger has gone. */
  paint(css: string): void;
  /** The finger has let go, far enough or fast enough. */
  swiped(): void;
}

/** Lets a finger or a pen push a box away. A mouse selects text and drags scrollbars, so it never does. */
export function onSwipe(box: HTMLElement, swipe: Swipe): Cleanup {
  /** Which way it goes along its axis: 1 or -1, and 0 if this press is no swipe. Undefined until that is clear. */
  let sign: number | undefined;

  function onPress(down: PointerEvent): void {
    if (!isPrimaryPress(down) || down.pointerType === 'mouse') return;
    const target = down.composedPath()[0] as Node;
    let isVertical: boolean;
    let edge: Edge;
    let distance = 0;

    /** What would scroll, a slider, a scrollbar's thumb, a field, or a layer in front. */
    function keepsFinger(element: HTMLElement): boolean {
      const style = getComputedStyle(element);
      const scrolled = Math.abs(isVertical ? element.scrollTop : element.scrollLeft);
      const range = isVertical
        ? element.scrollHeight - element.clientHeight
        : element.scrollWidth - element.clientWidth;
      const room =
        /end|bottom/.test(edge) === /reverse/.test(style.flexDirection) ? range - scrolled : scrolled;
      return (
        (room > 1 && /auto|scroll/.test(style.overflow)) ||
        (element !== box &&
          (/pan|none/.test(style.touchAction) || element.matches('input, dialog, [popover]')))
      );
    }

    followPointer(box, down, {
      onMove(event) {
        const x = event.clientX - down.clientX;
        const y = event.clientY - down.clientY;
        if (sign === undefined && Math.abs(x) + Math.abs(y) > SLOP) {
          isVertical = Math.abs(y) > Math.abs(x);
          edge = isVertical ? (y > 0 ? 'bottom' : 'top') : x > 0 === isRightToLeft(box) ? 'start' : 'end';
          const owner = closestWhere(
            target,
            (node) => node === box || (isElement(node) && keepsFinger(node)),
          );
          const isFree =
            owner === box && !keepsFinger(box) && box.ownerDocument.getSelection()!.type !== 'Range';
          sign = isFree && swipe.leadsTo(edge) ? Math.sign(isVertical ? y : x) : 0;
        }
        if (!sign) return;
        distance = Math.max(0, sign * (isVertical ? y : x));
        swipe.paint(
          `--swipe:${distance}px;translate:${isVertical ? '0 ' : ''}${sign * distance}px;transition:none!important`,
        );
      },
      onEnd(release) {
        if (release && distance > (release.timeStamp - down.timeStamp < FLICK_TIME ? DISTANCE / 2 : DISTANCE))
          swipe.swiped();
        sign = undefined;
        swipe.paint('');
      },
    });
  }

  return all(
    listen(box, 'pointerdown', onPress),
    // `touch-action` cannot say this: it does not reach into a scroller, and knows nothing of its position.
    listen(box, 'touchmove', (event) => sign && event.preventDefault()),
  );
}
