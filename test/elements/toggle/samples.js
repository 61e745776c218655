import { focus, hide, hover, press, set } from '../../themes/actions.js';

const toggle = '<bare-toggle id="x">Bold</bare-toggle>';
const group = (more) => `<bare-toggle-group aria-label="Align" ${more}>
  <bare-toggle value="left"><mark>Left</mark></bare-toggle><bare-toggle value="right"><mark>Right</mark></bare-toggle>
  </bare-toggle-group>`;

export default {
  kit: `<bare-toggle name="mute">Mute</bare-toggle>${group('name="align" value="left" required')}
    ${group('name="margins" multiple')}`,
  rooms: `<div>Sound <bare-toggle checked><mark>Mute</mark></bare-toggle> <mark>now</mark></div>
    <div>${group('')} <mark>text</mark></div><div>${group('orientation="vertical"')}</div>`,
  values: [
    { name: 'a toggle that is up', markup: toggle, act: hide },
    { name: 'a toggle that is down', markup: toggle, act: set('checked') },
  ],
  interactions: [
    { name: 'a hovered toggle', markup: toggle, act: hover },
    { name: 'a focused toggle', markup: toggle, act: focus },
    { name: 'a pressed toggle', markup: toggle, prepare: hover, act: press },
  ],
};
