// An option is of no use without its select.
export * from '../select/index.js';
