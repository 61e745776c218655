import { bundle, printTable, ROUNDS } from '../support/measure.js';
import { median } from '../support/statistics.js';

const SIZES = [1000, 10_000];
/** Each branch is one item and its leaves. */
const BRANCH = 20;
const OPENINGS = 20;
const KEYS = 200;

async function mount({ count, branch, open }) {
  const item = (value, more = '', children = '') =>
    `<bare-tree-item value="${value}" ${more}>Label${children}</bare-tree-item>`;
  const leaves = (parent) => Array.from({ length: branch - 1 }, (_, n) => item(`${parent}/${n}`)).join('');
  const branches = Array.from({ length: count / branch }, (_, n) => item(n, open ? 'open' : '', leaves(n)));
  document.body.innerHTML = `<bare-tree style="height: 400px; overflow: auto">${branches.join('')}</bare-tree>`;
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
}

/** A branch halfway down gets the focus. The first key after a change lists the items, so that one is not timed. */
async function enter() {
  const { children } = document.body.firstChild;
  children[children.length / 2].focus();
  for (const key of ['ArrowUp', 'ArrowDown'])
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }),
    );
  await new Promise(requestAnimationFrame);
}

/** Each key is a task of its own, and is followed by layout. `attribute` is what it must change on its item. */
async function press({ keys, times, attribute }) {
  const { port1, port2 } = new MessageChannel();
  for (let index = 0; index < times; index++) {
    const item = document.activeElement;
    const state = () => (attribute ? item.getAttribute(attribute) : document.activeElement);
    const before = state();
    const key = keys[index % keys.length];
    item.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    await new Promise((onmessage) => Object.assign(port1, { onmessage }) && port2.postMessage(0));
    item.getBoundingClientRect();
    if (state() === before) throw new Error(`${key} did nothing.`);
  }
}

async function measure(browser, script, count, open) {
  const { cpu, close } = await browser.open(script);
  const mounting = await cpu(mount, { count, branch: BRANCH, open });
  await cpu(enter);
  const sideways = open ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
  const opening = await cpu(press, { keys: sideways, times: OPENINGS, attribute: 'open' });
  const moving = await cpu(press, { keys: ['ArrowDown', 'ArrowUp'], times: KEYS });
  await close();
  return { Mount: mounting, 'Open or close a branch': opening / OPENINGS, 'One arrow key': moving / KEYS };
}

export default async function tree(browser) {
  const script = await bundle("import 'bare-elements/tree'");
  const rows = [];
  for (const open of [false, true]) {
    const samples = SIZES.map(() => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [index, count] of SIZES.entries())
        samples[index].push(await measure(browser, script, count, open));
    for (const name of Object.keys(samples[0][0])) {
      const [small, large] = samples.map((results) => median(results.map((result) => result[name])));
      rows.push({
        Measure: `${name}, all ${open ? 'open' : 'closed'}`,
        'ms with 1,000': small,
        'ms with 10,000': large,
        Ratio: large / small,
      });
    }
  }
  printTable(`A tree, in branches of ${BRANCH} items`, rows);
}
