import { focus, hover, key, press, set } from '../../themes/actions.js';

const markup = '<bare-key-binding id="x" value="KeyW"></bare-key-binding>';

export default {
  kit: `<form><label>Jump <bare-key-binding name="jump" value="Space"></bare-key-binding></label>
    <bare-key-binding aria-label="Use" name="use" value="Space" accept="keyboard gamepad" required></bare-key-binding></form>`,
  rooms:
    '<div><bare-key-binding value="KeyW"></bare-key-binding><bare-key-binding></bare-key-binding><mark>Jump</mark></div>',
  values: [
    { name: "a key binding's value", markup, act: set('value', 'KeyS') },
    {
      name: 'a key binding in conflict',
      markup: `<form><bare-key-binding value="KeyW"></bare-key-binding><bare-key-binding id="x" hidden></bare-key-binding></form>`,
      act: set('value', 'KeyW'),
    },
  ],
  interactions: [
    { name: 'a hovered key binding', markup, act: hover },
    { name: 'a focused key binding', markup, act: focus },
    { name: 'a pressed key binding', markup, prepare: hover, act: press },
    { name: 'a listening key binding', markup, prepare: focus, act: key('Enter') },
  ],
};
