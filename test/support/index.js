export { expect } from 'chai';
export * from './accessibility.js';
export * from './engine.js';
export * from './input.js';
export * from './page.js';
export * from './wrappers.js';
