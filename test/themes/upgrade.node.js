import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { themes } from '../../scripts/stories.js';
import { servePages, tags } from '../reliability/support.js';
import { useChromium } from '../support/pages.js';
import { allRooms } from '../elements/samples.js';

const settings = `<form>
  <bare-field><label>Name</label><input required><span slot="error">Enter a name.</span></bare-field>
  <bare-field><label>Volume</label><bare-slider value="30"></bare-slider><span slot="description">Of all sounds</span></bare-field>
  <bare-field><label>Hero</label><bare-select><bare-option>Ada</bare-option><bare-option>Bram</bare-option></bare-select></bare-field>
  <bare-field><label>Mode</label><bare-radio-group><bare-radio checked>Easy</bare-radio><bare-radio>Hard</bare-radio></bare-radio-group></bare-field>
  <p><bare-switch checked>Music</bare-switch></p>
  <p><bare-checkbox>Subtitles</bare-checkbox></p>
  <p><bare-progress value="40"></bare-progress></p>
  <bare-button type="submit">Save</bare-button> <bare-button type="reset">Reset</bare-button>
</form>`;

const server = await servePages(
  Object.fromEntries(
    themes.map((name) => [`/${name}`, `<link rel="stylesheet" href="/themes/${name}.css">${settings}`]),
  ),
);

async function shiftOnUpgrade() {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  await new Promise((resolve) => new PerformanceObserver(resolve).observe({ type: 'paint', buffered: true }));
  const shifts = [];
  const observer = new PerformanceObserver((list) => shifts.push(...list.getEntries()));
  observer.observe({ type: 'layout-shift' });
  await import('/dist/bundle.js');
  await painted();
  return [...shifts, ...observer.takeRecords()].reduce((sum, { value }) => sum + value, 0);
}

describe('a script that arrives late', () => {
  const open = useChromium();
  after(server.close);

  it('is tested with every tag', () => {
    const rooms = allRooms(readFileSync('test/themes/fixtures/rooms.html', 'utf8'));
    assert.deepEqual(
      tags.filter((tag) => !rooms.includes(`</${tag}>`)),
      [],
    );
  });

  for (const name of themes) {
    it(`shifts a settings form by less than 0.01 in ${name}`, async (test) => {
      const page = await open(test, `${server.origin}/${name}`, { viewport: { width: 390, height: 844 } });
      const shift = await page.evaluate(shiftOnUpgrade);
      test.diagnostic(`CLS ${shift}`);
      assert.ok(shift < 0.01, `It shifts by ${shift}`);
    });
  }
});
