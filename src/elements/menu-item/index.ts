// An item is of no use without its menu.
export * from '../menu/index.js';
