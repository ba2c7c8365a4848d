import { launch } from 'puppeteer-core';
import { type Engine, findProgram, viewport } from './engine.ts';

const executablePath = findProgram('firefox-esr', 'firefox');

/** On top of Puppeteer's profile, which turns off updates and data reports. */
const preferences = {
  // What Firefox recommends for automation lifts its limit on history calls.
  'remote.prefs.recommended': false,
  // The fixtures are served by address, so with no names to look up nothing else can be reached.
  'network.dns.disabled': true,
  'network.connectivity-service.enabled': false,
  'network.captive-portal-service.enabled': false,
  'dom.push.connection.enabled': false,
  'app.normandy.enabled': false,
  'datareporting.usage.uploadEnabled': false,
  'toolkit.telemetry.enabled': false,
  'termsofuse.bypassNotification': true,
  // A new content process for each tab would take most of the run's time.
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processCount': 1,
  'dom.ipc.processPrelaunch.enabled': false,
};

export const firefox: Engine = {
  name: 'Firefox',
  missing: executablePath ? undefined : 'firefox-esr or firefox',
  async launch() {
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox: preferences,
      defaultViewport: viewport,
    });
    return {
      async newPage() {
        const page = await browser.newPage();
        return {
          go: (url) => page.goto(url),
          evaluate: (expression) => page.evaluate(expression),
          evaluateInFrame: async (expression) => page.mainFrame().childFrames()[0].evaluate(expression),
          click: (xpath) => page.click(`xpath/${xpath}`),
          clickAt: (x, y) => page.mouse.click(x, y),
          press: (text) => page.keyboard.type(text),
          pressKey: (key) => page.keyboard.press(key),
          screenshot: () => page.screenshot({ encoding: 'base64' }),
          close: () => page.close(),
        };
      },
      close: () => browser.close(),
    };
  },
};
