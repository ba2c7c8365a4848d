import { launchBrowser } from '../../apps/demo/test/browser.ts';
import { type Engine, viewport } from './engine.ts';

export const chromium: Engine = {
  name: 'Chromium',
  missing: undefined,
  async launch() {
    const browser = await launchBrowser({ historyLimit: true });
    return {
      async newPage(onMessage) {
        const page = await browser.newPage({ viewport });
        page.on('console', (message) => {
          const fromBrowser = message.args().length === 0;
          const aboutIcon = message.location().url.endsWith('/favicon.ico');
          if (fromBrowser && !aboutIcon && /warning|error/.test(message.type())) onMessage(message.text());
        });
        return {
          go: (url) => page.goto(url),
          evaluate: (expression) => page.evaluate(expression),
          click: (xpath) => page.click(`xpath=${xpath}`),
          press: (text) => page.keyboard.type(text),
          close: () => page.close(),
        };
      },
      close: () => browser.close(),
    };
  },
};
