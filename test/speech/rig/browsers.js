// The command that starts each browser with a window, a fresh profile and no way beyond loopback.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromiumArguments, findChromium, findFirefox } from '../../../scripts/browsers.js';

const firefoxPreferences = (port) => ({
  // The pages' server is the proxy, and refuses.
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'app.normandy.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  // Each of these would show something that takes the focus, or is spoken.
  'browser.aboutwelcome.enabled': false,
  'browser.formfill.enable': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.translations.enable': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
  // These only cost time.
  'browser.ml.enable': false,
  'browser.newtab.preload': false,
  'browser.newtabpage.enabled': false,
  'dom.ipc.processPrelaunch.enabled': false,
});

export const browsers = {
  firefox: {
    find: findFirefox,
    arguments(profile, url) {
      const lines = Object.entries(firefoxPreferences(Number(url.port))).map(
        ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
      );
      writeFileSync(join(profile, 'user.js'), lines.join('\n'));
      return ['--no-remote', '--kiosk', '--profile', profile, url.href];
    },
  },
  chromium: {
    find: findChromium,
    arguments: (profile, url) => [
      ...chromiumArguments,
      `--user-data-dir=${profile}`,
      '--force-renderer-accessibility',
      '--no-default-browser-check',
      '--password-store=basic',
      '--start-maximized',
      // Or a bar warns of the other flags.
      '--test-type',
      url.href,
    ],
  },
};
