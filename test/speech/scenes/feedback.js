import { lines, once } from './support.js';

export default [
  {
    name: 'field',
    markup: lines(`<form><bare-field><label>Email</label><input required>
        <span slot="description">For receipts</span><span slot="error">Give an address</span></bare-field>
        <bare-button type="submit">Send</bare-button></form>`),
    steps: [
      ['Tab', once('Email entry required', 'For receipts')],
      ['Return', once('Give an address')],
    ],
  },
  {
    name: 'field that is left',
    markup: lines(
      `<bare-field><label>Email</label><input required><span slot="error">Give an address</span></bare-field>`,
    ),
    steps: [
      [
        'Tab',
        'Email entry required invalid entry Focus mode',
        { chromium: 'Email entry required Focus mode' },
      ],
      ['Tab', once('End push button', 'Give an address'), { linger: true }],
      ['shift+Tab', 'Email entry required invalid entry Give an address Focus mode'],
    ],
  },
  {
    name: 'field that is sent from its button',
    // In Chromium, Orca repeats a description that arrives together with the focus.
    only: 'firefox',
    markup: lines(`<form><bare-button type="submit">Send</bare-button>
        <bare-field><label>Email</label><input required><span slot="error">Give an address</span></bare-field></form>`),
    steps: [
      ['Tab', once('Send push button')],
      ['Return', once('Email entry required invalid entry', 'Give an address')],
    ],
  },
  {
    name: 'toast',
    markup: lines(
      `<button onclick="toaster.add('Saved', { duration: 0 })">Save</button>`,
      `<button onclick="toaster.add('Deleted', { action: { label: 'Undo', run() {} } })">Delete</button>`,
      `<bare-toaster id="toaster"></bare-toaster>`,
    ),
    steps: [
      ['Tab', 'Save push button'],
      ['Return', 'Saved', { linger: true }],
      ['Tab', 'Delete push button'],
      ['Return', 'Deleted (Undo: press F6)'],
      ['F6', 'region Notifications Undo push button Deleted'],
      ['F6', 'leaving region Delete push button'],
    ],
  },
  {
    name: 'route',
    markup: lines(`<bare-router id="router" mode="memory">
        <bare-route name="home"><bare-button commandfor="router" command="--navigate" value="shop">Go</bare-button></bare-route>
        <bare-route name="shop" page-title="Shop"><h1>Wares</h1></bare-route></bare-router>`),
    steps: [
      ['Tab', 'Go push button'],
      ['Return', once('Shop')],
    ],
  },
];
