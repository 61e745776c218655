// What the page's live regions have said.

import { until } from './page.js';

const said = [];

const messagesIn = (nodes) => [...nodes].flatMap(({ textContent }) => textContent.split('\n'));

new MutationObserver((records) => {
  for (const { target, addedNodes } of records) if (target.ariaLive) said.push(...messagesIn(addedNodes));
}).observe(document, { childList: true, subtree: true });

beforeEach(() => void (said.length = 0));

/** Every message so far in this test. */
export const spoken = () => [...said];

/** Waits until a message has been spoken, and returns all so far. */
export const spokenUpTo = (message) => until(() => said.includes(message) && spoken());

/** The messages that a reader would find in the page now. */
export const liveText = (root = document) => messagesIn(root.querySelectorAll('[aria-live] > *'));
