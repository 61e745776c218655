import { attach, expect, nextFrame } from '../support/index.js';
import { allRooms } from '../elements/samples.js';

const rooms = allRooms(await (await fetch('/test/themes/fixtures/rooms.html')).text());

/** A phone's screen with a theme, and a registry of its own in which nothing is defined. */
async function openFrame(theme) {
  const frame = Object.assign(document.createElement('iframe'), {
    width: 390,
    srcdoc: `<!doctype html><link rel="stylesheet" href="/themes/${theme}.css">${rooms}`,
  });
  await new Promise((onload) => attach(Object.assign(frame, { onload })));
  return frame.contentDocument;
}

async function upgrade(page) {
  const script = Object.assign(page.createElement('script'), { type: 'module', src: '/src/index.ts' });
  await new Promise((onload, onerror) => page.head.append(Object.assign(script, { onload, onerror })));
  await nextFrame();
  expect(page.querySelectorAll(':not(:defined)').length).to.equal(0);
}

const controls = 'button checkbox switch radio slider progress select scroll image fps'
  .split(' ')
  .map((name) => `bare-${name}`);

/** The height of a line of the fixture, and the boxes of what is in it, from its corner. */
function measure(line) {
  const { x, y, height } = line.getBoundingClientRect();
  const boxes = [...line.querySelectorAll(`mark, input, ${controls}`)]
    .flatMap((element) => [...element.getClientRects()])
    .flatMap((box) => [box.x - x, box.y - y, box.width, box.height]);
  return [height, ...boxes];
}

for (const theme of ['base', 'clean', 'pixel', 'hologram']) {
  describe(`${theme}.css, before the script arrives`, () => {
    it('shows nothing that should be hidden, and hides nothing else', async () => {
      const page = await openFrame(theme);
      for (const tag of ['u', 'mark']) expect(page.querySelectorAll(tag).length).to.be.above(0);
      const wrong = [...page.querySelectorAll('u, mark')].filter(
        (element) => element.checkVisibility() !== element.matches('mark'),
      );
      expect(wrong.map(({ parentElement }) => parentElement.outerHTML)).to.deep.equal([]);
    });

    it('gives each tag the room that it will have', async () => {
      const page = await openFrame(theme);
      const lines = [...page.body.children];
      expect(lines.length).to.be.above(controls.length);
      const before = lines.map((line) => [line.innerHTML, measure(line)]);
      await upgrade(page);
      const moved = before.flatMap(([markup, early], index) => {
        const late = measure(lines[index]);
        const same = early.length === late.length && early.every((n, i) => Math.abs(n - late[i]) <= 1);
        return same ? [] : `${markup}: ${early.map(Math.round)} became ${late.map(Math.round)}`;
      });
      expect(moved).to.deep.equal([]);
    });
  });
}
