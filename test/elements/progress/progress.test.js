import '../../../src/elements/progress/progress.define.ts';
import { expect, mount, part, useTheme } from '../../support/index.js';

describe('bare-progress', () => {
  useTheme();

  it('has an empty range while indeterminate, so that no value is made up for it', async () => {
    const { bar } = await mount('<bare-progress id="bar" max="8"></bare-progress>');
    expect(bar.ariaValueMax).to.equal('0');
    bar.value = 1;
    expect(bar.ariaValueMax).to.equal('8');
  });

  it('shows its value as ARIA, states and --fraction', async () => {
    const { bar } = await mount('<bare-progress id="bar" max="8"></bare-progress>');
    const shown = () => [
      bar.ariaValueNow,
      bar.indeterminate,
      bar.complete,
      part(bar, 'track').style.getPropertyValue('--fraction'),
    ];
    for (const [value, expected] of [
      [0, ['0', false, false, '0']],
      [2, ['2', false, false, '0.25']],
      [99, ['8', false, true, '1']],
      [null, [null, true, false, '0']],
    ]) {
      bar.value = value;
      expect(shown()).to.deep.equal(expected);
    }
  });

  it('fills a bar from the start of the line', async () => {
    const { bar } = await mount(
      '<bare-progress id="bar" value="25" dir="rtl" value-text="A quarter"></bare-progress>',
    );
    const [track, fill] = ['track', 'fill'].map((name) => part(bar, name).getBoundingClientRect());
    expect([fill.right, fill.width, bar.ariaValueText]).to.deep.equal([
      track.right,
      track.width / 4,
      'A quarter',
    ]);
  });

  it('masks a ring to the sector that is done', async () => {
    const { ring } = await mount('<bare-progress id="ring" shape="RING" value="25"></bare-progress>');
    expect(ring.offsetWidth).to.equal(ring.offsetHeight);
    expect(getComputedStyle(part(ring, 'fill')).maskImage).to.match(/^conic-gradient.*(90deg|0\.25turn)/);
  });
});
