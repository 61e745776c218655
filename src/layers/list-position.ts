// Places a list that hangs from a text input. It has no arrow and never covers its anchor, so it does without
// Floating UI, which is a quarter of a select's weight.

import { all, listen, type Cleanup } from '../core/dom/events.js';
import { clamp } from '../core/dom/geometry.js';
import { onResize } from '../core/dom/lost-focus.js';
import { closestWhere, isElement, isRightToLeft, renderedParent } from '../core/dom/tree.js';
import type { Side } from './placement.js';
import { edgesOf, fittingPlacement, type Positioning } from './position.js';

type Box = Record<Side, number>;

const opposite = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

const isBefore = (side: Side): boolean => side === 'top' || side === 'left';

/** An anchor, and what the user sees of the page, in the coordinates of a fixed box. */
function measure(anchor: Element, edges: Box): [anchor: Box, view: Box] {
  const { defaultView, documentElement: root } = anchor.ownerDocument;
  // A phone's keyboard and a pinch leave only a part of the layout viewport in sight.
  const {
    offsetLeft = 0,
    offsetTop = 0,
    width = root.clientWidth,
    height = root.clientHeight,
  } = defaultView!.visualViewport ?? {};
  // WebKit measures from that part, and not from the whole.
  const [x, y] = 'webkitConvertPointFromNodeToPage' in defaultView! ? [offsetLeft, offsetTop] : [0, 0];
  const { top, right, bottom, left } = anchor.getBoundingClientRect();
  return [
    { top: top + y, right: right + x, bottom: bottom + y, left: left + x },
    {
      top: offsetTop + edges.top,
      right: offsetLeft + width - edges.right,
      bottom: offsetTop + height - edges.bottom,
      left: offsetLeft + edges.left,
    },
  ];
}

/** Those that clip or scroll it. Not the viewport, which a phone's keyboard shrinks. */
function boxesAround(anchor: Element): Element[] {
  const boxes: Element[] = [];
  closestWhere(renderedParent(anchor), (node) => {
    if (node === anchor.ownerDocument.body) return true;
    if (isElement(node) && /auto|scroll|hidden|clip/.test(getComputedStyle(node).overflow)) boxes.push(node);
    return node.matches?.(':modal, :popover-open');
  });
  return boxes;
}

function areApart(a: Element, b: Element): boolean {
  const [one, other] = [a.getBoundingClientRect(), b.getBoundingClientRect()];
  return one.bottom < other.top || one.top > other.bottom || one.right < other.left || one.left > other.right;
}

/** Calls `moved` when the layout shifts an element: it then leaves a frame that was drawn around it. */
function onShift(element: Element, moved: () => void): Cleanup {
  const root = element.ownerDocument;
  const { clientWidth, clientHeight } = root.documentElement;
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const rootMargin = [top, clientWidth - right, clientHeight - bottom, left]
    .map((inset) => `${-Math.floor(inset)}px`)
    .join(' ');
  const threshold = Array.from({ length: 101 }, (_, percent) => percent / 100);
  const onChange = (): void => {
    const { x, y } = element.getBoundingClientRect();
    if (x !== left || y !== top) moved();
  };
  const observer = new IntersectionObserver(onChange, { root, rootMargin, threshold });
  observer.observe(element);
  return () => observer.disconnect();
}

/** Keeps a fixed panel beside an anchor, flipped, shifted and limited to what is in sight, like `follow()`. */
export function followAsList(anchor: Element, panel: HTMLElement, options: Positioning): Cleanup {
  const { style } = panel;
  // Nothing from last time, when it may have been on another side.
  style.cssText = '';
  const edges = edgesOf(panel);
  const boxes = boxesAround(anchor);
  const page = anchor.ownerDocument.defaultView!;
  let stopWaiting: Cleanup | undefined;
  let side: Side | undefined;
  let wasSeen = false;

  function update(): void {
    const zoom = panel.currentCSSZoom || 1;
    const set = (name: string, pixels: number): void => style.setProperty(name, `${pixels / zoom}px`);
    const [box, view] = measure(anchor, edges);
    const gap = options.offset * zoom;
    const roomOn = (one: Side): number =>
      Math.max((isBefore(one) ? box[one] - view[one] : view[one] - box[one]) - gap, 0);
    const limit = (one: Side): void => {
      set('--available-width', isBeside ? roomOn(one) : view.right - view.left);
      set('--available-height', isBeside ? view.bottom - view.top : roomOn(one));
    };
    const size = (): [number, number] => [panel.offsetWidth * zoom, panel.offsetHeight * zoom];

    const isFirst = !side;
    set('--anchor-width', box.right - box.left);
    // It keeps its side while it fits there, or it would jump about as the typing changes its height.
    side ??= wanted;
    limit(side);
    const isCramped = size()[isBeside ? 0 : 1] > roomOn(side) - 1;
    if (isCramped && roomOn(opposite[side]) > roomOn(side)) limit((side = opposite[side]));

    const [width, height] = size();
    const [start, end, across] = isBeside
      ? (['top', 'bottom', height] as const)
      : (['left', 'right', width] as const);
    const share = alignment ? Number((alignment === 'end') !== (!isBeside && isRightToLeft(anchor))) : 0.5;
    const aligned = box[start] + (box[end] - box[start] - across) * share;
    const shifted = clamp(aligned, view[start], view[end] - across);
    // It goes along with an anchor that is scrolled out of sight.
    set(start, clamp(shifted, box[start] - across, box[end]));
    // By the edge that faces the anchor, so that it stays attached as its size changes.
    style[side] = 'auto';
    if (isBefore(side)) style[opposite[side]] = `calc(100% - ${(box[side] - gap) / zoom}px)`;
    else set(opposite[side], box[side] + gap);

    stopWaiting?.();
    stopWaiting = onShift(anchor, update);
    options.placed?.(side, isFirst);
    const isAway = boxes.some((one) => areApart(one, anchor));
    if (isAway && wasSeen) options.scrolledAway?.();
    wasSeen = !isAway;
  }

  const placement = fittingPlacement(anchor, panel, options, edges);
  const [wanted, alignment] = placement.split('-') as [Side, string?];
  const isBeside = wanted === 'left' || wanted === 'right';
  update();
  return all(
    ...[page, page.visualViewport, ...boxes].map((one) =>
      one ? listen(one, 'scroll resize', update) : undefined,
    ),
    onResize([anchor, panel], update),
    () => stopWaiting?.(),
  );
}
