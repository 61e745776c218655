import '../../src/index.ts';
import { accessibleNodes, expect, itWithDevtools, mount, settled } from '../support/index.js';

describe('the space in a control that is named from outside', () => {
  const spaces = (control) => [...control.shadowRoot.querySelectorAll('data')];

  for (const tag of 'button checkbox switch radio toggle tab menu-item option tree-item key-binding'.split(
    ' ',
  )) {
    it(`comes and goes with the name of a ${tag}, and takes no room and no click`, async () => {
      const { control } = await mount(`<bare-${tag} id="control"></bare-${tag}>`);
      expect(spaces(control)).to.have.lengthOf(0);
      control.setAttribute('aria-label', 'Close');
      await settled();
      const boxes = spaces(control).map((space) => space.getBoundingClientRect());
      expect(boxes.map(({ width, height }) => [width, height])).to.deep.equal([[0, 0]]);
      expect(document.elementFromPoint(1, 4)?.id).not.to.equal('control');
      control.removeAttribute('aria-label');
      await settled();
      expect(spaces(control)).to.have.lengthOf(0);
    });
  }

  itWithDevtools('is no part of the name that a wrapping label gives', async () => {
    await mount('<label><bare-checkbox></bare-checkbox>Music</label>');
    expect((await accessibleNodes('checkbox'))[0].name).to.equal('Music');
  });
});
