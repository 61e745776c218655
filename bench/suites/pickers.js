import { bundle, printTable, ROUNDS } from '../support/measure.js';
import { median } from '../support/statistics.js';
import { kits } from '../support/kits.js';

/** Runs in the page. Only the last label starts with Z, so that typing it searches them all. */
const labels = (count) =>
  Array.from({ length: count }, (_, index) => (index === count - 1 ? 'Zebra' : `Item ${index}`));

const fromTags = (select, option, input = '') => `
  window.fill = (count) => {
    const options = (${labels})(count).map((label, index) => '<${option} value="v' + index + '">' + label + '</${option}>');
    document.body.innerHTML = '<${select} aria-label="Label" ${input ? '' : 'value="v0"'}>${input}' + options.join('') + '</${select}>';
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

const comboboxes = {
  'Bare Elements': {
    head: kits['Bare Elements'].head,
    script: `import 'bare-elements/combobox'; ${fromTags('bare-combobox', 'bare-option', '<input>')}`,
    active: 'bare-option[active]',
  },
  // Web Awesome's free edition has none. This one only points at the first match, and hides no option.
  Fluent: {
    script: `
      ${['dropdown', 'listbox', 'option'].map((name) => `import '@fluentui/web-components/${name}.js';`).join('')}
      import { setTheme } from '@fluentui/web-components/theme/set-theme.js';
      import { webLightTheme } from '@fluentui/tokens';
      setTheme(webLightTheme);
      window.fill = (count) => {
        const options = (${labels})(count).map((label, index) => '<fluent-option value="v' + index + '">' + label + '</fluent-option>');
        document.body.innerHTML = '<fluent-dropdown type="combobox" aria-label="Label"><fluent-listbox>' + options.join('') + '</fluent-listbox></fluent-dropdown>';
      };`,
    active: 'fluent-option:state(active)',
  },
  'Base UI': {
    head: selects['Base UI'].head,
    script: `
      import { createElement as h } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { Combobox } from '@base-ui/react/combobox';
      window.fill = (count) => flushSync(() =>
        createRoot(document.body.appendChild(document.createElement('div'))).render(
          h(Combobox.Root, { items: (${labels})(count) },
            h(Combobox.Input, { 'aria-label': 'Label' }),
            h(Combobox.Portal, null, h(Combobox.Positioner, null, h(Combobox.Popup, { className: 'popup' },
              h(Combobox.List, null, (label) => h(Combobox.Item, { key: label, value: label }, label))))))));`,
    active: '[role=option][data-highlighted]',
  },
};

/** Each step has a key, the option that it must lead to, and a key that is not timed, for where no option is active by then. */
const pickers = {
  Select: {
    rivals: selects,
    steps: { Open: ['Enter', 'Item 0'], Arrow: ['ArrowDown', 'Item 1'], 'Typed key': ['z', 'Zebra'] },
  },
  Combobox: {
    rivals: comboboxes,
    steps: {
      Open: ['ArrowDown', 'Item 0', 'ArrowDown'],
      Arrow: ['ArrowDown', 'Item 1'],
      'Typed key': ['z', 'Zebra', 'ArrowDown'],
    },
  },
};

/** Waits for a frame with no animation, and for what a kit has put off until then. */
async function rest() {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  await frame();
  await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  await frame();
}

/** The main thread's CPU milliseconds for each step, with real keys. Mounting includes focusing, when Base UI renders its options. */
async function measure(browser, script, { head, active }, steps, count) {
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
  for (const [name, [key, label, then]] of Object.entries(steps)) {
    times[name] = await cpu(() => page.keyboard.press(key));
    const current = () => page.evaluate((active) => document.querySelector(active)?.textContent, active);
    if (then && !(await current())) await cpu(() => page.keyboard.press(then));
    const found = await current();
    if (found !== label) throw new Error(`${key} led ${active} to ${found}, and not to ${label}.`);
  }
  await close();
  return times;
}

async function compare(browser, kind, { rivals, steps }) {
  const rows = [];
  for (const count of [1000, 10_000]) {
    const rounds = {};
    for (const [name, rival] of Object.entries(rivals)) {
      const script = await bundle(rival.script);
      // A peer takes many seconds for a round of 10,000, and its times differ little.
      const length = count > 1000 && name !== 'Bare Elements' ? 1 : ROUNDS;
      rounds[name] = [];
      while (rounds[name].length < length)
        rounds[name].push(await measure(browser, script, rival, steps, count));
    }
    for (const step of ['Mount', ...Object.keys(steps)]) {
      const times = Object.entries(rounds).map(([name, all]) => [
        `${name}, ms`,
        median(all.map((one) => one[step])),
      ]);
      const [ours, ...peers] = times.map(([, time]) => time);
      rows.push({
        [kind]: `${step}, ${count.toLocaleString('en')} options`,
        ...Object.fromEntries(times),
        'Ours to the best peer': ours / Math.min(...peers),
      });
    }
  }
  printTable(kind, rows);
}

export default async function suite(browser) {
  for (const [kind, picker] of Object.entries(pickers)) await compare(browser, kind, picker);
}
