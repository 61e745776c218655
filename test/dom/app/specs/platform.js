// What an element may rely on, tried with elements that are not the kit's.

import { screen, waitFor } from '@testing-library/dom';
import { $, dataOf, record, render } from './support.js';

class Pair extends HTMLElement {
  static formAssociated = true;
  attachInternals() {
    return (this.internals ??= super.attachInternals());
  }
}
customElements.define('x-pair', Pair);

customElements.define(
  'x-box',
  class extends HTMLElement {
    constructor() {
      super();
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(
        ':host([shut]) > div { display: none } div { display: flex } i { display: contents }',
      );
      this.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
      this.shadowRoot.innerHTML =
        '<div><slot></slot></div><slot name="end"><button>Own</button></slot><i></i>';
    }
  },
);
const inBox = (selector) => $('x-box').shadowRoot.querySelector(selector);

describe('the platform', () => {
  it('submits a copy of a FormData value, through an overridden attachInternals()', async () => {
    await render('<form><x-pair name="unused"></x-pair></form>');
    const value = new FormData();
    value.append('range', '20');
    value.append('range', '80');
    $('x-pair').attachInternals().setFormValue(value);
    value.delete('range');
    expect(dataOf()).toBe('range=20&range=80');
    expect($('x-pair').internals).toBeInstanceOf(ElementInternals);
  });

  it('assigns nodes to slots, and reports changes afterwards', async () => {
    await render('<x-box>Text<!-- note --><b></b></x-box>');
    expect(inBox('slot').assignedNodes()).toEqual([$('x-box').firstChild, $('b')]);
    expect($('x-box').firstChild.assignedSlot).toBe(inBox('slot'));
    expect(inBox('[name=end]').assignedElements({ flatten: true })).toEqual([inBox('button')]);
    const changed = [];
    $('x-box').shadowRoot.addEventListener('slotchange', ({ target }) => changed.push(target.name));
    $('b').slot = 'end';
    expect(changed).toEqual([]);
    await waitFor(() => expect(changed).toEqual(['', 'end']));
    expect($('b').assignedSlot).toBe(inBox('[name=end]'));
  });

  it('sends events through slots, and retargets them', async () => {
    await render('<x-box><b></b></x-box>');
    const [clicks, targets] = [record(inBox('div'), 'click'), []];
    $('x-box').addEventListener('click', ({ target }) => targets.push(target.localName));
    $('b').click();
    inBox('button').click();
    expect([clicks, targets]).toEqual([['click'], ['b', 'x-box']]);
  });

  it('hides what shadow styles hide, and what has no slot', async () => {
    await render('<x-box><button>In</button><button slot="none">Out</button></x-box>');
    const button = screen.getByRole('button');
    expect([button.checkVisibility(), inBox('i').checkVisibility()]).toEqual([true, false]);
    $('x-box').setAttribute('shut', '');
    button.focus();
    expect([button.checkVisibility(), screen.queryByRole('button')]).toEqual([false, null]);
    expect(button).not.toHaveFocus();
  });

  it('tabs through a shadow root, and shows the focus only for keys', async () => {
    const user = await render('<button id="a"></button><x-box></x-box><button id="b"></button>');
    await user.click($('#a'));
    expect($('#a').matches(':focus-visible')).toBe(false);
    await user.tab();
    expect(inBox(':focus-visible')).toBe(inBox('button'));
    await user.tab();
    expect($('x-box + :focus-visible')).toBe($('#b'));
  });

  it('reflects ARIA, with elements too', async () => {
    await render('<p aria-labelledby="b a"></p><i id="a"></i><b id="b"></b>');
    const [p, a, b] = document.body.children;
    expect(p.ariaLabelledByElements).toEqual([b, a]);
    Object.assign(p, { ariaExpanded: 'true', ariaActiveDescendantElement: a, ariaDescribedByElements: [b] });
    expect(p).toHaveAttribute('aria-expanded', 'true');
    expect([p.ariaActiveDescendantElement, p.ariaDescribedByElements]).toEqual([a, [b]]);
    p.setAttribute('aria-activedescendant', 'b');
    expect(p.ariaActiveDescendantElement).toBe(b);
  });

  it('reports the attributes of an element that is upgraded, once', async () => {
    await render('<x-late size="3" other></x-late>');
    const heard = [];
    class Late extends HTMLElement {
      static observedAttributes = ['size'];
      attributeChangedCallback(name, before, now) {
        heard.push([name, before, now]);
      }
    }
    expect($('x-late:defined')).toBeNull();
    customElements.define('x-late', Late);
    expect(heard).toEqual([['size', null, '3']]);
    expect($('x-late:defined')).toBeInstanceOf(Late);
  });

  it('ends a listener by its signal', () => {
    const controller = new AbortController();
    const [target, seen] = [document.createElement('p'), []];
    target.addEventListener('click', ({ type }) => seen.push(type), { signal: controller.signal });
    target.click();
    controller.abort();
    target.click();
    expect(seen).toEqual(['click']);
  });

  it('has no CloseWatcher', () => {
    expect('CloseWatcher' in window).toBe(false);
  });
});
