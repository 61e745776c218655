import './elements/button/index.js';
import './elements/checkbox/index.js';
import './elements/progress/index.js';
import './elements/radio-group/index.js';
import './elements/slider/index.js';
import './elements/switch/index.js';

export * from './classes.js';
