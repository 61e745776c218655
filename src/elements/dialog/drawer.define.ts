import * as hook from '../../core/element/hooks.js';
import { BareDialog } from './dialog.define.js';
import { actAsDrawer } from './drawer.js';

BareDialog[hook.drawer] = actAsDrawer;

export { BareDialog };
