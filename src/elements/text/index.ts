// A text needs a scope to read from.
export * from '../scope/index.js';
