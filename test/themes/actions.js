// What puts an element into a state. Each takes its locator.

export const set =
  (name, value = '') =>
  (x) =>
    x.evaluate((one, pair) => one.setAttribute(...pair), [name, value]);
export const hide = (x) => x.evaluate((one) => (one.style.visibility = 'hidden'));
export const hover = (x) => x.hover();
export const focus = (x) => x.focus();
export const press = (x) => x.page().mouse.down();
export const key = (name) => (x) => x.page().keyboard.press(name);
export const inTurn =
  (...actions) =>
  async (x) => {
    for (const action of actions) await action(x);
  };
