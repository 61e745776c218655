import { focus, hover, press, set } from '../../themes/actions.js';

const tree = (more = '') =>
  `<bare-tree aria-label="Files"><bare-tree-item id="x" ${more}>Maps</bare-tree-item></bare-tree>`;

export default {
  kit: `<bare-tree name="files" aria-label="Files" multiple values='["marsh"]'>
    <bare-tree-item value="maps" open>Maps
      <bare-tree-item value="marsh">Marsh</bare-tree-item>
      <bare-tree-item value="caves">Caves<bare-tree-item value="mine">Mine</bare-tree-item></bare-tree-item>
    </bare-tree-item>
    <bare-tree-item value="saves" lazy>Saves</bare-tree-item></bare-tree>`,
  rooms: `<div><bare-tree>
    <bare-tree-item open><span><mark>Maps</mark></span>
      <bare-tree-item open><span><mark>Caves</mark></span><bare-tree-item><span><mark>Mine</mark></span></bare-tree-item></bare-tree-item>
      <bare-tree-item>A marsh, whose name is too long for one line of a phone</bare-tree-item>
    </bare-tree-item>
    <bare-tree-item><span><mark>Saves</mark></span><bare-tree-item><u>First</u></bare-tree-item></bare-tree-item>
    </bare-tree></div>`,
  values: [
    { name: 'a chosen tree item', markup: tree(), act: set('checked') },
    { name: 'a branch', markup: tree(), act: set('lazy') },
    { name: 'a loading branch', markup: tree('lazy'), act: set('open') },
    {
      name: 'an open branch',
      markup: tree().replace('Maps', 'Maps<bare-tree-item hidden></bare-tree-item>'),
      act: set('open'),
    },
  ],
  interactions: [
    { name: 'a hovered tree item', markup: tree(), act: hover },
    { name: 'a focused tree item', markup: tree(), act: focus },
    { name: 'a focused tree item that is chosen', markup: tree('checked'), act: focus },
    { name: 'a pressed tree item', markup: tree(), prepare: hover, act: press },
  ],
};
