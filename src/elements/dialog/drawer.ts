// What makes a dialog with `placement` a drawer.

import { css } from '@lit/reactive-element';
import type { Cleanup } from '../../core/dom/events.js';
import * as hook from '../../core/element/hooks.js';
import { onSwipe } from '../../layers/swipe.js';
import type { BareDialog } from './dialog.js';

const edgeStyles = css`
  :host(:is([placement~=start i], [placement~=end i])) dialog { height: auto; max-height: none; }
  :host(:is([placement~=top i], [placement~=bottom i])) dialog { width: auto; max-width: none; }
  :host([placement~=start i]) dialog { margin-inline-start: 0; }
  :host([placement~=end i]) dialog { margin-inline-end: 0; }
  :host([placement~=top i]) dialog { margin-top: 0; }
  :host([placement~=bottom i]) dialog { margin-bottom: 0; }
`;

/** Kept by sheet and not by dialog, since a move to another document takes a dialog's sheets away. */
const added = new WeakSet<CSSStyleSheet>();

/** For a dialog that has just been shown. */
export function actAsDrawer(host: BareDialog, swiped: () => void): Cleanup {
  const { panel } = host[hook.overlay];
  const root = host.shadowRoot!;
  if (!root.adoptedStyleSheets.some((sheet) => added.has(sheet))) {
    const sheet = new host.ownerDocument.defaultView!.CSSStyleSheet();
    sheet.replaceSync(edgeStyles.cssText);
    added.add(sheet);
    // First, so that a subclass's styles win.
    root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  }
  return onSwipe(panel, {
    leadsTo: (edge) => edge === host.placement && host.closedby !== 'none',
    paint: (declarations) => (panel.style.cssText = declarations),
    swiped,
  });
}
