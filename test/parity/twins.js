// Runs one script on native controls and on ours, and records all that a page could observe.

import { entries, expect, focused, mount, press, record, settled } from '../support/index.js';

// Each control is written once, and becomes a native one or ours.
const native = {
  button: (attributes, text = 'Go') => `<button ${attributes}>${text}</button>`,
  checkbox: (attributes) => `<input type="checkbox" ${attributes}>`,
  switch: (attributes) => `<input type="checkbox" ${attributes}>`,
  slider: (attributes) => `<input type="range" ${attributes}>`,
  progress: (attributes) => `<progress ${attributes}></progress>`,
  radios: (attributes, ...radios) =>
    `<div>${radios.map((radio) => `<span><input type="radio" ${attributes} ${radio}></span>`).join('')}</div>`,
  select: (attributes, ...options) =>
    `<select ${attributes}>${options.map((option, index) => `<option ${option}>Option ${index}</option>`).join('')}</select>`,
};

const tag =
  (name) =>
  (attributes, text = '') =>
    `<bare-${name} ${attributes}>${text}</bare-${name}>`;

const bare = {
  button: (attributes, text = 'Go') => tag('button')(attributes, text),
  checkbox: tag('checkbox'),
  switch: tag('switch'),
  slider: tag('slider'),
  progress: tag('progress'),
  radios: (attributes, ...radios) =>
    tag('radio-group')(attributes, radios.map((radio) => `<span>${tag('radio')(radio)}</span>`).join('')),
  select: (attributes, ...options) =>
    tag('select')(
      attributes,
      options
        .map((option, index) => tag('option')(option.replace('selected', 'checked'), `Option ${index}`))
        .join(''),
    ),
};

const isRadio = (element) => element.matches('[type=radio], bare-radio');

/** The element that has a control's value, validity and events: for our radios, their group. */
export const owner = (element) => element.closest('bare-radio-group') ?? element;

function stateOf(element) {
  if (element.matches('progress, bare-progress'))
    return [element.value, element.max, element.position].join();
  if (isRadio(element)) return element.checked;
  if (element.matches('[type=checkbox], bare-checkbox, bare-switch'))
    return [element.checked, element.indeterminate ?? false, element.value].join();
  return element.localName === 'form' ? entries(element).join('&') : String(element.value);
}

function validityOf(element) {
  const { willValidate, validity, validationMessage } = owner(element);
  if (!validity || isRadio(element) || element.localName === 'fieldset') return undefined;
  return (
    willValidate && [validity.valid, validity.valueMissing, validity.customError, validationMessage].join()
  );
}

/** Radios have one name in the log, since natively each fires what our group fires. */
function nameOf(target) {
  return target.matches('[type=radio], bare-radio-group') ? 'radios' : target.id;
}

async function run(controls, markup, script) {
  const page = await mount(`<input id="before">${markup(controls)}<input id="after">`);
  const { root, ...elements } = page;
  const forms = [...root.querySelectorAll('form')];
  const data = () => forms.map(stateOf).join(' | ');
  const log = [];
  const note = (value) => log.push(value);

  record(root, 'click', ({ target }) => {
    // A click on a range only ends a drag, and browsers differ on when there is one.
    if (target.id && !target.matches('[type=range], bare-slider')) note(`click ${target.id} ${data()}`);
  });
  record(root, 'input change reset', (event) =>
    note(
      `${event.type} ${nameOf(event.target)} bubbles=${event.bubbles} cancelable=${event.cancelable} ${data()}`,
    ),
  );
  record(root, 'submit', (event) => {
    const { target, submitter } = event;
    event.preventDefault();
    const { name, value, formAction, formMethod, formEnctype, formTarget, formNoValidate } = submitter ?? {};
    note(`submit ${new URLSearchParams(new FormData(target, submitter))}`);
    note([name, value, formAction, formMethod, formEnctype, formTarget, formNoValidate].join());
  });
  root.addEventListener(
    'invalid',
    ({ target }) => {
      const line = `invalid ${nameOf(target)}`;
      if (log.at(-1) !== line) note(line);
    },
    true,
  );

  const snapshot = () =>
    note({
      focus: root.contains(focused()) ? focused().id : null,
      valid: forms.map((form) => form.matches(':valid')),
      ...Object.fromEntries(
        Object.entries(elements).map(([id, element]) => [
          id,
          [stateOf(element), validityOf(element)].join(' '),
        ]),
      ),
    });

  snapshot();
  await script({ ...page, note, snapshot });
  await settled();
  snapshot();
  root.remove();
  return log;
}

/** Fails at the first entry in which our log differs from that of the browser's own controls. */
export async function expectAgreement(markup, script) {
  const expected = await run(native, markup, script);
  const actual = await run(bare, markup, script);
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const before = expected.slice(0, index).filter((entry) => typeof entry === 'string');
    expect(actual[index], `after "${before.slice(-3).join('; ')}"`).to.deep.equal(expected[index]);
  }
}

/** A test that the script gives the same log on both. */
export function agrees(title, markup, script = () => {}, test = it) {
  test(title, async () => {
    await expectAgreement(markup, script);
  });
}

/** Focuses an element, and presses keys. */
export function keys(element, ...names) {
  element.focus();
  return press(...names);
}

export const cancel = (target, type) => target.addEventListener(type, (event) => event.preventDefault());
