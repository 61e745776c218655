// What puts an element into a state. Each takes its locator.

export const set =
  (name, value = '') =>
  (x) =>
    x.evaluate((one, pair) => one.setAttribute(...pair), [name, value]);
export const hide = (x) => x.evaluate((one) => (one.style.visibility = 'hidden'));
export const hover = (x) => x.hover();
// Playwright's own passes over the `focus()` of an element that hands the focus on.
export const focus = (x) => x.evaluate((one) => one.focus());
export const press = (x) => x.page().mouse.down();
export const key = (name) => (x) => x.page().keyboard.press(name);
export const inTurn =
  (...actions) =>
  async (x) => {
    for (const action of actions) await action(x);
  };
