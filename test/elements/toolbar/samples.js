const toolbar = (more) => `<bare-toolbar aria-label="Format" ${more}>
  <bare-toggle-group multiple aria-label="Style"><bare-toggle value="bold"><mark>Bold</mark></bare-toggle></bare-toggle-group>
  <hr><bare-button>Undo</bare-button><button type="button"><mark>Help</mark></button></bare-toolbar>`;

export default {
  kit: toolbar(''),
  rooms: `<div>${toolbar('')}</div><div>${toolbar('orientation="vertical"')}</div>`,
  values: [],
  interactions: [],
};
