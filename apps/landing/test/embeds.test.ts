// The site that `npm run site` makes of the wrappers, with its snippets pasted into a blog on another origin.
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../demo/test/browser.ts';
import { setUpPages } from '../../demo/test/pages.ts';

const newPage = setUpPages();
const SLUGS = ['button', 'dialog', 'pricing-table', 'qrcode-svg'] as const;
const KINDS = ['Link', 'Iframe', 'Element'] as const;

let blogUrl: string;

const getBlogPage = (pasted: string[]) => `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<body style="max-width: 900px; margin: auto; padding: 16px; font-family: serif">
<h1>A blog</h1>
${pasted.map((snippet, index) => `<div id="${SLUGS[index]}">${snippet}</div><p>Some words.</p>`).join('\n')}
<button onclick="this.textContent = 'Shared'">Share</button>`;

/** Goes through the site as a visitor would, and writes a blog page for each kind of snippet. */
async function pasteSnippets(siteUrl: string, blog: string): Promise<void> {
  const page = await newPage();
  const pasted = { Link: [] as string[], Iframe: [] as string[], Element: [] as string[] };
  for (const slug of SLUGS) {
    await page.goto(siteUrl);
    await page.locator(`a[href*="${slug}/"]`).first().click();
    if (slug === 'pricing-table') await page.getByLabel('Currency', { exact: true }).fill('EUR');
    for (const name of KINDS) {
      await page.getByRole('tab', { name }).click();
      const snippet = await page.getByRole('tabpanel', { name }).getByRole('textbox').inputValue();
      pasted[name].push(name === 'Link' ? `<a href="${snippet}">Open</a>` : snippet);
    }
  }
  for (const kind of KINDS) writeFileSync(join(blog, `${kind}.html`), getBlogPage(pasted[kind]));
  await page.close();
}

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'landing-site-'));
  const [site, blog] = [join(folder, 'site'), join(folder, 'blog')];
  execSync(`npm run --silent site -- --out "${site}"`, { cwd: join(import.meta.dirname, '..') });
  mkdirSync(blog);
  const servers = await Promise.all([serve(site), serve(blog)]);
  blogUrl = servers[1].url;
  await pasteSnippets(servers[0].url, blog);
  return () => Promise.all(servers.map(({ close }) => close())).finally(() => rmSync(folder, { recursive: true }));
});

const getStyle = (element: Locator, property: string) =>
  element.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);

/** How much of an element can be seen, from 0 to 1. The browser allows for every frame and viewport that clips it. */
const getVisibleShare = (element: Locator) =>
  element.evaluate(
    (node) =>
      new Promise((resolve) => {
        new IntersectionObserver(([entry]) => resolve(entry.intersectionRatio)).observe(node);
      }),
  );

describe.each([
  { colorScheme: 'light', viewport: { width: 1280, height: 800 } },
  { colorScheme: 'dark', viewport: { width: 360, height: 700 } },
] as const)('in the $colorScheme theme at $viewport.width px', (screen) => {
  test.each(KINDS)('each %s snippet gives a working component', async (kind) => {
    const page = await newPage(screen);
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    const post = `${blogUrl}${kind}.html`;
    await page.goto(post);

    async function find(slug: (typeof SLUGS)[number]): Promise<Page | FrameLocator> {
      if (kind === 'Link') {
        await page.goto(post);
        await page.locator(`#${slug} a`).click();
      }
      await page.locator(kind === 'Link' ? 'html' : `#${slug}`).scrollIntoViewIfNeeded();
      return kind === 'Iframe' ? page.frameLocator(`#${slug} iframe`) : page;
    }

    const button = (await find('button')).getByRole('button', { name: 'Start growing' });
    // The link is light whatever the system's theme, and the other snippets must match it.
    expect.soft(await getStyle(button, 'background-color')).toBe('rgb(27, 107, 69)');
    expect(await getStyle(button, 'font-family')).toContain('Figtree');

    const code = (await find('qrcode-svg')).getByRole('img', { name: 'QR code' });
    await expect.poll(() => getVisibleShare(code)).toBeCloseTo(1);

    const pricing = await find('pricing-table');
    await expect.poll(() => pricing.locator('article data').allTextContents()).toEqual(['€4', '€12', '€29']);
    await expect.poll(() => pricing.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth)).toBe(0);
    if (kind === 'Iframe') {
      const getOverflow = () => pricing.locator('html').evaluate((html) => html.scrollHeight - innerHeight);
      await expect.poll(getOverflow).toBeLessThanOrEqual(0);
    }

    const scope = await find('dialog');
    const trigger = scope.getByRole('button', { name: 'Get the app' });
    const dialog = scope.getByRole('dialog', { name: 'Get the Dewpot app' });
    await trigger.click();
    expect(await getStyle(dialog, 'border-radius')).toBe('24px');
    await expect.poll(() => getVisibleShare(dialog)).toBeCloseTo(1);
    await expect.poll(() => dialog.evaluate((node) => node.scrollHeight - node.clientHeight)).toBe(0);
    await page.keyboard.press('Tab');
    expect(await dialog.locator(':focus').getAttribute('aria-label')).toBe('Close');
    await page.keyboard.press('Escape');
    await dialog.waitFor({ state: 'detached' });
    await trigger.click();
    await dialog.getByRole('button', { name: 'Close' }).click();
    await dialog.waitFor({ state: 'detached' });

    if (kind !== 'Link') {
      await page.getByRole('button', { name: 'Share' }).click();
      await page.getByRole('button', { name: 'Shared' }).waitFor();
      expect(await getStyle(page.locator('h1'), 'font-size')).toBe('32px');
    }
    expect(errors).toEqual([]);
  });
});
