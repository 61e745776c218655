// A route is of no use without its router.
export * from '../router/index.js';
