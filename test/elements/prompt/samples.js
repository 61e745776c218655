import { set } from '../../themes/actions.js';

export default {
  kit: '<p>Press <bare-prompt keyboard="KeyE" gamepad="Pad0"></bare-prompt></p>',
  rooms: '<div>Press <bare-prompt keyboard="KeyE" gamepad="Pad0"></bare-prompt> to <mark>open</mark></div>',
  values: [
    {
      name: "a prompt's key",
      markup: '<bare-prompt id="x" keyboard="KeyE"></bare-prompt>',
      act: set('keyboard', 'KeyW'),
    },
    {
      name: "a prompt's button",
      markup: '<bare-prompt id="x" gamepad="Pad0"></bare-prompt>',
      act: set('gamepad', 'Pad1'),
    },
  ],
  interactions: [],
};
