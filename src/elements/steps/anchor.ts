import type { Cleanup } from '../../core/dom/events.js';
import { rootOf } from '../../core/dom/tree.js';
import { follow } from '../../layers/position.js';

const GAP = 8;

function sitBeside(anchor: Element, panel: HTMLElement): Cleanup {
  const { style } = panel;
  style.cssText = 'inset: 0 auto auto 0; margin: 0';
  const stop = follow(anchor, panel, {
    placement: 'bottom',
    offset: GAP,
    // An anchor as tall as the viewport, such as a game's canvas, leaves no room on either side.
    placed: () => (style.top = `clamp(0px, ${style.top}, 100% - ${panel.offsetHeight}px)`),
  });
  return () => {
    stop();
    style.cssText = '';
  };
}

/** Keeps the panel beside whatever matches the selector, for as long as that is in view. */
export function anchorTo(selector: string, hud: Element, panel: HTMLElement): Cleanup {
  const roots = [rootOf(hud), hud.ownerDocument];
  let anchor: Element | null | undefined;
  let release: Cleanup | undefined;

  const setInView = (inView?: boolean): void => {
    release?.();
    release = inView ? sitBeside(anchor!, panel) : undefined;
  };
  const view = new hud.ownerDocument.defaultView!.IntersectionObserver((entries) => {
    const entry = entries.at(-1)!;
    if (entry.target === anchor) setInView(entry.isIntersecting);
  });
  const find = (): void => {
    const found = roots[0]!.querySelector(selector) ?? roots[1]!.querySelector(selector);
    if (found === anchor) return;
    anchor = found;
    view.disconnect();
    if (found) view.observe(found);
    // The observer reports only after a frame, in which the panel would show in the wrong place.
    setInView(found?.checkVisibility());
  };
  const changes = new MutationObserver(find);
  for (const root of roots) changes.observe(root, { subtree: true, childList: true, attributes: true });
  find();
  return () => {
    changes.disconnect();
    view.disconnect();
    anchor = null;
    setInView(false);
  };
}
