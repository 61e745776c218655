import { focus, hover, key, press, set } from '../../themes/actions.js';

const slider = '<bare-range-slider id="x" value="50 90" aria-label="Price"></bare-range-slider>';

export default {
  kit: ['<bare-range-slider name="price" value="20 80" min-gap="5" aria-label="Price"></bare-range-slider>'],
  rooms: [
    '<div><bare-range-slider></bare-range-slider></div>',
    '<div><bare-range-slider orientation="vertical"></bare-range-slider></div>',
  ],
  values: [
    { name: "a range slider's start", markup: slider, act: set('value', '10 90') },
    { name: "a range slider's end", markup: slider, act: set('value', '50 70') },
  ],
  interactions: [
    { name: 'a hovered range slider', markup: slider, act: hover },
    { name: 'a pressed range slider', markup: slider, prepare: hover, act: press },
    { name: 'a focused range slider', markup: slider, act: focus },
    { name: "a range slider's other thumb", markup: slider, prepare: focus, act: key('Tab') },
    { name: 'a disabled range slider', markup: slider, act: set('disabled') },
  ],
};
