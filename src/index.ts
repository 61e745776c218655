import './elements/button/index.js';
import './elements/checkbox/index.js';
import './elements/dialog/index.js';
import './elements/layer/index.js';
import './elements/menu/index.js';
import './elements/popover/index.js';
import './elements/progress/index.js';
import './elements/quest-journal/index.js';
import './elements/radio-group/index.js';
import './elements/router/index.js';
import './elements/scroll/index.js';
import './elements/select/index.js';
import './elements/slider/index.js';
import './elements/spatial-nav/index.js';
import './elements/step-hud/index.js';
import './elements/switch/index.js';
import './elements/tooltip/index.js';

export * from './classes.js';
