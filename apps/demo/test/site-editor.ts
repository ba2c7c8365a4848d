// What the tests of `unmarshal site` share.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserContextOptions, FrameLocator, Page } from 'playwright-core';
import { afterEach, beforeAll, expect } from 'vitest';
import { serve } from './browser.ts';
import { setUpPages } from './pages.ts';

const COMMAND = join(import.meta.dirname, '../../../packages/cli/bin/unmarshal.js');

export const previewOf = (page: Page): FrameLocator => page.frameLocator('iframe');

export async function getSnippet(page: Page, name: string): Promise<string> {
  await page.getByRole('tab', { name }).click();
  return page.getByRole('textbox', { name, exact: true }).inputValue();
}

/** Builds the site of site-components.jsx, and serves it and a blog on two origins. An uncaught error fails the test. */
export function setUpComponentSite() {
  const newPage = setUpPages();
  const folder = mkdtempSync(join(tmpdir(), 'unmarshal-site-'));
  const site = { folder, url: '', blogUrl: '', open, paste };
  const errors: string[] = [];
  let postCount = 0;

  beforeAll(async () => {
    const args = ['site', 'site-components.jsx', '--vite-config', 'none', '--out', folder];
    execFileSync(process.execPath, [COMMAND, ...args], { cwd: import.meta.dirname });
    const servers = [await serve(folder), await serve(folder)];
    [site.url, site.blogUrl] = servers.map(({ url }) => url);
    return async () => {
      await Promise.all(servers.map(({ close }) => close()));
      rmSync(folder, { recursive: true });
    };
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));

  async function open(address: string, options: BrowserContextOptions = {}): Promise<Page> {
    const page = await newPage(options);
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(new URL(address, site.url).href);
    return page;
  }

  function paste(html: string, options?: BrowserContextOptions): Promise<Page> {
    const name = `post-${++postCount}.html`;
    writeFileSync(join(folder, name), `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${html}`);
    return open(site.blogUrl + name, options);
  }

  return site;
}
