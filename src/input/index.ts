export { inputName } from './input-name.js';
export { uiWants } from './ui-wants.js';
