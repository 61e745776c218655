import '../../../src/index.ts';
import { mount } from '../../support/index.js';

export const tab = (value, more = '', content = value) =>
  `<bare-tab id="${value}" value="${value}" ${more}>${content}</bare-tab>`;
export const panel = (value, content = `About ${value}`) =>
  `<bare-tab-panel id="${value}Panel" value="${value}">${content}</bare-tab-panel>`;

/** Tabs `a`, `b` and `c`, with `aPanel` and so on. `tabs` and `panels` replace some of them. */
export function tabsMarkup(attributes = '', { values = ['a', 'b', 'c'], tabs = {}, panels = {} } = {}) {
  return `<bare-tabs id="tabs" ${attributes}>
    <bare-tab-list id="list" aria-label="Letters">${values.map((value) => tabs[value] ?? tab(value)).join('')}</bare-tab-list>
    ${values.map((value) => panels[value] ?? panel(value)).join('')}</bare-tabs>`;
}

export const mountTabs = (...given) =>
  mount(
    `<input id="before" aria-label="Before">${tabsMarkup(...given)}<input id="after" aria-label="After">`,
  );

/** The value, and those of the checked tabs and of the panels that show. */
export const shown = (tabs) =>
  [
    tabs.value,
    ...[...tabs.querySelectorAll(':scope > * > bare-tab[checked][aria-selected=true]')].map(
      ({ value }) => value,
    ),
    ...[...tabs.querySelectorAll(':scope > bare-tab-panel')]
      .filter((one) => one.checkVisibility())
      .map(({ value }) => value),
  ].join(' ');
