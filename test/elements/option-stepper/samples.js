import { focus, hover, set } from '../../themes/actions.js';

const options =
  '<bare-option>Low</bare-option><bare-option>Medium</bare-option><bare-option>High</bare-option>';
const markup = `<bare-option-stepper id="x">${options}</bare-option-stepper>`;

export default {
  kit: `<label>Shadows <bare-option-stepper name="shadows" value="Medium">${options}</bare-option-stepper></label>`,
  rooms:
    '<div><bare-option-stepper><bare-option><u>Low</u></bare-option></bare-option-stepper><mark>Shadows</mark></div>',
  values: [{ name: "an option stepper's value", markup, act: set('value', 'Medium') }],
  interactions: [
    { name: 'a hovered option stepper', markup, act: hover },
    { name: 'a focused option stepper', markup, act: focus },
    { name: 'the end of an option stepper', markup, act: set('wrap') },
  ],
};
