// Finds the browsers that tests, screenshots and benchmarks run in.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './run.js';

const { env } = process;
const isRoot = process.getuid?.() === 0;

export function findProgram(...names) {
  const folders = (env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => [name, ...folders.map((folder) => join(folder, name))]).find(existsSync);
}

function fromEnvironment(name) {
  if (env[name] && !existsSync(env[name])) throw new Error(`${name} is ${env[name]}, which does not exist.`);
  return env[name] || undefined;
}

export const findChromium = () =>
  fromEnvironment('CHROME_PATH') ??
  findProgram(
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
      .filter(Boolean)
      .map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
  );

export const findFirefox = () =>
  fromEnvironment('FIREFOX_PATH') ??
  findProgram('firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox');

export const findWebKitDriver = () =>
  findProgram('Xvfb') || env.DISPLAY ? findProgram('WebKitWebDriver') : undefined;

/** Chromium's path. It installs Debian's package if it may, and otherwise says what to install. */
export function requireChromium() {
  if (!findChromium() && isRoot && findProgram('apt-get')) {
    const options = { env: { ...env, DEBIAN_FRONTEND: 'noninteractive' } };
    run('apt-get', ['update', '-qq'], options);
    run(
      'apt-get',
      ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'],
      options,
    );
  }
  const path = findChromium();
  if (!path) throw new Error('Install Chrome or Chromium, or set CHROME_PATH to its executable.');
  return path;
}

const finders = { chromium: requireChromium, firefox: findFirefox, webkit: findWebKitDriver };

/** The engines that BROWSERS lists, or else all that are installed, as pairs of a name and a program. */
export function chosenEngines() {
  const names = env.BROWSERS?.split(',') ?? Object.keys(finders).filter((name) => finders[name]());
  return names.map((name) => {
    const path = finders[name]?.();
    if (!path)
      throw new Error(
        `BROWSERS names ${name}, which is not an installed one of chromium, firefox and webkit.`,
      );
    return [name, path];
  });
}

export const chromiumArguments = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Headless Chromium otherwise reports that there is no mouse.
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  // It refuses to start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
];

const disabledFeatures = [
  // Each new window would load two pages for its address bar, which is a third of a short test's time.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // This list replaces Playwright's own. It needs these off to drive a page,
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
  // and these would look for the network.
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
];

/** Starts Chromium under Playwright, for whole pages. */
export async function launchChromium({ args = [], ...options } = {}) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: requireChromium(),
    args: [...chromiumArguments, `--disable-features=${disabledFeatures}`, ...args],
    ...options,
  });
}
