import { bundle, medianOf, printTable } from '../support/measure.js';

const theme = '<link rel="stylesheet" href="/themes/clean.css">';

const closedOverlays = (count) => {
  const one = (id) => `<button id="b${id}">Go</button><bare-dialog></bare-dialog><bare-select></bare-select>
    <bare-popover for="b${id}"></bare-popover><bare-tooltip for="b${id}"></bare-tooltip><bare-menu for="b${id}"></bare-menu>`;
  document.body.innerHTML = Array.from({ length: count }, (_, id) => one(id)).join('');
};

async function globalListeners({ devtools }) {
  let count = 0;
  for (const expression of ['window', 'document']) {
    const { result } = await devtools.send('Runtime.evaluate', { expression });
    count += (await devtools.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners
      .length;
  }
  return count;
}

async function whileClosed(browser, script, count) {
  const tab = await browser.open(script, theme);
  await tab.cpu(closedOverlays, count);
  const listeners = await globalListeners(tab);
  const before = await tab.metric('ScriptDuration');
  await tab.page.mouse.wheel(0, 300);
  await tab.page.setViewportSize({ width: 900, height: 600 });
  await tab.page.waitForTimeout(1000);
  const idle = ((await tab.metric('ScriptDuration')) - before) * 1000;
  await tab.close();
  return {
    'Closed overlays': count * 5,
    'Listeners on window and document': listeners,
    'Script ms over a scroll, a resize and 1 s': idle,
  };
}

async function selectCost(browser, script, count) {
  const tab = await browser.open(script, theme);
  await tab.cpu((count) => {
    const options = Array.from(
      { length: count },
      (_, index) => `<bare-option>${index === count - 1 ? 'zed' : index}</bare-option>`,
    );
    document.body.innerHTML = `<bare-select style="--bare-duration: 0s">${options.join('')}</bare-select>`;
    window.press = (key) =>
      document.body.firstChild.dispatchEvent(
        new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
      );
  }, count);
  const costOf = (key, reset) =>
    medianOf(
      async () => (
        await tab.cpu((key) => window.press(key), reset),
        tab.cpu((key) => window.press(key), key)
      ),
    );
  const open = await costOf('ArrowDown', 'Escape');
  const typeahead = await costOf('z', 'Home');
  if ((await tab.page.textContent('[active]')) !== 'zed')
    throw new Error('Typeahead did not reach the last option.');
  await tab.close();
  return { open, typeahead };
}

async function rendersWhileScrolling(browser, script) {
  const { page, close } = await browser.open(script, theme);
  const counts = await page.evaluate(async () => {
    document.body.innerHTML =
      '<bare-scroll style="height: 200px"><div style="height: 9000px"></div></bare-scroll>';
    const area = document.body.firstChild;
    const counts = { 'Scroll events': 0, 'Lit renders': 0 };
    await area.updateComplete;
    area.addController({ hostUpdate: () => counts['Lit renders']++ });
    area.addEventListener('scroll', () => counts['Scroll events']++);
    for (let frame = 0; frame < 100; frame++) {
      area.viewport.scrollTop += 50;
      await new Promise(requestAnimationFrame);
    }
    return counts;
  });
  await close();
  return counts;
}

export default async function layers(browser) {
  const script = await bundle("import 'bare-elements'");
  printTable('Closed overlays', [
    await whileClosed(browser, script, 1),
    await whileClosed(browser, script, 200),
  ]);
  const [small, large] = [await selectCost(browser, script, 1000), await selectCost(browser, script, 10_000)];
  printTable(
    'A select',
    ['open', 'typeahead'].map((action) => ({
      Action: action,
      'ms at 1,000 options': small[action],
      'ms at 10,000': large[action],
      'Growth (10 is linear)': large[action] / small[action],
    })),
  );
  printTable('A scroll area', [await rendersWhileScrolling(browser, script)]);
}
