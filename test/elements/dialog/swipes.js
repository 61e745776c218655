import { devtools, nextFrame, pointIn, touchEnd, touchMove, touchStart } from '../../support/index.js';

// A swipe that nothing takes would go back in the browser's history.
document.documentElement.style.overscrollBehavior = 'none';

const pointOf = (target) => (Array.isArray(target) ? target : pointIn(target));

/** Puts a finger down and moves it in steps. It stays down. */
export async function push(target, dx, dy = 0) {
  const [x, y] = pointOf(target);
  await touchStart([x, y]);
  for (const share of [0.25, 0.5, 1]) await touchMove([x + dx * share, y + dy * share]);
  await nextFrame();
}

export async function swipe(target, dx, dy) {
  await push(target, dx, dy);
  await touchEnd();
}

/** A horizontal swipe whose events say that it took this long, however busy the machine is. */
export async function timedSwipe(target, dx, milliseconds) {
  const [x, y] = pointOf(target);
  const start = (Date.now() - milliseconds) / 1000;
  const send = (type, share, touchPoints = [{ x: x + dx * share, y }]) =>
    devtools('Input.dispatchTouchEvent', {
      type,
      touchPoints,
      timestamp: start + (share * milliseconds) / 1000,
    });
  await send('touchStart', 0);
  await send('touchMove', 0.5);
  await send('touchMove', 1);
  await send('touchEnd', 1, []);
}

export const swipeOf = (box) => getComputedStyle(box).getPropertyValue('--swipe');
