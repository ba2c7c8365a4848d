import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchBrowser } from '../apps/demo/test/browser.ts';

type Browser = Awaited<ReturnType<typeof launchBrowser>>;

export interface Tab {
  page: Awaited<ReturnType<Browser['newPage']>>;
  /** Uncaught errors, and warnings and errors on the console. Any that are left when a test ends fail it. */
  complaints: string[];
}

/** Gives each test of the file a fresh page in Chromium. With `console: false`, only uncaught errors count. */
export function tabForEachTest({ console = true } = {}): Tab {
  const tab = {} as Tab;
  let browser: Browser;

  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    tab.complaints = [];
    tab.page = await browser.newPage({ viewport: { width: 1280, height: 1000 } });
    tab.page.on('pageerror', (error) => tab.complaints.push(error.stack ?? error.message));
    tab.page.on('console', (message) => {
      const counts =
        console && /warning|error/.test(message.type()) && !message.location().url.endsWith('/favicon.ico');
      if (counts) tab.complaints.push(message.text());
    });
  });
  afterEach(async () => {
    await tab.page.close();
    expect(tab.complaints).toEqual([]);
  });

  return tab;
}
