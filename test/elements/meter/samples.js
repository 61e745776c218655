import { hide, set } from '../../themes/actions.js';

const meter = (more) => `<bare-meter id="x" ${more}></bare-meter>`;

export default {
  kit: '<label>Health <bare-meter value="60" low="25" high="50" optimum="100"></bare-meter></label>',
  rooms:
    '<div>Health <bare-meter value="30">Thirty of a hundred <u>points</u> are left to lose</bare-meter></div>',
  values: [
    { name: "a meter's value", markup: meter('value="20"'), act: set('value', '70') },
    { name: 'a fair meter', markup: meter('value="50" optimum="100"'), act: set('high', '80') },
    { name: 'a poor meter', markup: meter('value="50" high="80" optimum="100"'), act: set('low', '60') },
  ],
  interactions: [{ name: 'an empty meter', markup: meter(''), act: hide }],
};
