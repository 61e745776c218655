import '../../../src/index.ts';
import { mount, record, settled, until } from '../../support/index.js';

export const option = (value, text = value, more = '') =>
  `<bare-option value="${value}" ${more}>${text}</bare-option>`;

export const cities =
  option('brn', 'Bern') + option('ber', 'Berlin') + option('ams', 'Amberg') + option('zrh', 'Zürich');

export const markup = (attributes = '', content = cities) =>
  `<bare-combobox id="box" name="city" ${attributes}>
    <input id="input" aria-label="City">${content}<p id="empty" slot="empty">No such city</p>
  </bare-combobox>`;

/** A combobox in a form, with the focus in its input. `events` has what its listeners hear. */
export async function setUp(attributes, content) {
  const page = await mount(
    `<form id="form">${markup(attributes, content)}<button id="after">Send</button></form>`,
  );
  const submissions = record(page.form, 'submit', (event) => (event.preventDefault(), page.box.value));
  const events = record(page.box, 'valuechange input change');
  page.input.focus();
  return { ...page, events, submissions };
}

const optionsOf = (box) => [...box.querySelectorAll('bare-option')];

/** The texts of the options that can be seen. */
export async function shown(box) {
  await settled();
  return optionsOf(box)
    .filter((one) => one.checkVisibility())
    .map(({ text }) => text);
}

export const activeOf = (box) => optionsOf(box).find(({ active }) => active)?.text;

export const named = (box, text) => optionsOf(box).find((one) => one.text === text);

export const chipsOf = (box) =>
  [...box.shadowRoot.querySelectorAll('[part=chip]')].map(({ textContent }) => textContent);

export const closed = (box) => until(() => !box.open && !box.closing);
