import { focus, hover, set } from '../../themes/actions.js';

const empty = '<bare-disclosure id="x"><span slot="summary">Saves</span></bare-disclosure>';

export default {
  kit: `<bare-disclosure name="help" heading-level="3" open><span slot="summary">Saves</span>Every minute.</bare-disclosure>
    <bare-disclosure name="help"><span slot="summary">Pads</span>Any standard one.</bare-disclosure>`,
  rooms: `<div><bare-disclosure><span slot="summary"><mark>Where are my saves kept, and can I take them to another computer?</mark></span>Bare text, which is long enough to fill more than one line of a phone. <u>Here</u></bare-disclosure></div>
    <div><bare-disclosure open><span slot="summary"><mark>Pads</mark></span><p><mark>Any</mark></p><p>standard one.</p></bare-disclosure></div>`,
  values: [{ name: 'an open disclosure', markup: empty, act: set('open') }],
  interactions: [
    { name: 'a hovered disclosure', markup: empty, act: hover },
    { name: 'a focused disclosure', markup: empty, act: focus },
  ],
};
