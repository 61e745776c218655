export { parseColor } from './color.js';
export { compileStyles } from './compile.js';
export { parseAngle, parseLength, parseRect, type Rect } from './values.js';
