import * as hook from '../../core/element/hooks.js';
import { onSwipe } from '../../layers/swipe.js';
import { BareDialog } from './dialog.define.js';

BareDialog[hook.swipe] = (host, swiped) => {
  const { panel } = host[hook.overlay];
  return onSwipe(panel, {
    leadsTo: (edge) => edge === host.placement && host.closedby !== 'none',
    paint: (css) => (panel.style.cssText = css),
    swiped,
  });
};

export { BareDialog };
