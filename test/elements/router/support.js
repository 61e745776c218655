import '../../../src/elements/router/router.define.ts';
import { mount, record } from '../../support/index.js';

export const shop = `
  <bare-route id="home" name="home" path="/"><input id="note" aria-label="Note"></bare-route>
  <bare-route id="about" name="about" page-title="About us"><h1>About</h1><button id="more">More</button></bare-route>
  <bare-route id="product" name="product" path="/products/:id"><template><h1>Product</h1><input aria-label="Amount"></template></bare-route>
  <bare-route id="account" name="account">
    <bare-route id="overview" name="overview" path="/">Overview</bare-route>
    <div><bare-route id="orders" name="orders">Orders</bare-route></div>
  </bare-route>`;

/** Mounts a router. `shown()` names its active routes, and `events` lists loads and unloads. */
export async function mountRouter(content = shop, attributes = 'mode="memory"', before = '') {
  const page = await mount(`${before}<bare-router id="router" ${attributes}>${content}</bare-router>`);
  const { router } = page;
  return {
    ...page,
    shown: () => [...router.querySelectorAll('bare-route[active]')].map(({ name }) => name).join(' '),
    events: record(router, 'pageload pageunload', ({ type, target }) => `${type} ${target.name}`),
    errors: record(router, 'navigateerror', (event) => {
      event.preventDefault();
      return event.detail.error.message;
    }),
  };
}

/** Records whether each click was taken over, and keeps the browser from following the others. */
export async function takeovers(clicks) {
  const taken = [];
  const decide = (event) => {
    taken.push(event.defaultPrevented);
    event.preventDefault();
  };
  // Added during the click, so that it comes after the router's own listener.
  const arm = () => addEventListener('click', decide, { once: true });
  document.addEventListener('click', arm);
  try {
    await clicks();
  } finally {
    document.removeEventListener('click', arm);
  }
  return taken;
}

export const address = () => location.pathname + location.search + location.hash;

/** Starts each test of a `describe` at a URL, in a new entry. */
export function startAt(url) {
  const runner = location.href;
  beforeEach(() => history.pushState(null, '', url));
  afterEach(() => history.replaceState(null, '', runner));
}
