// Each state that a theme draws: markup in which `#x` is the element, and what puts it in the state.

import { samples } from '../elements/samples.js';
import { focus, hide, hover, inTurn, key, press, set } from './actions.js';

async function scrollToEnd(x) {
  await x.evaluate((one) => (one.shadowRoot.querySelector('[part=viewport]').scrollTop = 300));
  // The thumb has another colour until the scrolling is over.
  await x.page().waitForSelector('#x[overflow-y][at-bottom]:not([scrolling])');
}

const button = '<bare-button id="x">Save</bare-button>';
const submit = '<bare-button id="x" type="submit">Save</bare-button>';
const toggles = ['checkbox', 'switch', 'radio'].map((name) => [name, `<bare-${name} id="x"></bare-${name}>`]);
const slider = '<bare-slider id="x" value="20"></bare-slider>';
const bar = (more) => `<bare-progress id="x" ${more}></bare-progress>`;
const select =
  '<bare-select id="x"><bare-option>Ada</bare-option><bare-option>Bram</bare-option></bare-select>';
const field = '<bare-field><input id="x"></bare-field>';
const scroll = '<bare-scroll id="x" style="height: 80px"><div style="height: 300px"></div></bare-scroll>';
const menu = (type) => `<button id="b">File</button>
  <bare-menu for="b" open><bare-menu-item>New</bare-menu-item><bare-menu-item id="x" type="${type}">Grid</bare-menu-item></bare-menu>`;

/** What a reader needs, on paper too. */
export const values = [
  { name: 'a toggled button', markup: button, act: set('aria-pressed', 'true') },
  ...toggles.flatMap(([name, markup]) => [
    { name: `an unchecked ${name}`, markup, act: hide },
    { name: `a checked ${name}`, markup, act: set('checked') },
  ]),
  {
    name: 'a mixed checkbox',
    markup: '<bare-checkbox id="x" checked></bare-checkbox>',
    act: set('indeterminate'),
  },
  { name: "a slider's value", markup: slider, act: set('value', '80') },
  ...['bar', 'ring'].flatMap((shape) => [
    { name: `a half-full ${shape}`, markup: bar(`shape="${shape}" value="0"`), act: set('value', '50') },
    { name: `a full ${shape}`, markup: bar(`shape="${shape}" value="0"`), act: set('value', '100') },
    { name: `a full ${shape} against the page`, markup: bar(`shape="${shape}" value="100"`), act: hide },
    { name: `an indeterminate ${shape}`, markup: bar(`shape="${shape}"`), act: set('value', '0') },
  ]),
  { name: "a select's value", markup: select, act: set('value', 'Bram') },
  { name: 'a checked menu item', markup: menu('checkbox'), act: set('checked') },
  { name: 'a chosen menu item', markup: menu('radio'), act: set('checked') },
  {
    name: 'a scroll position',
    markup: scroll,
    act: scrollToEnd,
  },
  {
    name: "a field's error",
    markup: '<bare-field><input id="x"><span slot="error">Too short</span></bare-field>',
    act: set('aria-invalid', 'true'),
  },
  {
    name: "a tooltip's text",
    markup:
      '<p></p><button id="b">File</button><bare-tooltip for="b" open><span id="x">Opens it</span></bare-tooltip>',
    act: (x) => x.evaluate((one) => (one.textContent = 'ti snepO')),
  },
  ...samples('values'),
];

const controls = [
  ['button', button],
  ['submit button', submit],
  ...toggles,
  ['slider', slider],
  ['select', select],
];

/** What a user needs as well, on a screen. */
export const interactions = [
  ...controls.flatMap(([name, markup]) => [
    { name: `a hovered ${name}`, markup, act: hover },
    { name: `a focused ${name}`, markup, act: focus },
  ]),
  ...controls.slice(0, -1).map(([name, markup]) => ({
    name: `a pressed ${name}`,
    markup,
    prepare: name === 'slider' ? (x) => x.click() : hover,
    act: press,
  })),
  { name: 'an empty bar', markup: bar('value="0"'), act: hide },
  { name: 'an empty ring', markup: bar('shape="ring" value="0"'), act: hide },
  { name: 'an invalid field', markup: field, act: set('aria-invalid', 'true') },
  { name: 'a focused field', markup: field, act: focus },
  { name: 'a focused scroll area', markup: scroll, act: key('Tab') },
  { name: 'an active option', markup: select, prepare: inTurn(focus, key('Enter')), act: key('ArrowDown') },
  { name: 'an item whose submenu is open', markup: menu('checkbox'), act: set('aria-expanded', 'true') },
  { name: 'a focused menu item', markup: menu('checkbox'), act: focus },
  ...samples('interactions'),
];

const painted = (page) =>
  page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    // A caret must not pass for a focus ring, and under forced colours no style hides it.
    getSelection().removeAllRanges();
    await new Promise(requestAnimationFrame);
  });

/** Puts the markup on the page and changes it. Returns what `look()` gives before and after the change. */
export async function enter(page, { markup, prepare, act }, look = () => {}) {
  await page.mouse.move(0, 0);
  await page.mouse.up();
  await page.keyboard.press('Shift');
  await page.evaluate((html) => (document.body.innerHTML = html), markup);
  const element = page.locator('#x');
  await prepare?.(element);
  await painted(page);
  const before = await look();
  await act(element);
  await painted(page);
  return [before, await look()];
}
