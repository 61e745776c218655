// The only file that uses Floating UI, so that an element that positions nothing does not pay for it.

import {
  arrow,
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type VirtualElement,
} from '@floating-ui/dom';
import { css } from '@lit/reactive-element';
import { nextTask, type Cleanup } from '../core/dom/events.js';
import type { Placement, Side } from './placement.js';

/** Undoes the browser's look for a popover. What is left of the space beside the anchor limits its size. */
export const panelStyles = css`
  [popover] { box-sizing: border-box; inset: 0 auto auto 0; width: max-content; max-width: var(--available-width); }
  [popover] { margin: 0; padding: 0; border: 0; background: none; color: inherit; }
  [popover]:not(:popover-open) { display: none !important; }
`;

const EDGE = { padding: 8 };

export interface Positioning {
  placement: Placement;
  offset: number;
  /** A positioned child of the panel, which is kept on the edge that faces the anchor. */
  arrow?: HTMLElement | null;
  /** Called after each move, with the side in effect. */
  placed?(side: Side): void;
  /** Called when the anchor has been removed or hidden. */
  lost?(): void;
}

function placeArrow(tip: HTMLElement, side: Side, x?: number, y?: number): void {
  const edge = side === 'top' || side === 'left' ? '100%' : '0px';
  tip.style.left = x === undefined ? `calc(${edge} - ${tip.offsetWidth / 2}px)` : `${x}px`;
  tip.style.top = y === undefined ? `calc(${edge} - ${tip.offsetHeight / 2}px)` : `${y}px`;
}

/** Keeps a fixed panel beside an anchor, flipped and shifted into view, until the returned function is called. */
export function follow(anchor: Element | VirtualElement, panel: HTMLElement, options: Positioning): Cleanup {
  const { style } = panel;
  const element = 'nodeType' in anchor ? anchor : anchor.contextElement!;
  const isGone = (): boolean => element.getClientRects().length === 0;
  const loss = nextTask(() => isGone() && options.lost?.());
  // Scrolling clips the arrow, so a panel with one scrolls only when it has used up its room.
  const fit = nextTask(() => panel.classList.toggle('cramped', cramped));
  let cramped = false;
  let stopped = false;
  const middleware = [
    offset(options.offset),
    flip(EDGE),
    shift(EDGE),
    size({
      ...EDGE,
      apply({ availableWidth, availableHeight, rects }) {
        style.setProperty('--available-width', `${Math.max(availableWidth, 0)}px`);
        style.setProperty('--available-height', `${Math.max(availableHeight, 0)}px`);
        style.setProperty('--anchor-width', `${rects.reference.width}px`);
        cramped = Boolean(options.arrow) && panel.offsetHeight > availableHeight - 1;
        if (cramped !== panel.classList.contains('cramped')) fit.start();
      },
    }),
    options.arrow && arrow({ ...EDGE, element: options.arrow }),
  ];

  async function update(): Promise<void> {
    const position = await computePosition(anchor, panel, {
      strategy: 'fixed',
      placement: options.placement,
      middleware,
    });
    if (stopped) return;
    if (isGone()) return loss.start();
    const side = position.placement.split('-')[0] as Side;
    const tip = position.middlewareData.arrow;
    style.left = `${position.x}px`;
    style.top = `${position.y}px`;
    if (options.arrow) placeArrow(options.arrow, side, tip?.x, tip?.y);
    options.placed?.(side);
  }

  // The limits from last time would make it seem to fit anywhere.
  for (const name of ['--available-width', '--available-height']) style.removeProperty(name);
  panel.classList.remove('cramped');
  const stop = autoUpdate(anchor, panel, () => void update());
  return () => {
    stopped = true;
    loss.cancel();
    fit.cancel();
    stop();
  };
}
