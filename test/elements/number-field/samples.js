import { focus, hover, set } from '../../themes/actions.js';

const field = '<bare-number-field id="x" value="5"><input aria-label="Arrows"></bare-number-field>';

export default {
  kit: [
    `<bare-number-field name="gold" value="12.5" min="0" max="99" required format='{"minimumFractionDigits": 2}'>
      <input aria-label="Gold"></bare-number-field>`,
  ],
  rooms: ['<div><bare-number-field><input></bare-number-field></div>'],
  values: [
    { name: "a number field's value", markup: field, act: set('value', '8888') },
    { name: 'a number field at its limit', markup: field, act: set('max', '5') },
  ],
  interactions: [
    { name: 'a hovered number field', markup: field, act: hover },
    { name: 'a focused number field', markup: field, act: focus },
    { name: 'a disabled number field', markup: field, act: set('disabled') },
  ],
};
