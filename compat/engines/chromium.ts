import { launchBrowser } from '../../apps/demo/test/browser.ts';
import { type Engine, viewport } from './engine.ts';

export const chromium: Engine = {
  name: 'Chromium',
  missing: undefined,
  async launch() {
    const browser = await launchBrowser({ historyLimit: true });
    // A new page starts a process, which would double the run's time. So a page that is done with is emptied and kept.
    const spare: Awaited<ReturnType<typeof browser.newPage>>[] = [];

    return {
      async newPage(onMessage) {
        const page = spare.pop() ?? (await browser.newPage({ viewport }));
        page.on('console', (message) => {
          const fromBrowser = message.args().length === 0;
          const aboutIcon = message.location().url.endsWith('/favicon.ico');
          if (fromBrowser && !aboutIcon && /warning|error/.test(message.type())) onMessage(message.text());
        });

        async function empty() {
          await page.removeAllListeners('console', { behavior: 'ignoreErrors' });
          await page.goto('about:blank');
          const session = await page.context().newCDPSession(page);
          await session.send('Page.resetNavigationHistory');
          await session.detach();
          spare.push(page);
        }

        return {
          go: (url) => page.goto(url),
          evaluate: (expression) => page.evaluate(expression),
          evaluateInFrame: async (expression) => page.mainFrame().childFrames()[0].evaluate(expression),
          click: (xpath) => page.click(`xpath=${xpath}`),
          clickAt: (x, y) => page.mouse.click(x, y),
          press: (text) => page.keyboard.type(text),
          pressKey: (key) => page.keyboard.press(key),
          screenshot: async () => (await page.screenshot()).toString('base64'),
          close: () => empty().catch(() => page.close()),
        };
      },
      close: () => browser.close(),
    };
  },
};
