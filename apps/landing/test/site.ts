import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { build } from 'vite';
import { afterEach, beforeAll, expect, vi } from 'vitest';
import { serve } from '../../demo/test/browser.ts';
import { settled, setUpPages } from '../../demo/test/pages.ts';

const root = join(import.meta.dirname, '..');

/** Builds and serves the app, with the given aliases in front of its own. */
async function serveBuild(alias: { find: RegExp; replacement: string }[]) {
  const outDir = mkdtempSync(join(tmpdir(), 'landing-'));
  await build({ root, logLevel: 'silent', resolve: { alias }, build: { outDir, reportCompressedSize: false } });
  const server = await serve(outDir);
  return { url: server.url, close: () => server.close().finally(() => rmSync(outDir, { recursive: true })) };
}

export const launcher = (page: Page) => page.getByRole('button', { name: 'Edit page' });

/** Runs the app, with no store, with and without its wrappers and inspector. An uncaught error fails the test. */
export function setUpSite() {
  const newPage = setUpPages();
  const urls = { wrapped: '', unwrapped: '' };
  const uncaught: string[] = [];

  beforeAll(async () => {
    // Vitest sets this to "test", for which Vite would bundle the development builds.
    vi.stubEnv('NODE_ENV', 'production');
    const wrapped = await serveBuild([]);
    const unwrapped = await serveBuild([
      { find: /^@\/(configurable\/.+|page-editor)/, replacement: join(root, 'test/unwrapped.ts') },
    ]);
    vi.unstubAllEnvs();
    urls.wrapped = wrapped.url;
    urls.unwrapped = unwrapped.url;
    return () => Promise.all([wrapped.close(), unwrapped.close()]);
  });
  afterEach(() => expect(uncaught.splice(0)).toEqual([]));

  return async function open(version: keyof typeof urls, query = '', options: BrowserContextOptions = {}) {
    const page = await newPage(options);
    // The app's `onIssue` logs each issue as a warning.
    const issues: string[] = [];
    page.on('console', (message) => message.type() === 'warning' && issues.push(message.text()));
    page.on('pageerror', (error) => uncaught.push(error.message));
    await page.goto(urls[version] + query);
    await page.locator('h1').waitFor();
    if (version === 'wrapped') await launcher(page).waitFor();
    await settled(page);
    return { page, issues };
  };
}

/** A hash of the whole page's picture, once its fonts and images are ready. The inspector is mounted, but not painted. */
export async function pixels(page: Page): Promise<string> {
  await page.evaluate(() =>
    Promise.all([document.fonts.ready, ...[...document.images].map((image) => image.decode())]),
  );
  await page.locator('.um-layer').evaluateAll((all) => {
    for (const element of all) element.style.display = 'none';
  });
  await settled(page);
  return createHash('sha256')
    .update(await page.screenshot({ fullPage: true }))
    .digest('hex');
}

export async function openDialog(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Get the app' }).press('Enter');
  await page.getByRole('dialog').waitFor();
}

/**
 * The page's tags, one by one, so that a failed comparison shows only those that differ. Leaves out the server's port, the
 * inspector's empty element, and the numbers from `useId`, which advance when React renders again after a throw.
 */
export async function markup(page: Page): Promise<string[]> {
  const html = await page.innerHTML('body');
  return html
    .replaceAll(new URL(page.url()).origin, '')
    .replace(/<unmarshal-inspector[^>]*><\/unmarshal-inspector>/, '')
    .replaceAll(/radix-\w+/g, 'radix-id')
    .split(/(?=<)/);
}
