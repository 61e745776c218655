import { css, ReactiveElement } from '@lit/reactive-element';
import * as kit from '../../src/classes.ts';
import { attach, click, entries, expect, mount, part, press, settled } from '../support/index.js';

const published = (await (await fetch('/test/package/public-api.txt')).text()).split(/\r?\n/);
const classes = Object.entries(kit).filter(([name]) => name.startsWith('Bare'));
const kebabCase = (name) => name.replace(/(?<!^)[A-Z]/g, '-$&').toLowerCase();

const words =
  `refresh sync submit commit write validate check toggle choose choice current initial group press overlay
  bind describe enter join leave menu shown clicked gap reference items state reset layout handleEvent internals`.split(
    /\s+/,
  );

/** A subclass that takes every common word, and Lit's hooks that need no `super`. */
function greedy(tag, base) {
  class Greedy extends base {
    static shadow = null;
    static styles = css`:host { outline-width: 7px; outline-style: solid; }`;
    mine = this.attachInternals();
    willUpdate() {}
    firstUpdated() {}
    updated() {}
  }
  for (const word of words) Greedy.prototype[word] = () => expect.fail(`The kit called ${word}().`);
  customElements.define(tag, Greedy);
}

describe('an element', () => {
  // React sets a prop as a property only if the element has it, and would otherwise drop a function.
  it('has every member that the reference lists from its construction', () => {
    const missing = classes.flatMap(([name, type]) => {
      const tag = kebabCase(name);
      customElements.define(`new-${tag}`, class extends type {});
      const element = document.createElement(`new-${tag}`);
      return published.filter(
        (line) => line.startsWith(`${tag} member `) && !(line.split(' ')[2] in element),
      );
    });
    expect(missing).to.deep.equal([]);
  });
});

describe('a subclass', () => {
  for (const [name, type] of classes) {
    it(`of ${name} finds no name taken that the reference or the platform does not have`, async () => {
      const tag = kebabCase(name);
      customElements.define(`plain-${tag}`, class extends type {});
      customElements.define(`lit-${tag}`, class extends ReactiveElement {});
      const [element, lit] = ['plain', 'lit'].map((prefix) =>
        attach(document.createElement(`${prefix}-${tag}`)),
      );
      lit.addController({});
      await settled();
      const names = Object.getOwnPropertyNames(element);
      for (let one = type; one !== ReactiveElement; one = Object.getPrototypeOf(one)) {
        names.push(...Object.getOwnPropertyNames(one.prototype));
        names.push(...Object.getOwnPropertyNames(one).filter((key) => !(key in lit.constructor)));
      }
      const isListed = (key) =>
        ['member', 'attribute'].some((kind) => published.includes(`${tag} ${kind} ${key}`));
      // Lit's internals start with `_$`, and so do the kit's once it is built.
      const isPlatforms = (key) =>
        key in lit || key.startsWith('_$') || /^(\w+Callback|formAssociated|styles|render)$/.test(key);
      expect(names.filter((key) => !isListed(key) && !isPlatforms(key))).to.deep.equal([]);
    });
  }

  it('that takes common words and adds styles still works', async () => {
    for (const name of [
      'Checkbox',
      'Slider',
      'Select',
      'Option',
      'RadioGroup',
      'Radio',
      'Menu',
      'MenuItem',
      'Dialog',
      'Button',
    ])
      greedy(`my-${kebabCase(name)}`, kit[`Bare${name}`]);
    const { form, box, slider, select, last, open, dialog } = await mount(`<form id="form">
      <my-checkbox id="box" name="c">Box</my-checkbox><my-slider id="slider" name="v" value="1"></my-slider>
      <my-select id="select" name="s"><my-option>a</my-option><my-option>b</my-option></my-select>
      <my-radio-group name="r"><my-radio value="x" checked>X</my-radio><my-radio id="last" value="y">Y</my-radio></my-radio-group>
      <my-button id="open">Menu</my-button><my-menu for="open"><my-menu-item>Go</my-menu-item></my-menu>
      <my-dialog id="dialog"></my-dialog></form>`);
    await click(box);
    await click(last);
    slider.focus();
    await press('ArrowUp', 'Tab', 'Enter', 'ArrowDown', 'Enter');
    expect([entries(form), part(select, 'value').textContent]).to.deep.equal([
      ['c=on', 'v=2', 's=b', 'r=y'],
      'b',
    ]);
    form.reset();
    expect(entries(form)).to.deep.equal(['v=1', 's=a', 'r=x']);

    form.addEventListener('action', () => dialog.show());
    open.focus();
    await press('Enter', 'Enter');
    expect(dialog.open).to.equal(true);
    const { display, outlineWidth } = getComputedStyle(slider);
    expect([display, outlineWidth]).to.deep.equal(['inline-flex', '7px']);
  });
});
