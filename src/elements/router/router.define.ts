import { define } from '../../core/element/define.js';
import { BareRoute } from './route.js';
import { BareRouter } from './router.js';

define('bare-router', BareRouter);
define('bare-route', BareRoute);

export { BareRoute, BareRouter };

declare global {
  interface HTMLElementTagNameMap {
    'bare-route': BareRoute;
    'bare-router': BareRouter;
  }
}
