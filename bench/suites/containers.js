import { bundle, medianOf, printTable } from '../support/measure.js';

const CHANGES = 200;

const containers = {
  'Radio group': ['bare-radio-group', 'bare-radio'],
  Select: ['bare-select', 'bare-option'],
  Menu: ['bare-menu', 'bare-menu-item'],
};

function fill({ tag, item, count, slotted }) {
  document.body.innerHTML = slotted ? '<div hidden></div>' : `<${tag} hidden></${tag}>`;
  const parent = document.body.firstChild;
  if (slotted) parent.attachShadow({ mode: 'open' }).innerHTML = `<${tag}><slot></slot></${tag}>`;
  parent.innerHTML = Array.from(
    { length: count },
    (_, value) => `<${item} value="${value}">Label</${item}>`,
  ).join('');
}

/** Each change is a batch of its own, as when items arrive one at a time. */
async function addAndRemove({ item, changes }) {
  const parent = document.body.firstChild;
  const container = parent.localName === 'div' ? parent.shadowRoot.firstChild : parent;
  for (let change = 0; change < changes; change++) {
    if (change % 2) parent.lastChild.remove();
    else parent.append(document.createElement(item));
    await container.updateComplete;
  }
}

export default async function suite(browser) {
  const script = await bundle("import 'bare-elements'");
  const rows = [];
  for (const [name, [tag, item]] of Object.entries(containers)) {
    for (const slotted of [false, true]) {
      const costs = [];
      for (const count of [1000, 10_000]) {
        const tab = await browser.open(script);
        await tab.cpu(fill, { tag, item, count, slotted });
        costs.push(
          ((await medianOf(() => tab.cpu(addAndRemove, { item, changes: CHANGES }))) / CHANGES) * 1000,
        );
        await tab.close();
      }
      const [small, large] = costs;
      rows.push({
        'Add or remove one item': slotted ? `${name}, through a slot` : name,
        'µs among 1,000': small,
        'µs among 10,000': large,
        Ratio: large / small,
      });
    }
  }
  printTable('Containers', rows);
}
