// What the conformance suites need to know of each layer: its markup, with the ids `overlay` and `inner`.
// A popup's anchor has the id `anchor`.

export const overlays = {
  dialog: (attributes, text = 'Inner') =>
    `<bare-dialog id="overlay" label="Name" ${attributes}><button id="inner">${text}</button></bare-dialog>`,
  popover: (attributes, text = 'Inner') =>
    `<bare-popover id="overlay" for="anchor" ${attributes}><button id="inner">${text}</button></bare-popover>`,
  tooltip: (attributes, text = 'Inner') =>
    `<bare-tooltip id="overlay" for="anchor" ${attributes}><span id="inner">${text}</span></bare-tooltip>`,
  menu: (attributes, text = 'Inner') =>
    `<bare-menu id="overlay" for="anchor" ${attributes}><bare-menu-item id="inner">${text}</bare-menu-item></bare-menu>`,
  select: (attributes, text = 'Inner') =>
    `<bare-select id="overlay" aria-label="Name" ${attributes}><bare-option id="inner">${text}</bare-option></bare-select>`,
};
