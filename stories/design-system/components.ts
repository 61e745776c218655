// A small design system. Its components keep our tags, and their look, inside their own shadow roots.

import { css, html, LitElement, type TemplateResult } from 'lit';
import '../../src/elements/field/field.define.js';
import '../../src/elements/radio/radio-group.define.js';
import '../../src/elements/select/select.define.js';
import '../../src/elements/slider/slider.define.js';

const look = css`
  :host { display: block; color: #1f2a24; font: 15px/1.4 system-ui; }
  :focus-visible { outline: 2px solid #166534; outline-offset: 2px; }
`;

/** A label and a hint for whatever control is put in it. */
class AcmeField extends LitElement {
  static override properties = { label: {}, hint: {} };
  static override styles = [
    look,
    css`
      bare-field { display: grid; gap: 4px; }
      label { font-weight: 600; }
      span { color: #4b5b52; font-size: 13px; }
      ::part(error) { color: #b91c1c; }
      ::slotted(input) { padding: 8px 12px; border: 1px solid #6b7f73; border-radius: 10px; background: #fff; color: inherit; font: inherit; }
    `,
  ];

  declare label: string;
  declare hint: string;

  override render(): TemplateResult {
    return html`<bare-field><label>${this.label}</label><slot></slot><span slot="description">${this.hint}</span></bare-field>`;
  }
}

/** A radio group of cards. */
class AcmeCards extends LitElement {
  static override properties = { label: {}, value: {} };
  static override styles = [look, css`bare-radio-group { display: flex; gap: 8px; }`];

  declare label: string;
  declare value: string;

  override render(): TemplateResult {
    return html`<bare-radio-group aria-label=${this.label} value=${this.value} orientation="horizontal"><slot></slot></bare-radio-group>`;
  }
}

class AcmeCard extends LitElement {
  static override properties = { value: {} };
  static override styles = [
    look,
    css`
      :host { flex: 1; }
      bare-radio { display: flex; gap: 6px; padding: 12px; border: 1px solid #6b7f73; border-radius: 10px; cursor: pointer; }
      bare-radio[checked] { background: #dcfce7; }
      bare-radio:not([checked]) b { visibility: hidden; }
    `,
  ];

  declare value: string;

  override render(): TemplateResult {
    return html`<bare-radio value=${this.value}><b slot="indicator">✓</b><slot></slot></bare-radio>`;
  }
}

class AcmeSelect extends LitElement {
  static override properties = { value: {} };
  static override styles = [
    look,
    css`
      bare-select { display: block; border-radius: 10px; }
      ::part(trigger) { display: flex; justify-content: space-between; padding: 8px 12px; border: 1px solid #6b7f73; border-radius: 10px; }
      ::part(listbox) { padding: 4px; border: 1px solid #6b7f73; border-radius: 10px; background: #fff; }
    `,
  ];

  declare value: string;

  override render(): TemplateResult {
    return html`<bare-select value=${this.value}><span slot="indicator" aria-hidden="true">▾</span><slot></slot></bare-select>`;
  }
}

/** Its icon is no part of the text that the select shows, or that typing finds. */
class AcmeOption extends LitElement {
  static override properties = { icon: {} };
  static override styles = css`
    bare-option { padding: 6px 8px; border-radius: 6px; }
    [active] { background: #dcfce7; }
  `;

  declare icon: string;

  override render(): TemplateResult {
    return html`<bare-option><span aria-hidden="true">${this.icon}</span> <slot></slot></bare-option>`;
  }
}

/** A slider with ticks on its track, and its value in its thumb. */
class AcmeSlider extends LitElement {
  static override properties = { value: { type: Number } };
  static override styles = [
    look,
    css`
      bare-slider { box-sizing: border-box; width: 100%; height: 28px; padding: 0 14px; border-radius: 14px; }
      ::part(track) { height: 6px; border-radius: 3px; background: #cfdcd4; }
      ::part(fill) { border-radius: 3px; background: #166534; }
      ::part(thumb) { width: 28px; border-radius: 50%; background: #166534; color: #fff; line-height: 28px; text-align: center; }
      [slot='track'] { width: 100%; background: linear-gradient(90deg, #fff 2px, #0000 0) 0 / 20%; }
    `,
  ];

  declare value: number;

  override render(): TemplateResult {
    const take = ({ target }: Event): unknown => (this.value = (target as HTMLInputElement).valueAsNumber);
    return html`<bare-slider max="5" .value=${this.value} @input=${take}><span slot="track"></span><span slot="thumb">${this.value}</span></bare-slider>`;
  }
}

const components = {
  field: AcmeField,
  cards: AcmeCards,
  card: AcmeCard,
  select: AcmeSelect,
  option: AcmeOption,
  slider: AcmeSlider,
};

for (const [name, component] of Object.entries(components))
  if (!customElements.get(`acme-${name}`)) customElements.define(`acme-${name}`, component);
