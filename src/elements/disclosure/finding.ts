import { all, listen, nextTask, type Cleanup } from '../../core/dom/events.js';
import { listenShared } from '../../core/dom/shared-listeners.js';
import { contains } from '../../core/dom/tree.js';
import type { BareElement } from '../../core/element/element.js';
import { canFindHidden, type Fold } from './fold.js';

/** Calls `reveal` when find-in-page or the URL's fragment leads into a hidden panel. */
export function onFound(host: BareElement, fold: Fold, reveal: () => void): Cleanup {
  const { panel } = fold;
  const page = host.ownerDocument;
  const view = page.defaultView;
  // After the event the browser takes `hidden` away, even if the app has refused.
  const takingBack = nextTask(() => fold.lendHidden(false));

  function followFragment(): void {
    const target = panel.hidden && view?.location.hash ? page.querySelector(':target') : null;
    if (!target || !contains(panel, target)) return;
    reveal();
    target.scrollIntoView();
  }

  // The browser may have looked for the fragment before this was defined.
  if (!host.hasUpdated && view?.location.hash) void host.updateComplete.then(followFragment);
  return all(
    takingBack.cancel,
    () => fold.lendHidden(false),
    listen(panel, 'beforematch', ({ target, isTrusted }) => {
      if (target !== panel) return;
      reveal();
      if (isTrusted) fold.lendHidden(true);
      takingBack.start();
    }),
    view && !canFindHidden(panel) ? listenShared(view, 'hashchange load', followFragment) : undefined,
  );
}
