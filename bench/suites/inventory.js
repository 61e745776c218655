import { bundle, medianOf, printTable } from '../support/measure.js';

const STEPS = 400;
const IDLE = 2000;

function liftAmong(count) {
  const cells = Array.from(
    { length: count },
    (_, value) => `<bare-option value="${value}">${value}</bare-option>`,
  );
  document.body.innerHTML = `<bare-inventory aria-label="Bag" style="grid: auto-flow 44px / repeat(10, 60px)">${cells.join('')}</bare-inventory>`;
  document.body.firstChild.children[11].focus();
  document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { key: ' ', bubbles: true, cancelable: true }),
  );
}

/** Round and round a square of four cells, with the style and layout of each step. */
async function carry(steps) {
  for (let step = 0; step < steps; step++) {
    const key = `Arrow${['Right', 'Down', 'Left', 'Up'][step % 4]}`;
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
    );
    await null;
    if (!document.activeElement.lifted || !document.activeElement.offsetWidth)
      throw new Error('Nothing is carried.');
  }
}

function showGameInterface() {
  document.body.innerHTML = `<bare-step-hud><bare-step on="never">Press <bare-prompt keyboard="KeyE" gamepad="Pad0"></bare-prompt></bare-step></bare-step-hud>
    <bare-inventory aria-label="Bag"><bare-option>Axe</bare-option><bare-option empty></bare-option></bare-inventory>`;
}

export default async function suite(browser) {
  const script = await bundle("import 'bare-elements'");
  const head = '<link rel="stylesheet" href="/themes/clean.css">';
  const costs = [];
  for (const count of [100, 1000]) {
    const tab = await browser.open(script, head);
    await tab.cpu(liftAmong, count);
    costs.push(((await medianOf(() => tab.cpu(carry, STEPS))) / STEPS) * 1000);
    await tab.close();
  }

  const tab = await browser.open(script, head);
  await tab.cpu(showGameInterface);
  // Past the HUD's announcement, which clears itself away.
  await tab.page.waitForTimeout(8000);
  const before = await tab.metric('ScriptDuration');
  await tab.page.waitForTimeout(IDLE);
  const idle = ((await tab.metric('ScriptDuration')) - before) * 1000;
  await tab.close();

  printTable('Inventory', [
    {
      'µs for a step among 100': costs[0],
      'µs among 1,000': costs[1],
      Ratio: costs[1] / costs[0],
      'ms of script in 2 idle seconds': idle,
    },
  ]);
}
