/**
 * Puts a simulated gamepad, by default with the standard layout, in place of the browser's list, as `window.pad`.
 * It stands alone, so that Playwright can run it in a page.
 */
export function simulatePad({ mapping = 'standard', id = 'Simulated pad' } = {}) {
  const indexes = { A: 0, B: 1, X: 2, Y: 3, LB: 4, start: 9, up: 12, down: 13, left: 14, right: 15 };
  const state = {
    connected: false,
    id,
    mapping,
    axes: [0, 0, 0, 0],
    buttons: Array.from({ length: 17 }, () => ({ pressed: false })),
  };
  const frame = () => new Promise(requestAnimationFrame);
  const polled = () => frame().then(frame);
  const pad = {
    reads: 0,
    plug(connected = true) {
      state.connected = connected;
      dispatchEvent(new Event(connected ? 'gamepadconnected' : 'gamepaddisconnected'));
      return polled();
    },
    hold(name, pressed = true) {
      state.buttons[indexes[name]].pressed = pressed;
      return polled();
    },
    tilt(x, y) {
      state.axes = [x, y, 0, 0];
      return polled();
    },
    /** Each press lasts for one poll, so that a slow machine cannot turn it into a repeat. */
    async press(...names) {
      for (const name of names) {
        await frame();
        state.buttons[indexes[name]].pressed = true;
        await frame();
        await pad.hold(name, false);
      }
    },
  };
  navigator.getGamepads = () => (pad.reads++, [null, state.connected ? state : null]);
  return (window.pad = pad);
}
