// The only file that uses Floating UI, so that an element that positions nothing does not pay for it.

import {
  arrow,
  autoUpdate,
  computePosition,
  flip,
  hide,
  limitShift,
  offset,
  shift,
  size,
  type SideObject,
  type VirtualElement,
} from '@floating-ui/dom';
import { css } from '@lit/reactive-element';
import { all, nextTask, type Cleanup } from '../core/dom/events.js';
import { descendantsWhere } from '../core/dom/tree.js';
import type { Placement, Side } from './placement.js';

/**
 * Undoes the browser's look for a popover. What is left of the space beside the anchor limits its size.
 * `scroll-margin` does nothing to a fixed box, and is how script gets to read the safe area.
 */
export const panelStyles = css`
  [popover] { box-sizing: border-box; inset: 0 auto auto 0; width: max-content; max-width: var(--available-width); }
  [popover] { margin: 0; padding: 0; border: 0; background: none; color: inherit; }
  [popover] { scroll-margin: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left); }
  :host([closing]) [popover] { pointer-events: none; }
  [popover]:not(:popover-open) { display: none !important; }
`;

const EDGE = 8;
/** With less room than this above and below its anchor, a panel lies over it. */
const LEAST_ROOM = 72;

export interface Positioning {
  placement: Placement;
  offset: number;
  /** A positioned child of the panel, which is kept on the edge that faces the anchor. */
  arrow?: HTMLElement | null;
  /** Called after each move, with the side in effect. */
  placed?(side: Side, isFirst: boolean): void;
  /** Called when the anchor has been removed or hidden. */
  lost?(): void;
  /** Called when the anchor has been scrolled out of its box. The panel is hidden until it is back. */
  scrolledAway?(): void;
}

const isBeside = (placement: string): boolean => /^(left|right)/.test(placement);

const hasBox = (element: Element): boolean => element.getClientRects().length > 0;

/** What stands for an anchor on the screen: with `display: contents`, the first box in it. */
const boxOf = (anchor: Element): Element =>
  (getComputedStyle(anchor).display === 'contents' && descendantsWhere(anchor, hasBox).next().value) ||
  anchor;

export function edgesOf(panel: Element): SideObject {
  const style = getComputedStyle(panel);
  const edge = (side: Side): number =>
    EDGE + (parseFloat(style.getPropertyValue(`scroll-margin-${side}`)) || 0);
  return { top: edge('top'), right: edge('right'), bottom: edge('bottom'), left: edge('left') };
}

/** With no room on either side it goes below. Over its anchor, it would take a click that was meant for that. */
export function fittingPlacement(
  anchor: VirtualElement,
  panel: HTMLElement,
  { placement, offset }: Positioning,
  edges: SideObject,
): Placement {
  if (!isBeside(placement)) return placement;
  const { left, right } = anchor.getBoundingClientRect();
  const room = Math.max(
    left - edges.left,
    panel.ownerDocument.documentElement.clientWidth - right - edges.right,
  );
  return panel.offsetWidth + offset <= room ? placement : (placement.replace(/^\w+/, 'bottom') as Placement);
}

function placeArrow(tip: HTMLElement, side: Side, x?: number, y?: number): void {
  const edge = side === 'top' || side === 'left' ? '100%' : '0px';
  tip.style.left = x === undefined ? `calc(${edge} - ${tip.offsetWidth / 2}px)` : `${x}px`;
  tip.style.top = y === undefined ? `calc(${edge} - ${tip.offsetHeight / 2}px)` : `${y}px`;
}

/** Keeps a fixed panel beside an anchor, flipped and shifted into view, until the returned function is called. */
export function follow(target: Element | VirtualElement, panel: HTMLElement, options: Positioning): Cleanup {
  const { style } = panel;
  const anchor = 'nodeType' in target ? boxOf(target) : target;
  const element = 'nodeType' in anchor ? anchor : boxOf(anchor.contextElement!);
  const loss = nextTask(() => hasBox(element) || options.lost?.());
  const departure = nextTask(() => options.scrolledAway?.());
  // Scrolling clips the arrow, so a panel with one scrolls only when it has used up its room.
  const fit = nextTask(() => panel.classList.toggle('cramped', cramped));
  const padding = edgesOf(panel);
  let cramped = false;
  let stopped = false;
  let isFirst = true;
  let wasSeen = false;
  const middleware = [
    offset(options.offset),
    flip({ padding }),
    shift(({ placement, rects: { reference } }) => {
      const height = panel.ownerDocument.documentElement.clientHeight;
      const room = Math.max(
        reference.y - padding.top,
        height - reference.y - reference.height - padding.bottom,
      );
      return {
        padding,
        crossAxis: isBeside(placement) || room < LEAST_ROOM,
        limiter: limitShift({ crossAxis: false }),
      };
    }),
    size({
      padding,
      apply({ availableWidth, availableHeight, rects }) {
        style.setProperty('--available-width', `${Math.max(availableWidth, 0)}px`);
        style.setProperty('--available-height', `${Math.max(availableHeight, 0)}px`);
        style.setProperty('--anchor-width', `${rects.reference.width}px`);
        cramped = Boolean(options.arrow) && panel.offsetHeight > availableHeight - 1;
        if (cramped !== panel.classList.contains('cramped')) fit.start();
      },
    }),
    options.arrow && arrow({ padding: EDGE, element: options.arrow }),
    // Not the viewport, which a phone's keyboard shrinks. Out of that, the panel goes along with its anchor.
    options.scrolledAway && hide({ rootBoundary: { x: -1e9, y: -1e9, width: 2e9, height: 2e9 } }),
  ];

  async function update(): Promise<void> {
    const position = await computePosition(anchor, panel, {
      strategy: 'fixed',
      placement,
      middleware,
    });
    if (stopped) return;
    if (!hasBox(element)) return loss.start();
    const side = position.placement.split('-')[0] as Side;
    const { arrow: tip, hide: sight } = position.middlewareData;
    const isAway = wasSeen && sight?.referenceHidden;
    if (isAway && !style.visibility) departure.start();
    wasSeen ||= !sight?.referenceHidden;
    style.visibility = isAway ? 'hidden' : '';
    style.left = `${position.x}px`;
    style.top = `${position.y}px`;
    if (options.arrow) placeArrow(options.arrow, side, tip?.x, tip?.y);
    options.placed?.(side, isFirst);
    isFirst = false;
  }

  // The limits from last time would make it seem to fit anywhere.
  for (const name of ['--available-width', '--available-height', 'visibility']) style.removeProperty(name);
  panel.classList.remove('cramped');
  const placement = fittingPlacement(anchor, panel, options, padding);
  const stop = autoUpdate(anchor, panel, () => void update());
  return all(() => (stopped = true), loss.cancel, departure.cancel, fit.cancel, stop);
}
