import { focus, hover, press, set } from '../../themes/actions.js';

const empty = '<bare-splitter id="x" style="height: 80px"></bare-splitter>';
const panes = '<div slot="start"><mark>Files</mark></div><div slot="end"><mark>Text</mark></div>';

export default {
  kit: `<bare-splitter label="Files" value="30" min="10">${panes}</bare-splitter>`,
  rooms: `<div><bare-splitter>${panes}</bare-splitter></div>
    <div><bare-splitter orientation="vertical" style="height: 120px">${panes}</bare-splitter></div>`,
  values: [{ name: "a splitter's position", markup: empty, act: set('value', '20') }],
  interactions: [
    { name: 'a hovered splitter', markup: empty, act: hover },
    { name: 'a focused splitter', markup: empty, act: focus },
    { name: 'a dragged splitter', markup: empty, prepare: hover, act: press },
  ],
};
