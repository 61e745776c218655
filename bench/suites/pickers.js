import { bundle, median, printTable, ROUNDS } from '../support/measure.js';
import { kits } from '../support/kits.js';

/** Runs in the page. Only the last label starts with Z, so that typing it searches them all. */
const labels = (count) =>
  Array.from({ length: count }, (_, index) => (index === count - 1 ? 'Zebra' : `Item ${index}`));

const fromTags = (select, option) => `
  window.fill = (count) => {
    const options = (${labels})(count).map((label, index) => '<${option} value="v' + index + '">' + label + '</${option}>');
    document.body.innerHTML = '<${select} aria-label="Label" value="v0">' + options.join('') + '</${select}>';
  };`;

/** `active` is the selector of the option that the keys are on. */
const selects = {
  'Bare Elements': {
    head: kits['Bare Elements'].head,
    script: `import 'bare-elements/select'; ${fromTags('bare-select', 'bare-option')}`,
    active: 'bare-option[active]',
  },
  'Web Awesome': {
    head: kits['Web Awesome'].head,
    script: `import '@awesome.me/webawesome/dist/components/select/select.js'; ${fromTags('wa-select', 'wa-option')}`,
    active: 'wa-option:focus',
  },
  'Base UI': {
    // It comes unstyled, so it gets boxes of about the size of ours to lay out and paint.
    head: `<style>
      .popup { max-height: 320px; min-width: 192px; overflow: auto; border: 1px solid; background: white }
      [role=option] { display: flex; align-items: center; min-height: 32px } [data-highlighted] { background: silver }
    </style>`,
    script: `
      import { createElement as h } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { Select } from '@base-ui/react/select';
      window.fill = (count) => flushSync(() =>
        createRoot(document.body.appendChild(document.createElement('div'))).render(
          h(Select.Root, { defaultValue: 'v0' },
            h(Select.Trigger, { 'aria-label': 'Label' }, h(Select.Value)),
            h(Select.Portal, null, h(Select.Positioner, { alignItemWithTrigger: false }, h(Select.Popup, { className: 'popup' },
              (${labels})(count).map((label, index) =>
                h(Select.Item, { key: index, value: 'v' + index }, h(Select.ItemText, null, label)))))))));`,
    active: '[role=option][data-highlighted]',
  },
};

/** Each key, and the option that it must lead to. */
const steps = {
  Open: ['Enter', 'Item 0'],
  Arrow: ['ArrowDown', 'Item 1'],
  'Typed key': ['z', 'Zebra'],
};

/** Waits for a frame with no animation, and for what a kit has put off until then. */
async function rest() {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  await frame();
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  await frame();
}

/** The main thread's CPU milliseconds for each step, with real keys. Mounting includes focusing, when Base UI renders its options. */
async function measure(browser, script, { head, active }, count) {
  const { page, devtools, metric, close } = await browser.open(script, head);
  const cpu = async (action) => {
    await devtools.send('HeapProfiler.collectGarbage');
    const start = await metric('ThreadTime');
    await action();
    await page.evaluate(rest);
    return ((await metric('ThreadTime')) - start) * 1000;
  };
  const times = {
    Mount: await cpu(async () => {
      await page.evaluate((count) => window.fill(count), count);
      await page.evaluate(rest);
      await page.keyboard.press('Tab');
    }),
  };
  for (const [name, [key, label]] of Object.entries(steps)) {
    times[name] = await cpu(() => page.keyboard.press(key));
    const found = await page.evaluate((active) => document.querySelector(active)?.textContent, active);
    if (found !== label) throw new Error(`${key} led ${active} to ${found}, and not to ${label}.`);
  }
  await close();
  return times;
}

export default async function suite(browser) {
  const rows = [];
  for (const count of [1000, 10_000]) {
    const rounds = {};
    for (const [name, select] of Object.entries(selects)) {
      const script = await bundle(select.script);
      rounds[name] = [];
      for (let round = 0; round < ROUNDS; round++)
        rounds[name].push(await measure(browser, script, select, count));
    }
    for (const step of ['Mount', ...Object.keys(steps)]) {
      const times = Object.entries(rounds).map(([name, all]) => [
        `${name}, ms`,
        median(all.map((one) => one[step])),
      ]);
      const [ours, ...peers] = times.map(([, time]) => time);
      rows.push({
        Select: `${step}, ${count.toLocaleString('en')} options`,
        ...Object.fromEntries(times),
        'Ours to the best peer': ours / Math.min(...peers),
      });
    }
  }
  printTable('Pickers', rows);
}
