import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/elements/combobox/combobox.define.js';
import '../../src/elements/field/field.define.js';
import { attributes, documented } from '../support/element.js';
import { script } from '../support/script.js';

export default { title: 'Pickers/Combobox', ...documented('bare-combobox') } satisfies Meta;

const names = new Intl.DisplayNames('en', { type: 'region' });
const countries =
  `AR AT AU BE BR CA CH CI CL CN CO CZ DE DK EG ES FI FR GB GH GR HU ID IE IL IN IS IT JP KE KR MA MX NG NL
  NO NZ PE PH PL PT RO SA SE SG ST TH TR UA US VN ZA`
    .split(/\s+/)
    .map((code) => ({ code, name: names.of(code)! }))
    .sort((a, b) => a.name.localeCompare(b.name));

/** Case and accents do not matter: `cote` finds Côte d’Ivoire. The browser's autofill can choose, too. */
export const CountryPicker: StoryObj = {
  args: { value: 'CH' },
  render: (args) => html`
    <bare-field>
      <label>Country</label>
      <bare-combobox name="country" required ${attributes(args)}>
        <input autocomplete="country-name" />
        ${countries.map(({ code, name }) => html`<bare-option value=${code}>${name}</bare-option>`)}
        <p slot="empty">No such country</p>
      </bare-combobox>
    </bare-field>
  `,
};

/** Stands in for `fetch()`. A short query takes longer, so answers arrive out of order. */
async function searchServer(query: string): Promise<typeof countries> {
  await new Promise((resolve) => setTimeout(resolve, 300 + 1200 / (query.length + 1)));
  return countries.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase())).slice(0, 8);
}

/** With `filter="none"` the app supplies the options. Only the answer to the latest text is shown. */
export const ServerSearch: StoryObj = {
  render: () => html`
    <bare-field>
      <label>Destination</label>
      <bare-combobox name="destination" filter="none">
        <input placeholder="Type to search" />
        <p slot="empty">Nothing found</p>
      </bare-combobox>
    </bare-field>
  `,
  parameters: script((root) => {
    const box = root.querySelector('bare-combobox')!;
    const input = box.querySelector('input')!;
    let latest = 0;
    async function search(): Promise<void> {
      const request = ++latest;
      box.loading = true;
      const found = await searchServer(input.value);
      if (request !== latest) return;
      for (const option of box.querySelectorAll('bare-option')) option.remove();
      for (const { code, name } of found)
        box.append(Object.assign(document.createElement('bare-option'), { value: code, text: name }));
      box.loading = false;
    }
    input.addEventListener('input', () => void search());
  }),
};

/** Enter adds the text as a tag, and Backspace in the empty input removes the last. */
export const TagInput: StoryObj = {
  render: () => html`
    <bare-field>
      <label>Tags</label>
      <bare-combobox name="tag" multiple custom-value values='["co-op", "puzzle"]' style="width: 22rem">
        <input />
        ${['co-op', 'platformer', 'puzzle', 'racing', 'strategy'].map((tag) => html`<bare-option>${tag}</bare-option>`)}
      </bare-combobox>
      <span slot="description">Choose some, or type your own.</span>
    </bare-field>
  `,
};
