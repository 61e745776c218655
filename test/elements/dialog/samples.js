export default {
  kit: `<bare-button commandfor="sample-drawer" command="--open">Drawer</bare-button>
    <bare-dialog id="sample-drawer" label="Drawer" placement="start" closedby="any">
      <bare-button commandfor="sample-drawer" command="--close">Close</bare-button>
    </bare-dialog>`,
  rooms: '<div><bare-dialog placement="start"><u>Menu</u></bare-dialog><mark>Page</mark></div>',
  values: [],
  interactions: [],
};
