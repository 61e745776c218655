import { set } from '../../themes/actions.js';

const options = '<bare-option checked>Ada</bare-option><bare-option>Bram</bare-option>';

export default {
  kit: `<bare-select multiple name="party" aria-label="Party">${options}</bare-select>`,
  rooms: `<div><bare-select multiple>${options}</bare-select></div>`,
  values: [
    {
      name: "a multiple select's values",
      markup: `<bare-select id="x" multiple>${options}</bare-select>`,
      act: set('values', '["Ada","Bram"]'),
    },
  ],
  interactions: [],
};
