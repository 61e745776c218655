import { focus, hover, inTurn, key, set } from '../../themes/actions.js';

const options = '<bare-option>Ada</bare-option><bare-option>Bram</bare-option>';
const box = (more = '') =>
  `<bare-combobox id="x" ${more}><input aria-label="Hero">${options}</bare-combobox>`;

export default {
  kit: [
    `<bare-combobox name="city" value="Bern" required><input aria-label="City">
      <div role="group" aria-label="Swiss"><bare-option>Bern</bare-option><bare-option>Zug</bare-option></div>
      <p slot="empty">No such city</p></bare-combobox>`,
    `<bare-combobox name="tags" multiple custom-value values='["Ada"]'><input aria-label="Tags">${options}</bare-combobox>`,
  ],
  rooms: [`<div><bare-combobox><input>${options}<p slot="empty"><u>None</u></p></bare-combobox></div>`],
  values: [
    { name: "a combobox's value", markup: box(), act: set('value', 'Bram') },
    { name: "a combobox's chip", markup: box('multiple'), act: set('values', '["Bram"]') },
  ],
  interactions: [
    { name: 'a hovered combobox', markup: box(), act: hover },
    { name: 'a focused combobox', markup: box(), act: focus },
    { name: 'a loading combobox', markup: box(), act: set('loading') },
    {
      name: "a combobox's active option",
      markup: box(),
      prepare: inTurn(focus, key('ArrowDown')),
      act: key('ArrowDown'),
    },
    {
      name: "a combobox's focused chip",
      markup: box('multiple values=\'["Ada", "Bram"]\''),
      prepare: inTurn(focus, key('ArrowLeft')),
      act: key('ArrowLeft'),
    },
  ],
};
