// The server's half of test/support/input.js, and the monkey's settings.

const devtools = new WeakMap();

const actions = {
  keyDown: (page, key) => page.keyboard.down(key),
  keyUp: (page, key) => page.keyboard.up(key),
  move: (page, x, y) => page.mouse.move(x, y),
  down: (page, button) => page.mouse.down({ button }),
  up: (page, button) => page.mouse.up({ button }),
  wheel: (page, options) => page.mouse.wheel(options),
  async devtools(page, method, params) {
    if (!devtools.has(page)) devtools.set(page, await page.createCDPSession());
    return devtools.get(page).send(method, params);
  },
};

export const commandsPlugin = {
  name: 'input',
  async executeCommand({ command, payload, session }) {
    if (command === 'monkey-settings')
      return { seed: process.env.MONKEY_SEED, runs: process.env.MONKEY_RUNS };
    if (command !== 'input') return undefined;
    const page = session.browser.getPage(session.id);
    let result;
    for (const [action, ...args] of payload) result = await actions[action](page, ...args);
    return result ?? true;
  },
};
