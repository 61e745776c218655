import '@testing-library/jest-dom';
import { configure } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import 'bare-elements';

// For a busy machine.
configure({ asyncUtilTimeout: 10_000 });

export const $ = (selector) => document.querySelector(selector);

/** Puts markup on the page, waits for its elements' first update, and returns a user. */
export async function render(markup) {
  document.body.innerHTML = markup;
  await Promise.all([...document.querySelectorAll('*')].map((element) => element.updateComplete));
  return userEvent.setup();
}

export const dataOf = (form = $('form'), submitter = undefined) =>
  [...new FormData(form, submitter)].map((entry) => entry.join('=')).join('&');

/** The types of the events that reach a target from now on. */
export function record(target, ...types) {
  const seen = [];
  for (const type of types) target.addEventListener(type, () => seen.push(type));
  return seen;
}

/** The data of each submission from now on. */
export function submissions(form = $('form')) {
  const sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(dataOf(form, event.submitter));
  });
  return sent;
}

// Test DOMs catch what a listener or callback throws, and only log it.
const problems = [];
window.addEventListener('error', (event) => problems.push(event.error ?? event.message));
console.error = console.warn = (...args) => problems.push(args);

afterEach(() => {
  document.body.replaceChildren();
  expect(problems.splice(0)).toEqual([]);
});
