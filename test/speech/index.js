// Plays every scene to the real Orca, or those whose name contains an argument: `npm run test:speech -- menu`.
// BROWSERS chooses browsers, LISTEN=1 prints what is said in place of checking it, and TRACE=1 all that Orca does.

import { findProgram } from '../../scripts/browsers.js';
import { browsers } from './rig/browsers.js';
import { LONG_BEATS, Session } from './rig/session.js';
import { scenes } from './scenes/index.js';

const PACKAGES = 'orca firefox-esr chromium xvfb xdotool openbox dbus-daemon at-spi2-core procps';

const filters = process.argv.slice(2);
const chosen = scenes.filter(
  ({ name }) => filters.length === 0 || filters.some((word) => name.includes(word)),
);
const browserNames = process.env.BROWSERS?.split(',') ?? Object.keys(browsers);

function stop(message) {
  console.error(message);
  process.exit(1);
}

const missing = [
  ...['orca', 'Xvfb', 'xdotool', 'openbox', 'dbus-daemon'].filter((name) => !findProgram(name)),
  ...browserNames.filter((name) => !browsers[name]?.find()),
];
if (missing.length > 0) stop(`Not found: ${missing.join(', ')}. On Debian: apt-get install ${PACKAGES}`);
if (chosen.length === 0) stop(`No scene matches ${filters.join(' or ')}.`);

// Exiting is what ends the programs that a session has started.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

async function play(session, { steps }, markup, voices) {
  await session.open(markup);
  for (const [index, [key, speech, others = {}]] of steps.entries()) {
    if (process.env.LISTEN) {
      console.log(`    ${key}: ${await session.listen(key)}`);
      continue;
    }
    const expected = voices.map((voice) => others[voice]).find(Boolean) ?? speech;
    // The next key would cut off a repeat that comes late.
    const beats = others.linger || index === steps.length - 1 ? LONG_BEATS : undefined;
    await session.press(key, expected, beats).catch((cause) => {
      throw new Error(`Step ${index + 1}, ${key}. ${cause.message}`, { cause });
    });
  }
}

/** Each playing of the chosen scenes in a browser: its title, scene, markup, and whose expectations apply. */
function* playings(browser) {
  for (const scene of chosen.filter(({ only = browser }) => only === browser)) {
    yield [scene.name, scene, scene.markup, [browser]];
    // One browser is enough to show what plain HTML sounds like.
    if (scene.twin && browser === (scene.only ?? 'firefox'))
      yield [`${scene.name}, in plain HTML`, scene, scene.twin, ['twin', browser]];
  }
}

const counts = { passed: 0, failed: 0 };
for (const browser of browserNames) {
  const all = [...playings(browser)];
  if (all.length === 0) continue;
  const session = new Session();
  try {
    await session.start(browser);
    for (const [title, ...playing] of all) {
      const start = performance.now();
      const failure = await play(session, ...playing).catch((error) => error);
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      console.log(`${failure ? '✖' : '✔'} ${browser}: ${title} (${seconds} s)`);
      if (failure) console.log(failure.message);
      counts[failure ? 'failed' : 'passed']++;
    }
  } finally {
    await session.close();
  }
}
console.log(`${counts.passed} passed, ${counts.failed} failed, in ${Math.round(process.uptime())} s`);
process.exit(counts.failed > 0 ? 1 : 0);
