import { focus, hover, key, set } from '../../themes/actions.js';

const options = '<bare-option>Ada</bare-option><bare-option>Cleo</bare-option>';
const listbox = `<bare-listbox id="x" multiple>${options}</bare-listbox>`;

export default {
  kit: `<bare-listbox name="leader" aria-label="Leader" value="Ada">${options}</bare-listbox>
    <bare-listbox name="guards" aria-label="Guards" multiple orientation="horizontal">${options}</bare-listbox>`,
  rooms: `<div><bare-listbox><div role="group" aria-label="Heroes">${options}</div><hr /><bare-option><mark>Cleo</mark></bare-option></bare-listbox></div>
<div><bare-listbox orientation="horizontal">${options}</bare-listbox></div>`,
  values: [{ name: "a listbox's choice", markup: listbox, act: set('value', 'Cleo') }],
  interactions: [
    { name: 'a hovered listbox', markup: listbox, act: hover },
    { name: 'a focused listbox', markup: listbox, act: focus },
    { name: "a listbox's active option", markup: listbox, prepare: focus, act: key('ArrowDown') },
  ],
};
