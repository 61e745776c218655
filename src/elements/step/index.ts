// A step is of no use without its HUD.
export * from '../step-hud/index.js';
