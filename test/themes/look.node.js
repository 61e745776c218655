import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { themes } from '../../scripts/stories.js';
import { kit, script, servePages, tags } from '../reliability/support.js';
import { useChromium } from '../support/pages.js';

const server = await servePages(
  Object.fromEntries(
    themes.map((name) => [`/${name}`, `<link rel="stylesheet" href="/themes/${name}.css">${script}${kit}`]),
  ),
);

/** Foreground, background and the ratio that WCAG AA asks: 4.5 for text, and 3 for the outlines of controls. */
const pairs = [
  ...['text', 'muted', 'accent', 'success', 'warning', 'danger'].map((name) => [name, 'surface', 4.5]),
  ['text', 'tint', 4.5],
  ['on-accent', 'accent', 4.5],
  ['border', 'surface', 3],
];

function contrastOf([foreground, background]) {
  const luminance = (name) => {
    document.body.style.outlineColor = `var(--bare-${name})`;
    const channels = getComputedStyle(document.body)
      .outlineColor.match(/[\d.]+/g)
      .map((value) => value / 255);
    const [red, green, blue] = channels.map((value) =>
      value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const ratio = luminance(foreground) / luminance(background);
  return Math.max(ratio, 1 / ratio);
}

const controls = ['bare-checkbox', 'bare-switch', 'bare-radio', 'bare-slider', 'bare-select', 'bare-button'];

describe('the themes', () => {
  const open = useChromium();
  after(server.close);

  for (const name of themes) {
    const css = readFileSync(`themes/${name}.css`, 'utf8');

    it(`${name} styles every element that shows something, and loads nothing`, () => {
      const boxless = ['bare-scope', 'bare-text', 'bare-styles', 'bare-spatial-nav'];
      assert.deepEqual(
        tags.filter((tag) => !boxless.includes(tag) && !new RegExp(`${tag}(?![\\w-])`).test(css)),
        [],
      );
      assert.doesNotMatch(css, /url\(|@import|!important/);
    });

    it(`${name} meets AA contrast`, async (test) => {
      const page = await open(test, `${server.origin}/${name}`);
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        for (const pair of pairs) {
          const ratio = await page.evaluate(contrastOf, pair);
          assert.ok(ratio >= pair[2], `${colorScheme}: ${pair} is ${ratio}`);
        }
      }
    });

    for (const forcedColors of ['none', 'active']) {
      it(`${name} shows the focus and the value of each control, with forced colours ${forcedColors}`, async (test) => {
        const page = await open(test, `${server.origin}/${name}`, { forcedColors, reducedMotion: 'reduce' });
        await page.keyboard.press('Shift');
        for (const tag of controls) {
          const control = page.locator(tag).first();
          const { x, y, width, height } = await control.boundingBox();
          assert.ok(width >= 24 && height >= 24, `${tag} is ${width} by ${height}`);
          const picture = () =>
            page.screenshot({ clip: { x: x - 8, y: y - 8, width: width + 16, height: height + 16 } });
          await page.evaluate(() => document.activeElement.blur());
          const plain = await picture();
          await control.focus();
          const focused = await picture();
          assert.ok(!plain.equals(focused), `${tag} shows no focus`);
          if (tag === 'bare-button') continue;
          await control.evaluate((one) =>
            'checked' in one ? (one.checked = !one.checked) : (one.value = one.min ?? 'Bram'),
          );
          assert.ok(!focused.equals(await picture()), `${tag} shows no value`);
        }
      });
    }

    it(`${name} animates nothing for those who ask for less motion`, async (test) => {
      const page = await open(test, `${server.origin}/${name}`);
      const running = () =>
        page.evaluate(() => {
          const [progress, dialog] = ['bare-progress', 'bare-dialog'].map((tag) =>
            document.querySelector(tag),
          );
          progress.value = null;
          dialog.open = !dialog.open;
          return [progress, dialog].map(({ shadowRoot }) => shadowRoot.getAnimations().length > 0);
        });
      assert.deepEqual(await running(), [true, true]);
      await page.emulateMedia({ reducedMotion: 'reduce' });
      assert.deepEqual(await running(), [false, false]);
    });
  }
});
