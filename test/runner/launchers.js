import { chromeLauncher } from '@web/test-runner';
import { chosenEngines, chromiumArguments } from '../../scripts/browsers.js';
import { WebKitLauncher } from './webkit.js';

const firefoxPreferences = {
  // Headless Firefox otherwise reports that there is no mouse.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
  // The rest keeps it off the network.
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
};

function puppeteer(name, launchOptions) {
  // Or Puppeteer would hear of each module that each file loads, which costs more than loading it.
  const quiet = { networkEnabled: false, issuesEnabled: false };
  // One file at a time: pages that run side by side take the focus from each other.
  const launcher = chromeLauncher({ concurrency: 1, launchOptions: { ...launchOptions, ...quiet } });
  const stopSession = launcher.stopSession.bind(launcher);
  return Object.assign(launcher, {
    name,
    // A fresh tab for each file, so that none inherits another's history or pointer.
    async stopSession(id) {
      const result = await stopSession(id);
      await launcher.inactivePages.pop()?.puppeteerPage.close();
      return result;
    },
  });
}

const launch = {
  chromium: (executablePath) => puppeteer('Chromium', { executablePath, args: chromiumArguments }),
  firefox: (executablePath) =>
    puppeteer('Firefox', {
      browser: 'firefox',
      executablePath,
      // Lets a release build honour services.settings.server.
      env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
      extraPrefsFirefox: firefoxPreferences,
    }),
  webkit: (driver) => new WebKitLauncher(driver),
};

export const launchers = () => chosenEngines().map(([name, path]) => launch[name](path));
