import { key, set } from '../../themes/actions.js';

const toast = '<bare-toaster><bare-toast id="x" duration="0" open>Saved</bare-toast></bare-toaster>';

export default {
  kit: `<bare-toaster placement="top" limit="2">
    <bare-toast open duration="0" kind="success">Saved</bare-toast>
    <bare-toast open alert>Deleted. <bare-button slot="action">Undo</bare-button></bare-toast>
    <bare-toast open>Waiting</bare-toast>
  </bare-toaster>`,
  rooms: '<div><bare-toaster><bare-toast><u>Saved</u></bare-toast></bare-toaster><mark>Page</mark></div>',
  values: [],
  interactions: [
    { name: 'a toast', markup: toast.replace(' open', ''), act: set('open') },
    { name: "a toast's focused button", markup: toast, act: key('F6') },
  ],
};
