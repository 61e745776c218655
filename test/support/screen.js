// The size of the screen, its safe area, fullscreen, and what is painted. Chromium only.

import { expect } from 'chai';
import { devtools } from './input.js';
import { nextFrame, until } from './page.js';

/** Makes the viewport this size for the tests of a `describe`. `inset()` gives it a safe area for one test. */
export function useScreen(width, height) {
  let before;
  beforeEach(async () => {
    before = { width: innerWidth, height: innerHeight };
    await resize({ width, height });
  });
  afterEach(async () => {
    await devtools('Emulation.setSafeAreaInsetsOverride', { insets: {} });
    await resize(before);
  });
  return {
    left: 0,
    top: 0,
    right: width,
    bottom: height,
    async inset(insets) {
      await devtools('Emulation.setSafeAreaInsetsOverride', { insets });
      return { ...insets, right: width - insets.right, bottom: height - insets.bottom };
    },
  };
}

async function resize(size) {
  await devtools('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor: 1, mobile: false });
  await until(() => innerWidth === size.width && innerHeight === size.height);
}

/** Waits for an element to come to rest within an area. */
export async function expectWithin(element, area) {
  const overhang = () => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return Math.max(area.left - left, area.top - top, right - area.right, bottom - area.bottom);
  };
  await until(async () => {
    const before = JSON.stringify(element.getBoundingClientRect());
    await nextFrame();
    await nextFrame();
    return before === JSON.stringify(element.getBoundingClientRect());
  });
  expect(overhang(), JSON.stringify(element.getBoundingClientRect())).to.be.at.most(0.5);
}

const STAGE = [255, 0, 255];

/** Shows an element fullscreen in a colour of its own, until it is removed. */
export async function goFullscreen(element) {
  element.style.background = `rgb(${STAGE})`;
  await devtools('Runtime.evaluate', { expression: '0', userGesture: true });
  const changed = new Promise((resolve) =>
    document.addEventListener('fullscreenchange', resolve, { once: true }),
  );
  await element.requestFullscreen();
  await changed;
}

/** Whether anything but the fullscreen element is painted at an element's centre. It may be inert, so no hit test tells. */
export async function isPainted(element) {
  const { data } = await devtools('Page.captureScreenshot');
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
  canvas.drawImage(image, 0, 0);
  const { x, y, width, height } = element.getBoundingClientRect();
  const [red, green, blue] = canvas.getImageData(x + width / 2, y + height / 2, 1, 1).data;
  // A backdrop only dims the colour.
  return !(green < 40 && red > 90 && blue > 90);
}
