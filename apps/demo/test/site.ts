import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterEach, beforeAll, expect } from 'vitest';
import { serveWithStore } from './demo-server.ts';
import { settled, setUpPages } from './pages.ts';

/**
 * Runs the built demo for one test file, with an empty store for each test.
 * A console error or a request to another site fails the test.
 */
export function setUpSite() {
  const newPage = setUpPages();
  let server: Awaited<ReturnType<typeof serveWithStore>>;
  const faults: string[] = [];

  beforeAll(async () => {
    server = await serveWithStore();
    return server.close;
  });
  afterEach(() => server.clear());
  afterEach(() => expect(faults.splice(0)).toEqual([]));

  return async function open(address = '', options: BrowserContextOptions = {}): Promise<Page> {
    const page = await newPage(options);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith(server.url) || faults.push(request.url()));
    await page.goto(server.url + address);
    await page.locator('#root > *').first().waitFor();
    await settled(page);
    return page;
  };
}

/** Changes the query as a router would, and waits for the page to follow. */
export async function pushQuery(page: Page, query: string): Promise<void> {
  await page.evaluate((search) => history.pushState(null, '', `?${search}`), query);
  await settled(page);
}
