import { set } from '../../themes/actions.js';

const group = (more) => `<bare-checkbox-group aria-label="Alerts" ${more}>
  <bare-checkbox all>All</bare-checkbox>
  <bare-checkbox value="mail">Mail</bare-checkbox><bare-checkbox value="push">Push</bare-checkbox>
  </bare-checkbox-group>`;

export default {
  kit: group(`name="alerts" values='["mail"]' min="1"`),
  rooms: `<div>${group('')}</div>`,
  values: [{ name: "a checkbox group's values", markup: group('id="x"'), act: set('values', '["mail"]') }],
  interactions: [],
};
