import { kits } from '../support/kits.js';
import { bundle, printTable, ROUNDS } from '../support/measure.js';
import { median } from '../support/statistics.js';

const SETS = 100;
const OURS = 'Bare Elements';
const names = ['a', 'b', 'c', 'd', 'e'];
const each = (make) => names.map(make).join('');
const imports = (...paths) => paths.map((path) => `import '${path}';`).join('');

// `markup` is one set of five tabs, in which @ stands for its number. `tab` is a selector for the tabs.
const subjects = {
  [OURS]: {
    script: imports('bare-elements/tabs'),
    tab: 'bare-tab',
    markup: `<bare-tabs><bare-tab-list>${each((name) => `<bare-tab value="${name}">Label</bare-tab>`)}</bare-tab-list>
      ${each((name) => `<bare-tab-panel value="${name}">Text</bare-tab-panel>`)}</bare-tabs>`,
  },
  'Web Awesome': {
    script: imports('@awesome.me/webawesome/dist/components/tab-group/tab-group.js'),
    tab: 'wa-tab',
    markup: `<wa-tab-group active="a">${each((name) => `<wa-tab panel="${name}">Label</wa-tab>`)}
      ${each((name) => `<wa-tab-panel name="${name}">Text</wa-tab-panel>`)}</wa-tab-group>`,
  },
  // It has no panels, so it does less than the others.
  'Material Web': {
    script: imports('@material/web/tabs/tabs.js', '@material/web/tabs/secondary-tab.js'),
    tab: 'md-secondary-tab',
    markup: `<md-tabs>${each(() => '<md-secondary-tab>Label</md-secondary-tab>')}</md-tabs><div>Text</div>`,
  },
  Fluent: {
    script: `${imports('@fluentui/web-components/tab.js', '@fluentui/web-components/tablist.js')}
      import { setTheme } from '@fluentui/web-components/theme/set-theme.js';
      import { webLightTheme } from '@fluentui/tokens';
      setTheme(webLightTheme);`,
    tab: 'fluent-tab',
    markup: `<fluent-tablist activeid="a@">${each((name) => `<fluent-tab id="${name}@" aria-controls="panel-${name}@">Label</fluent-tab>`)}</fluent-tablist>
      ${each((name) => `<div id="panel-${name}@">Text</div>`)}`,
  },
  Lion: {
    script: imports('@lion/ui/define/lion-tabs.js'),
    tab: '[slot=tab]',
    markup: `<lion-tabs>${each(() => '<button slot="tab">Label</button><p slot="panel">Text</p>')}</lion-tabs>`,
  },
  'Base UI': {
    tab: '[role=tab]',
    script: `
      import { createElement as h } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      import { Tabs } from '@base-ui/react/tabs';
      const names = ${JSON.stringify(names)};
      const set = (_, key) => h(Tabs.Root, { key, defaultValue: 'a' },
        h(Tabs.List, null, names.map((value) => h(Tabs.Tab, { key: value, value }, 'Label')), h(Tabs.Indicator)),
        names.map((value) => h(Tabs.Panel, { key: value, value, keepMounted: true }, 'Text')));
      window.draw = (parent, length) => flushSync(() => createRoot(parent).render(Array.from({ length }, set)));`,
  },
};

// Each action takes three more frames, so that what observers and timers put off is counted too.

async function mount({ markup, count }) {
  const parent = document.body.appendChild(document.createElement('section'));
  if (markup)
    parent.innerHTML = Array.from({ length: count }, (_, set) =>
      markup.replaceAll('@', `${count}-${set}`),
    ).join('');
  else window.draw(parent, count);
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

/** Clicks one tab in each set, each in a task of its own, as a user's clicks are. */
async function choose({ tab }) {
  const tabs = [...document.body.lastChild.querySelectorAll(tab)].filter((_, index) => index % 5 === 3);
  const { port1, port2 } = new MessageChannel();
  for (const one of tabs) {
    one.click();
    await new Promise((onmessage) => Object.assign(port1, { onmessage }) && port2.postMessage(0));
  }
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  if (!tabs.every((one) => one.matches('[aria-selected=true], [active]')))
    throw new Error(`A ${tab} was not chosen.`);
}

export default async function tabs(browser) {
  const samples = {};
  const scripts = {};
  for (const [name, { script }] of Object.entries(subjects)) scripts[name] = await bundle(script);
  // The kits take turns, so that a slow spell of the machine falls on all of them.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, { markup, tab }] of Object.entries(subjects)) {
      const { cpu, close } = await browser.open(scripts[name], kits[name].head);
      // What a kit does once, such as parsing its styles, is not a cost of each set.
      await cpu(mount, { markup, count: 2 });
      await cpu(choose, { tab });
      const results = {
        'Mount (ms)': await cpu(mount, { markup, count: SETS }),
        'Choose a tab in each (ms)': await cpu(choose, { tab }),
      };
      for (const [measure, value] of Object.entries(results))
        ((samples[measure] ??= {})[name] ??= []).push(value);
      await close();
    }
  }
  const rows = Object.entries(samples).map(([measure, byKit]) => {
    const { [OURS]: ours, ...peers } = Object.fromEntries(
      Object.entries(byKit).map(([name, values]) => [name, median(values)]),
    );
    return {
      Measure: measure,
      [OURS]: ours,
      ...peers,
      'Ours ÷ best peer': ours / Math.min(...Object.values(peers)),
    };
  });
  printTable(`${SETS} sets of five tabs`, rows);
}
