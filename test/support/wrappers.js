import { settled } from './page.js';

/** Gives an element a shadow root, as an app's component has. Returns it as `shadow`, and what has an id in it. */
export async function wrap(host, markup) {
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.innerHTML = markup;
  const byId = Object.fromEntries(
    [...shadow.querySelectorAll('[id]')].map((element) => [element.id, element]),
  );
  await settled();
  return { shadow, ...byId };
}
