import { focus, hover, press, set } from '../../themes/actions.js';

const list = (more = '') => `<bare-tab-list aria-label="Settings">
  <bare-tab value="audio">Audio</bare-tab><bare-tab value="video" ${more}>Video</bare-tab></bare-tab-list>`;
const emptyPanels = (more = '') =>
  `<bare-tab-panel value="audio" ${more}></bare-tab-panel><bare-tab-panel value="video"></bare-tab-panel>`;
const withTab = `<bare-tabs>${list('id="x"')}${emptyPanels()}</bare-tabs>`;

export default {
  kit: `<bare-tabs>${list()}
    <bare-tab-panel value="audio">Sound</bare-tab-panel>
    <bare-tab-panel value="video"><template><p>Picture</p></template></bare-tab-panel></bare-tabs>`,
  rooms: [
    ...['', 'orientation="vertical"'].map(
      (more) => `<div><bare-tabs ${more}>${list()}
        <bare-tab-panel value="audio"><p><mark>Sound</mark></p></bare-tab-panel>
        <bare-tab-panel value="video"><u>Picture</u></bare-tab-panel></bare-tabs></div>`,
    ),
    `<div><bare-tabs value="video">${list()}
      <bare-tab-panel value="audio"><u>Sound</u></bare-tab-panel>
      <bare-tab-panel value="video" active><mark>Picture</mark></bare-tab-panel></bare-tabs></div>`,
  ].join('\n'),
  values: [
    {
      name: 'a chosen tab',
      markup: `<bare-tabs id="x">${list()}${emptyPanels()}</bare-tabs>`,
      act: set('value', 'video'),
    },
  ],
  interactions: [
    { name: 'a hovered tab', markup: withTab, act: hover },
    { name: 'a focused tab', markup: withTab, act: focus },
    { name: 'a pressed tab', markup: withTab, prepare: hover, act: press },
    { name: 'a disabled tab', markup: withTab, act: set('disabled') },
    {
      name: 'a focused tab panel',
      markup: `<bare-tabs>${list()}${emptyPanels('id="x"')}</bare-tabs>`,
      act: focus,
    },
  ],
};
