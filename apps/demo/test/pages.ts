import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { beforeAll, beforeEach } from 'vitest';
import { PATIENCE_MS } from '../../../test/patience.ts';
import { launchBrowser } from './browser.ts';

const UNUSED_FEATURES = [
  // Even when headless, a full Chromium renders its address bar's popups for each new page, which doubles the cost.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // This list replaces Playwright's. These are the ones of that list that hold up input, or call other hosts.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'PaintHolding',
  'AimEnabled',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
];

/** Runs a browser for one test file, and gives the way to open a page in it. A test's pages close when it ends. */
export function setUpPages(): (options?: BrowserContextOptions) => Promise<Page> {
  let browser: Browser;

  beforeAll(async () => {
    browser = await launchBrowser({ args: [`--disable-features=${UNUSED_FEATURES}`] });
    return () => browser.close();
  });
  beforeEach(() => {
    const shared = browser.contexts();
    return () => Promise.all(browser.contexts().map((context) => shared.includes(context) || context.close()));
  });

  return async (options) => {
    // Animations take the processor for as long as they run, so they would slow a slow machine further.
    const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
    page.context().setDefaultTimeout(PATIENCE_MS);
    return page;
  };
}

/**
 * Waits until the page has done the work that it has queued. A background task runs only after all others, React's
 * renders among them. The frame in between tells the page its new sizes, which may lead to another render.
 */
export function settled(page: Page): Promise<void> {
  return page.evaluate(async () => {
    const idle = () => scheduler.postTask(() => {}, { priority: 'background' });
    await idle();
    await new Promise(requestAnimationFrame);
    await idle();
  });
}
