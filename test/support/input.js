// Real keys, mouse and touch, sent by the browser's driver. A target is an element (its centre) or [x, y].

import { executeServerCommand } from '@web/test-runner-commands';

const heldKeys = new Set();
const heldButtons = new Set();
let touching = false;
let parked = false;

const send = (...steps) => executeServerCommand('input', steps);

/** The viewport position at fractions of an element's width and height. */
export function pointIn(element, x = 0.5, y = 0.5) {
  const box = element.getBoundingClientRect();
  return [box.left + box.width * x, box.top + box.height * y];
}

const pointOf = (target) => (Array.isArray(target) ? target : pointIn(target)).map(Math.round);

function move(target) {
  parked = false;
  return ['move', ...pointOf(target)];
}

/** An empty spot near the viewport's bottom right corner. */
export const outside = () => [innerWidth - 30, innerHeight - 30];

export const hover = (target) => send(move(target));

export const click = (target, button = 'left') => send(move(target), ['down', button], ['up', button]);

export function mouseDown(target, button = 'left') {
  heldButtons.add(button);
  return send(move(target), ['down', button]);
}

export function mouseUp(button = 'left') {
  heldButtons.delete(button);
  return send(['up', button]);
}

export const drag = (from, ...path) => send(move(from), ['down', 'left'], ...path.map(move), ['up', 'left']);

export function wheel(target, deltaY, deltaX = 0) {
  const [x, y] = pointOf(target);
  return send(move(target), ['wheel', { x, y, deltaX, deltaY }]);
}

export function keyDown(key) {
  heldKeys.add(key);
  return send(['keyDown', key]);
}

export function keyUp(key) {
  heldKeys.delete(key);
  return send(['keyUp', key]);
}

/** Presses keys in turn. A key may have modifiers: `press('Shift+Tab', ' ')`. */
export function press(...keys) {
  return send(
    ...keys.flatMap((chord) => {
      const parts = chord.split(/\+(?=.)/);
      return [...parts.map((key) => ['keyDown', key]), ...parts.toReversed().map((key) => ['keyUp', key])];
    }),
  );
}

export const type = (text) => press(...text);

/** Chromium only. */
export const devtools = (method, params) => send(['devtools', method, params]);

function touchStep(type, target) {
  touching = Boolean(target);
  const touchPoints = target ? [pointOf(target)].map(([x, y]) => ({ x, y })) : [];
  return ['devtools', 'Input.dispatchTouchEvent', { type, touchPoints }];
}

const touch = (type, target) => send(touchStep(type, target));

/** Puts a finger down and moves it in one go, so that a slow machine makes no long press of it. */
export const touchAlong = (start, ...path) =>
  send(touchStep('touchStart', start), ...path.map((target) => touchStep('touchMove', target)));

export const touchStart = (target) => touch('touchStart', target);
export const touchMove = (target) => touch('touchMove', target);
export const touchEnd = () => touch('touchEnd');
export const touchCancel = () => touch('touchCancel');

export async function tap(target) {
  await touchStart(target);
  await touchEnd();
}

/** Lets go of whatever a test still holds, and parks the mouse. */
export async function releaseInput() {
  for (const key of heldKeys) await keyUp(key);
  for (const button of heldButtons) await mouseUp(button);
  if (touching) await touchCancel();
  if (!parked) await hover(outside());
  parked = true;
}
