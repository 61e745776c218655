import { all, listen, type Cleanup } from '../../core/dom/events.js';

/**
 * Calls `changed` when the scrollable size has changed. What spills out of a child, or is positioned, resizes
 * no box that could be observed. So this looks once a frame after anything that may have caused it.
 */
export function watchOverflow(host: Element, viewport: Element, changed: () => void): Cleanup {
  let frame = 0;
  let known: string | undefined;
  const look = (): void => {
    frame = 0;
    const before = known;
    known = `${viewport.scrollWidth} ${viewport.scrollHeight}`;
    if (known !== before) changed();
  };
  const lookSoon = (): void => {
    frame ||= requestAnimationFrame(look);
  };
  const observer = new MutationObserver(lookSoon);
  observer.observe(host, { subtree: true, childList: true, characterData: true, attributes: true });
  return all(
    listen(viewport, 'load transitionend animationend focusin', lookSoon, { capture: true }),
    () => observer.disconnect(),
    () => cancelAnimationFrame(frame),
  );
}
