import fc from 'fast-check';
import '../../../src/index.ts';
import {
  attach,
  click,
  expect,
  mount,
  nextFrame,
  part,
  press,
  settled,
  until,
  useTheme,
} from '../../support/index.js';

describe('a long list', () => {
  useTheme();

  const option = (name) => `<bare-option>${name}</bare-option>`;
  const numbers = (count, from = 0) =>
    Array.from({ length: count }, (_, index) => option(from + index)).join('');
  const isLaidOut = (element) => element.checkVisibility({ contentVisibilityAuto: true });
  const listbox = (content, more = '') =>
    mount(`<bare-listbox id="list" aria-label="Numbers" ${more}>${content}</bare-listbox>`);

  function isInView(element, box) {
    const [row, view] = [element, box].map((one) => one.getBoundingClientRect());
    return row.height > 0 && row.top >= view.top - 1 && row.bottom <= view.bottom + 1;
  }

  /** After the frames in which what came into sight has taken its real size. */
  async function expectInView(element, box) {
    await until(() => isInView(element, box));
    await nextFrame();
    await nextFrame();
    expect(isInView(element, box)).to.equal(true);
  }

  /** The children in the order in which they are drawn. */
  const drawn = (list) =>
    [...list.shadowRoot.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements());

  it('opens at the choice, lays out only what is near, and keeps the active option in view', async () => {
    const { select } = await mount(`<bare-select id="select" aria-label="Number" value="600">
      <b slot="indicator">v</b>${numbers(1000)}${option('Zebra')}</bare-select>`);
    const panel = part(select, 'listbox');
    select.focus();
    await press('Enter');
    await expectInView(select.item(600), panel);
    expect([0, 300, 600, 900].map((index) => isLaidOut(select.item(index)))).to.deep.equal([
      false,
      false,
      true,
      false,
    ]);
    for (const [key, index] of [
      ['Home', 0],
      ['z', 1000],
      ['PageUp', 990],
      ['3', 3],
    ]) {
      await press(key);
      expect(select.item(index).active, key).to.equal(true);
      await expectInView(select.item(index), panel);
    }
    await click(select.item(4));
    expect([select.value, select.firstElementChild.slot]).to.deep.equal(['4', 'indicator']);
  });

  it('is as high as its rows, shows what is scrolled to, and shrinks with hidden options', async () => {
    const { list, root } = await listbox(numbers(600), 'style="padding: 0"');
    root.insertAdjacentHTML('beforeend', '<style>bare-listbox bare-option { height: 50px }</style>');
    list.remove();
    root.append(list);
    await until(() => list.scrollHeight === 600 * 50);
    list.scrollTop = 400 * 50;
    await until(() => isLaidOut(list.children[400]));
    await expectInView(list.children[400], list);
    for (const [index, child] of [...list.children].entries()) child.hidden = index % 20 > 0;
    await until(() => list.scrollHeight === 30 * 50);
  });

  it('keeps groups whole, and takes all of their options', async () => {
    const group = (index) => `<div role="group" aria-label="G${index}">${numbers(60, index * 60)}</div>`;
    const { list } = await listbox([0, 1, 2, 3, 4, 5, 6, 7].map(group).join(''), 'multiple');
    await nextFrame();
    expect(isLaidOut(list.options[300])).to.equal(false);
    list.focus();
    await press('End');
    await expectInView(list.options[479], list);
    await press('Control+a');
    expect(list.values).to.have.length(480);
  });

  it("leaves the app's grid alone", async () => {
    const { list } = await listbox(numbers(250), 'style="display: grid; grid: auto / repeat(3, 1fr)"');
    await nextFrame();
    const top = (index) => list.children[index].getBoundingClientRect().top;
    expect([top(1), top(200)]).to.deep.equal([top(0), top(198)]);
  });

  it('leaves no trace on what leaves it, in a short clone, or once it is short', async () => {
    const { list } = await listbox(numbers(220));
    const clone = list.cloneNode(true);
    clone.replaceChildren(clone.lastChild);
    attach(clone);
    const moved = attach(list.lastChild);
    await settled();
    expect([moved.slot, clone.lastChild.slot, list.lastChild.slot === '']).to.deep.equal(['', '', false]);
    while (list.children.length > 20) list.lastChild.remove();
    await settled();
    expect([list.querySelectorAll('[slot]').length, list.shadowRoot.children.length]).to.deep.equal([0, 1]);
  });

  it('draws its children in their order, in small pages, whatever happens to them', async () => {
    const { list } = await listbox(numbers(300));
    let made = 300;
    const at = (index) => list.children[index % list.children.length];
    const changes = {
      add: (index, count) => at(index).insertAdjacentHTML('beforebegin', numbers(count, made)),
      append: () => list.insertAdjacentHTML('beforeend', '<hr aria-hidden="true">'),
      remove: (index, count) =>
        [...list.children]
          .slice(1)
          .splice(index, count)
          .forEach((one) => one.remove()),
      move: (index, count) => at(index).after(at(index * count)),
      morph: (index) => at(index).removeAttribute('slot'),
    };
    const change = fc.tuple(
      fc.constantFrom(...Object.keys(changes)),
      fc.nat(320),
      fc.integer({ min: 1, max: 90 }),
    );
    const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 4 }), async (batch) => {
      for (const [name, index, count] of batch) {
        changes[name](index, count);
        made += count;
      }
      if (list.options.length < 200) changes.add(0, 200);
      made += 200;
      await settled();
      const order = drawn(list);
      expect([...list.children].findIndex((child, index) => child !== order[index])).to.equal(-1);
      const sizes = [...list.shadowRoot.children].map(
        (slot) => slot.assignedElements().filter(({ role }) => role).length,
      );
      expect(Math.max(...sizes)).to.be.at.most(75);
    });
    await fc.assert(property, { seed: 15, numRuns: 60, endOnFailure: true });
  });
});
