export const icon = '<svg aria-hidden="true" width="16" height="16"></svg>';

/** An element for each word, with that as its value and its text. */
export const items = (tag, words) =>
  words
    .split(' ')
    .map((word) => `<${tag} value="${word}">${word}</${tag}>`)
    .join('');

/** Each piece on a line of its own. */
export const lines = (...pieces) => pieces.map((piece) => `<div>${piece}</div>`).join('');

/** Speech that has each phrase exactly once, for where the order or the rest is up to the browser. */
export const once = (...phrases) =>
  new RegExp(`^${phrases.map((phrase) => `(?=.*${phrase})(?!.*${phrase}.*${phrase})`).join('')}`);
