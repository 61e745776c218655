// The least that a custom element with a shadow tree and a place in a form can cost: written by hand, with
// no base class, look, labels or validity.

function define(tag, role, markup, css, observed, show) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  class Floor extends HTMLElement {
    static formAssociated = true;
    static observedAttributes = observed;
    internals = this.attachInternals();
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).append(template.content.cloneNode(true));
      this.shadowRoot.adoptedStyleSheets = [sheet];
      this.addEventListener('click', Floor.#onInput);
      this.addEventListener('keydown', Floor.#onInput);
    }
    static #onInput() {}
    connectedCallback() {
      this.role = role;
      this.tabIndex = 0;
      show(this);
    }
    attributeChangedCallback() {
      if (this.role) show(this);
    }
    set checked(checked) {
      this.toggleAttribute('checked', checked);
    }
    set value(value) {
      this.setAttribute('value', value);
    }
  }
  customElements.define(tag, Floor);
}

define('floor-button', 'button', '<slot></slot>', ':host{display:inline-block}', [], () => {});

define(
  'floor-checkbox',
  'checkbox',
  '<div part="control"></div><slot></slot>',
  ':host{display:inline-flex}div{width:1em}:host([checked]) div{background:blue}',
  ['checked'],
  (host) => {
    const checked = host.hasAttribute('checked');
    host.ariaChecked = checked;
    host.internals.setFormValue(checked ? 'on' : null);
  },
);

define(
  'floor-slider',
  'slider',
  '<div part="thumb"></div>',
  ':host{display:inline-block;width:200px}div{margin-left:calc(var(--fraction)*100%);width:1em;height:1em;background:blue}',
  ['value'],
  (host) => {
    const value = host.getAttribute('value');
    host.ariaValueNow = value;
    host.internals.setFormValue(value);
    host.shadowRoot.firstChild.style.setProperty('--fraction', value / 100);
  },
);
