// A radio is of no use without its group.
export * from '../radio-group/index.js';
