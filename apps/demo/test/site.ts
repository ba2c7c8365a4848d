import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, serve } from './browser.ts';

/** Runs the built demo for one test file. A console error or a request to another site fails the test. */
export function setUpSite() {
  let browser: Browser;
  let server: Awaited<ReturnType<typeof serve>>;
  const faults: string[] = [];

  beforeAll(async () => {
    server = await serve();
    browser = await launchBrowser();
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async function open(address = '', options: BrowserContextOptions = {}): Promise<Page> {
    const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith(server.url) || faults.push(request.url()));
    await page.goto(server.url + address);
    await page.locator('#root > *').first().waitFor();
    return page;
  };
}

/** Changes the query as a router would, and waits for the page to be painted. */
export async function pushQuery(page: Page, query: string): Promise<void> {
  await page.evaluate(async (search) => {
    history.pushState(null, '', `?${search}`);
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
  }, query);
}
